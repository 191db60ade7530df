import { findOperation } from '../../core/catalogue';
import type { Invocation } from '../plain/invocation';
import { checkStep, type UserStep } from '../plain/steps';
import { withSubPrompts } from './dialogue';
import { Form } from './form';
import { showOptionSheet } from './optionSheet';
import { actionRow, type PickRow } from './rows';
import type { Session } from './session';

type Steps = readonly UserStep[];
type Change = () => Steps | Promise<Steps>;

/** Offers to edit, remove or move one step of a pipeline. Returns the steps as they then are. */
export function changeStep(session: Session, pipeline: Invocation, at: number): Promise<Steps> {
  const { steps } = pipeline;
  const { op, ...options } = steps[at];
  const edit: Change = async () => {
    const form = new Form(session, findOperation(op), steps.slice(0, at));
    return steps.with(at, checkStep({ op, ...(await showOptionSheet(form, options, 'Done')) }));
  };
  const giving = (label: string, icon: string, changed: Steps): PickRow<Change> => ({
    ...actionRow(label, icon, '', () => changed),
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
    session.dialogue.pick<Change>({
      title: `Step ${at + 1}`,
      placeholder: 'What to do with this step',
      canGoBack: true,
      rows,
    }),
  );
}
