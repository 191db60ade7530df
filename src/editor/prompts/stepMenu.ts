import { findOperation } from '../../core/catalogue';
import { readingOf, type Invocation } from '../../host/invocation';
import type { UserStep } from '../../host/steps';
import { withSubPrompts } from './dialogue';
import { Form } from './form';
import { showOptionSheet } from './optionSheet';
import { actionRow, type PickRow } from './rows';
import type { Session } from './session';

type Steps = readonly UserStep[];
type StepChange = () => Invocation | Promise<Invocation>;

/** Offers to edit, remove or move one step of a pipeline. Returns the pipeline as it then is. */
export function changeStep(session: Session, pipeline: Invocation, at: number): Promise<Invocation> {
  const { steps } = pipeline;
  const { op, ...options } = steps[at];
  const edit: StepChange = async () => {
    const form = new Form(session, findOperation(op), { output: pipeline.output, steps: steps.slice(0, at) });
    const edited = form.invocation(await showOptionSheet(form, { ...options, ...readingOf(pipeline) }, 'Done'));
    return { ...edited, steps: [...edited.steps, ...steps.slice(at + 1)] };
  };
  const giving = (label: string, icon: string, changed: Steps): PickRow<StepChange> => ({
    ...actionRow(label, icon, '', () => ({ ...pipeline, steps: changed })),
    onActive: () => session.preview(() => ({ ...pipeline, steps: changed })),
  });
  const swapped = (other: number): Steps => steps.with(at, steps[other]).with(other, steps[at]);
  const rows = [
    { ...giving('Edit…', 'edit', steps), value: edit },
    giving('Remove', 'trash', steps.toSpliced(at, 1)),
    ...(at > 0 ? [giving('Move up', 'arrow-up', swapped(at - 1))] : []),
    ...(at < steps.length - 1 ? [giving('Move down', 'arrow-down', swapped(at + 1))] : []),
  ];
  return withSubPrompts(() =>
    session.dialogue.pick<StepChange>({
      title: `Step ${at + 1}`,
      placeholder: 'What to do with this step',
      canGoBack: true,
      rows,
    }),
  );
}
