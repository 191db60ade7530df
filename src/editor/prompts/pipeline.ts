import type { RawStep } from '../../core/engine/request';
import { CollateError } from '../../core/errors';
import { findOperation } from '../../core/operations';
import { shortTitle } from '../../core/operations/definition';
import type { RawOptions } from '../../core/operations/options/option';
import { excerpt } from '../../core/text/phrases';
import { showError } from '../messages';
import { withoutIcons } from '../plain/escape';
import type { Invocation, OutputKind } from '../plain/invocation';
import { describeSteps } from '../plain/titles';
import { askAndSave, copyKeybinding, pickRecipe } from '../recipes/prompts';
import { allRecipes, invocationOfRecipe } from '../recipes/store';
import { Form } from './form';
import { isInterruption, withSubPrompts } from './interruption';
import { pickOperation } from './operationPicker';
import { showOptionSheet } from './optionSheet';
import { actionRow, separator, type Row } from './rows';
import type { Session } from './session';
import { askWhatIsNeeded } from './wizard';

/** Returns true if the pipeline is finished. */
type Action = () => Promise<unknown>;

const OUTPUTS: readonly [OutputKind, label: string, icon: string][] = [
  ['replace', 'Replace the items', 'replace'],
  ['newDocument', 'Open in a new document', 'new-file'],
  ['diff', 'Review as a diff', 'diff'],
  ['clipboard', 'Copy to the clipboard', 'copy'],
];

const FILE_OUTPUT: typeof OUTPUTS = [['newDocument', 'Write a new file', 'new-file']];

function stepOf(op: string, answers: RawOptions): RawStep {
  return { op, ...Object.fromEntries(Object.entries(answers).filter(([, value]) => value !== undefined)) };
}

function describeOptions(step: RawStep): string {
  const options = Object.entries(step).filter(([name]) => name !== 'op');
  return withoutIcons(
    excerpt(
      options
        .map(([name, value]) => `${name}: ${typeof value === 'string' ? value : JSON.stringify(value)}`)
        .join(', '),
      70,
    ),
  );
}

/** The steps last worked on, so that a stray Escape or click does not lose them. */
let draft: Invocation | undefined;

/** Lets the user add, change, move and remove steps while the preview follows. Nothing runs until an output is chosen. */
export class PipelineBuilder {
  private pipeline: Invocation = { steps: [] };

  constructor(private readonly session: Session) {}

  async build(): Promise<void> {
    for (let isFinished = false; !isFinished;) {
      const action = await this.session.dialogue.pick<Action>({
        title: 'Build Pipeline',
        placeholder: this.steps.length > 0 ? 'Add a step, change one, or finish' : 'Add the first step',
        rows: this.rows(),
      });
      try {
        isFinished = (await action()) === true;
      } catch (problem) {
        // The steps are the user's work, so an error must not take them away.
        if (problem instanceof CollateError) showError(problem, this.session.source.uri);
        else if (!isInterruption(problem, 'back')) throw problem;
      }
    }
  }

  private get steps(): readonly RawStep[] {
    return this.pipeline.steps;
  }

  private set steps(steps: readonly RawStep[]) {
    draft = this.pipeline = { ...this.pipeline, steps };
  }

  /** A row that previews the result of the first `count` steps. */
  private row(
    label: string,
    icon: string,
    description: string,
    action: Action,
    count = this.steps.length,
  ): Row<Action> {
    const onActive = (): void => this.session.preview(() => ({ ...this.pipeline, steps: this.steps.slice(0, count) }));
    return { ...actionRow(label, icon, description, action), onActive };
  }

