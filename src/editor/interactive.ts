import { CollateError } from '../core/errors';
import type { RawOptions } from '../core/operations/options/option';
import type { Delivery } from './delivery';
import type { OperationCommand } from './plain/commands';
import { invocationOf } from './plain/invocation';
import { withSubPrompts, type Dialogue } from './prompts/dialogue';
import { Form } from './prompts/form';
import { pickOperation } from './prompts/operationPicker';
import { showOptionSheet } from './prompts/optionSheet';
import { askWhatIsNeeded } from './prompts/wizard';
import type { Source } from './source';

/** A command that was given no arguments, and so talks to the user. */
export class Interaction {
  constructor(
    private readonly delivery: Delivery,
    private readonly source: Source,
    private readonly dialogue: Dialogue,
  ) {}

  async run(command: OperationCommand, canGoBack = false): Promise<void> {
    const form = new Form(this.dialogue, this.source, command.operation);
    await this.settling(form, command.preset ?? {}, async (preset) =>
      this.deliver(form, await askWhatIsNeeded(form, { ...command, preset }, canGoBack)),
    );
  }

  pickAndRun(): Promise<void> {
    return this.afterPicking((command) => this.run(command, true));
  }

  pickAndRunWithOptions(): Promise<void> {
    return this.afterPicking(async ({ operation, preset = {} }) => {
      const form = new Form(this.dialogue, this.source, operation);
      await this.deliver(form, await showOptionSheet(form, preset, true));
    });
  }

  private afterPicking(proceed: (command: OperationCommand) => Promise<void>): Promise<void> {
    return withSubPrompts(async () => {
      const command = await pickOperation(this.dialogue, { title: 'Collate' });
      return () => proceed(command);
    });
  }

  private deliver(form: Form, answers: RawOptions): Promise<void> {
    return this.settling(form, answers, (settled) => {
      this.dialogue.close();
      return this.delivery.deliver(this.source, invocationOf(form.operation.id, settled));
    });
  }

  /** Where the input turns out to be ambiguous, asks for the option that settles it and tries again. */
  private async settling(
    form: Form,
    answers: RawOptions,
    proceed: (answers: RawOptions) => Promise<void>,
  ): Promise<void> {
    try {
      await proceed(answers);
    } catch (problem) {
      if (!(problem instanceof CollateError)) throw problem;
      const { option } = problem.details;
      if (option === undefined || !(option in form.options) || answers[option] !== undefined) throw problem;
      const title = problem.message.replace(/ Set \w+ .*$/, '');
      await this.settling(form, await form.ask(option, answers, { title }), proceed);
    }
  }
}
