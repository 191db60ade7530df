import { CollateError } from '../../core';
import { excerpt, findOperation, type RawOptions } from '../../core/catalogue';
import { ErrorWithButton, showBriefly, showError } from '../messages';
import { withoutIcons } from '../escape';
import { readingOf, withReadingHoisted, type Invocation, type OutputKind } from '../../host/invocation';
import type { UserStep } from '../../host/steps';
import { describeSteps } from '../titles';
import { copyKeybinding, pickRecipe } from '../recipes/prompts';
import { askOutputAndSave } from '../recipes/savePrompts';
import { allRecipes, invocationOfRecipe } from '../recipes/store';
import { askTargetAgain } from './askTarget';
import { isInterruption, withSubPrompts } from './dialogue';
import { Form } from './form';
import { pickOperation } from './operationPicker';
import { OUTPUTS } from './outputs';
import { actionRow, separator, type PickRow, type PickRows } from './rows';
import type { Session } from './session';
import { changeStep } from './stepMenu';
import { askWhatIsNeeded } from './wizard';

type Action = () => Promise<void> | void;

const TITLE = 'Build Pipeline';
const FILE_OUTPUT: typeof OUTPUTS = [['newDocument', 'Write a new file', 'new-file']];

function describeOptions(step: RawOptions): string {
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
  private isFinished = false;

  constructor(private readonly session: Session) {}

  async build(): Promise<void> {
    try {
      while (!this.isFinished) await this.takeAction();
    } finally {
      if (!this.isFinished && draft === this.pipeline) showBriefly('Run Build Pipeline again to continue these steps');
    }
  }

  private async takeAction(): Promise<void> {
    const reading = describeOptions(readingOf(this.pipeline));
    const action = await this.session.dialogue.pick<Action>({
      title: reading === '' ? TITLE : `${TITLE} — ${reading}`,
      placeholder: this.steps.length > 0 ? 'Add a step, change one, or finish' : 'Add the first step',
      rows: this.rows(),
    });
    try {
      await action();
    } catch (problem) {
      // The steps are the user's work, so an error must not take them away.
      if (problem instanceof CollateError || problem instanceof ErrorWithButton)
        showError(problem, this.session.source.uri);
      else if (!isInterruption(problem, 'back')) throw problem;
    }
  }

  private get steps(): readonly UserStep[] {
    return this.pipeline.steps;
  }

  /** A row that previews the result of the first `count` steps. */
  private row(
    label: string,
    icon: string,
    description: string,
    action: Action,
    count = this.steps.length,
  ): PickRow<Action> {
    const onActive = (): void => this.session.preview(() => ({ ...this.pipeline, steps: this.steps.slice(0, count) }));
    return { ...actionRow(label, icon, description, action), onActive };
  }

  private rows(): PickRows<Action> {
    const add = this.row('Add a step…', 'add', '', () => this.add());
    if (this.steps.length === 0) return [add, ...this.startingPoints()];
    const titleOf = ({ op }: UserStep): string => findOperation(op).shortTitle;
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
      ...(this.session.isOnFile ? FILE_OUTPUT : OUTPUTS).map(([output, label, icon]) => ({
        ...actionRow(label, icon, '', () => this.finish(output)),
        onActive: () => this.session.preview(() => ({ ...this.pipeline, output })),
      })),
      separator('keep'),
      this.row('Save as Recipe…', 'save', '', () =>
        askOutputAndSave(this.session.dialogue, this.pipeline, { canGoBack: true }),
      ),
      this.row('Copy as Keybinding', 'keyboard', '', () => copyKeybinding(this.pipeline)),
    ];
  }

  private startingPoints(): PickRow<Action>[] {
    const last = draft;
    const resume = (): Promise<void> => this.startFrom(last ?? this.pipeline);
    return [
      ...(last?.steps.length
        ? [this.row('Continue the last pipeline', 'history', withoutIcons(describeSteps(last.steps)), resume)]
        : []),
      ...(allRecipes().length > 0 ? [this.row('Start from a recipe…', 'book', '', () => this.load())] : []),
    ];
  }

  private async finish(output: OutputKind): Promise<void> {
    await this.session.deliver({ ...this.pipeline, output });
    this.isFinished = true;
  }

  private add(): Promise<void> {
    return withSubPrompts(async () => {
      const command = await pickOperation(this.session.dialogue, {
        title: `Step ${this.steps.length + 1}`,
        canGoBack: true,
      });
      return async () => {
        const form = new Form(this.session, command.operation, this.pipeline);
        draft = this.pipeline = form.invocation(await askWhatIsNeeded(form, command, { canGoBack: true }));
      };
    });
  }

  private async load(): Promise<void> {
    await this.startFrom(withReadingHoisted(invocationOfRecipe(await pickRecipe(this.session, { canGoBack: true }))));
  }

  private async startFrom(pipeline: Invocation): Promise<void> {
    this.pipeline = (await askTargetAgain(this.session, pipeline, { title: TITLE, canGoBack: true })) ?? pipeline;
  }

  private async change(at: number): Promise<void> {
    draft = this.pipeline = await changeStep(this.session, this.pipeline, at);
  }
}
