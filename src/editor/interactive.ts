import { CollateError } from '../core';
import type { RawOptions } from '../core/catalogue';
import { OutdatedError } from './delivery/replace';
import { ErrorWithButton, showingErrors } from './messages';
import type { OperationCommand } from '../host/commands';
import type { Invocation } from '../host/invocation';
import { askTarget } from './prompts/askTarget';
import { withSubPrompts, type Navigation } from './prompts/dialogue';
import { Form } from './prompts/form';
import { pickOperation } from './prompts/operationPicker';
import { showOptionSheet } from './prompts/optionSheet';
import type { Session } from './prompts/session';
import { askWhatIsNeeded } from './prompts/wizard';
import { requestFor } from './request';

/** Asks the last question again, with its answer filled in, and then shows all the options. */
async function amend(form: Form, answers: RawOptions, last: string): Promise<void> {
  await deliver(form, await showOptionSheet(form, await form.ask(last, answers, {}), 'Run'));
}

/** Runs the operation. If an error may be due to the answers, it gets a button that goes back to them. */
async function deliver(form: Form, answers: RawOptions): Promise<void> {
  const { session } = form;
  try {
    await form.askingIfAmbiguous(answers, (settled) => session.deliver(form.invocation(settled)));
  } catch (problem) {
    const last = form.lastAsked;
    const isAmendable =
      problem instanceof CollateError && !(problem instanceof OutdatedError) && !problem.details.place;
    if (!isAmendable || last === undefined) throw problem;
    const accept = (): Promise<void> => showingErrors(() => session.converse(() => amend(form, answers, last)));
    throw new ErrorWithButton(problem.message, { label: 'Change Answers…', accept });
  }
}

function afterPicking(
  session: Session,
  proceed: (command: OperationCommand) => Promise<void>,
  navigation: Navigation = {},
): Promise<void> {
  return withSubPrompts(async () => {
    const command = await pickOperation(session.dialogue, { title: 'Collate', ...navigation });
    return () => proceed(command);
  });
}

export async function askAndRun(
  session: Session,
  command: OperationCommand,
  navigation: Navigation = {},
): Promise<void> {
  const form = new Form(session, command.operation);
  await deliver(form, await askWhatIsNeeded(form, command, navigation));
}

export function pickAndRun(session: Session, navigation: Navigation = {}): Promise<void> {
  return afterPicking(session, (command) => askAndRun(session, command, { canGoBack: true }), navigation);
}

export function pickAndRunWithOptions(session: Session): Promise<void> {
  return afterPicking(session, async ({ operation, preset = {} }) => {
    const form = new Form(session, operation);
    await deliver(form, await showOptionSheet(form, preset, 'Run'));
  });
}

/** Shows the list at the cursor. It asks only where the cursor is in an object that wraps lists of records. */
export async function findAndShowTable(session: Session): Promise<void> {
  const invocation: Invocation = { steps: [], output: 'table' };
  const request = await requestFor(session.source, invocation);
  const inspection = await session.runner.run('inspect', request, { takesLists: false });
  const target =
    inspection.innerLists.length > 0 ? await askTarget(session, inspection, { title: 'Show as Table' }) : {};
  await session.deliver({ ...invocation, ...target, format: inspection.impliedFormat });
}