  private rows(): Parameters<Session['dialogue']['pick']>[0]['rows'] {
    const add = this.row('Add a step…', 'add', '', () => this.add());
    if (this.steps.length === 0) return [add, ...this.startingPoints()];
    const titleOf = ({ op }: RawStep): string => shortTitle(findOperation(op));
    return [
      add,
      separator('steps'),
      ...this.steps.map((step, at) =>
        this.row(
          `${at + 1}. ${titleOf(step)}`,
          'arrow-small-right',
          describeOptions(step),
          () => this.change(at),
          at + 1,
        ),
      ),
      separator('finish'),
      ...(this.session.isOnFile ? FILE_OUTPUT : OUTPUTS).map(([output, label, icon]) =>
        this.row(label, icon, '', () => this.session.deliver({ ...this.pipeline, output }).then(() => true)),
      ),
      separator('keep'),
      this.row('Save as Recipe…', 'save', '', () => this.save()),
      this.row('Copy as Keybinding', 'keyboard', '', () => copyKeybinding(this.pipeline)),
    ];
  }

  private startingPoints(): Row<Action>[] {
    const last = draft;
    const resume = (): Promise<unknown> => Promise.resolve((this.pipeline = last ?? this.pipeline));
    return [
      ...(last?.steps.length
        ? [this.row('Continue the last pipeline', 'history', withoutIcons(describeSteps(last.steps)), resume)]
        : []),
      ...(allRecipes().length > 0 ? [this.row('Start from a recipe…', 'book', '', () => this.load())] : []),
    ];
  }

  private add(): Promise<void> {
    return withSubPrompts(async () => {
      const command = await pickOperation(this.session.dialogue, {
        title: `Step ${this.steps.length + 1}`,
        canGoBack: true,
      });
      return async () => {
        const answers = await askWhatIsNeeded(new Form(this.session, command.operation, this.steps), command, true);
        this.steps = [...this.steps, stepOf(command.operation.id, answers)];
      };
    });
  }

  private async load(): Promise<void> {
    const pipeline = invocationOfRecipe(await pickRecipe(this.session, true));
    for (const { op } of pipeline.steps) findOperation(op);
    this.pipeline = pipeline;
  }

  private async save(): Promise<void> {
    const { dialogue } = this.session;
    const rows = [
      actionRow<OutputKind | undefined>(
        'As the steps suggest',
        'wand',
        'a new document if any step makes one',
        undefined,
      ),
      ...OUTPUTS.map(([output, label, icon]) => actionRow(label, icon, '', output)),
    ];
    const active = rows.find(({ value }) => value === this.pipeline.output);
    const output = await dialogue.pick<OutputKind | undefined>({
      title: 'Save as Recipe',
      placeholder: 'Where its result goes',
      canGoBack: true,
      rows,
      active,
    });
    await askAndSave(dialogue, { ...this.pipeline, output }, true);
  }

  private async change(at: number): Promise<void> {
    const { steps } = this;
    const { op, ...options } = steps[at];
    const edit = async (): Promise<readonly RawStep[]> => {
      const form = new Form(this.session, findOperation(op), steps.slice(0, at));
      return steps.with(at, stepOf(op, await showOptionSheet(form, options, 'Done')));
    };
    const giving = (label: string, icon: string, changed: readonly RawStep[]): Row<() => readonly RawStep[]> => ({
      ...actionRow(label, icon, '', () => changed),
      onActive: () => this.session.preview(() => ({ ...this.pipeline, steps: changed })),
    });
    const swapped = (other: number): RawStep[] => steps.with(at, steps[other]).with(other, steps[at]);
    const rows = [
      { ...giving('Edit…', 'edit', steps), value: edit },
      giving('Remove', 'trash', steps.toSpliced(at, 1)),
      ...(at > 0 ? [giving('Move up', 'arrow-up', swapped(at - 1))] : []),
      ...(at < steps.length - 1 ? [giving('Move down', 'arrow-down', swapped(at + 1))] : []),
    ];
    this.steps = await withSubPrompts(() =>
      this.session.dialogue.pick<() => readonly RawStep[] | Promise<readonly RawStep[]>>({
        title: `Step ${at + 1}`,
        placeholder: 'What to do with this step',
        canGoBack: true,
        rows,
      }),
    );
  }
}
