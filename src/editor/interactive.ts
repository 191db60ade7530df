import type { RawOptions } from '../core/operations/options/option';
import type { OperationCommand } from './plain/commands';
import { Form } from './prompts/form';
import { withSubPrompts } from './prompts/interruption';
import { pickOperation } from './prompts/operationPicker';
import { showOptionSheet } from './prompts/optionSheet';
import type { Session } from './prompts/session';
import { askWhatIsNeeded } from './prompts/wizard';

function deliver(form: Form, answers: RawOptions): Promise<void> {
  return form.settling(answers, (settled) => form.session.deliver(form.invocation(settled)));
}

function afterPicking(
  session: Session,
  proceed: (command: OperationCommand) => Promise<void>,
  canGoBack = false,
): Promise<void> {
  return withSubPrompts(async () => {
    const command = await pickOperation(session.dialogue, { title: 'Collate', canGoBack });
    return () => proceed(command);
  });
}

export async function askAndRun(session: Session, command: OperationCommand, canGoBack = false): Promise<void> {
  const form = new Form(session, command.operation);
  await deliver(form, await askWhatIsNeeded(form, command, canGoBack));
}

export function pickAndRun(session: Session, canGoBack = false): Promise<void> {
  return afterPicking(session, (command) => askAndRun(session, command, true), canGoBack);
}

export function pickAndRunWithOptions(session: Session): Promise<void> {
  return afterPicking(session, async ({ operation, preset = {} }) => {
    const form = new Form(session, operation);
    await deliver(form, await showOptionSheet(form, preset, 'Run'));
  });
}
