import type { RawOptions } from '../../core/catalogue';
import type { OperationCommand } from '../../host/commands';
import { askEnclosing } from './askEnclosing';
import { askItems, itemChoices } from './askItems';
import { askTarget } from './askTarget';
import { isInterruption, withSubPrompts, type Navigation } from './dialogue';
import type { Form } from './form';
import { showOptionSheet } from './optionSheet';
import { offeringLines } from './session';

async function nextQuestion(form: Form, command: OperationCommand, answers: RawOptions): Promise<string | undefined> {
  const open = (command.asks ?? Object.keys(form.options)).filter((name) => !(name in answers));
  if (command.asks) return open.at(0);
  for (const name of open) {
    const { asks } = form.options[name];
    if (asks?.(await form.inspection(answers), answers)) return name;
  }
  return undefined;
}

/** Whether a command asks something of any list. Sort does, though it asks nothing of plain values. Reverse does not. */
function mayPrompt({ options }: Form, { asks, preset = {} }: OperationCommand): boolean {
  const askable = asks ?? Object.keys(options).filter((name) => options[name].asks);
  return askable.some((name) => !(name in preset));
}

/** Finds the list, and then asks for the options. A command that never prompts takes the likely list. */
async function askForListAndOptions(
  form: Form,
  command: OperationCommand,
  preset: RawOptions,
  { canGoBack = false }: Navigation,
): Promise<RawOptions> {
  // Even an operation that asks nothing needs this. It finds a table that was pasted into plain text, whose header
  // must stay on top, and which is otherwise read as a table only when an option names a column.
  const inspection = await offeringLines(
    form.session,
    () => form.completeInvocation(preset),
    () => form.inspection(preset),
  );
  const known = { format: inspection.impliedFormat, ...preset };
  if (inspection.enclosingLists.length > 0 && mayPrompt(form, command)) {
    return withSubPrompts(async () => {
      const chosen = await askEnclosing(form, inspection, known, { canGoBack });
      return () => askInTurn(form, command, chosen, { canGoBack: true });
    });
  }
  const offersInner = inspection.innerLists.length > 0 && (await nextQuestion(form, command, preset)) !== undefined;
  const frame = { title: form.operation.shortTitle, canGoBack };
  const target = offersInner ? await askTarget(form.session, inspection, frame) : {};
  return askInTurn(form, command, { ...known, ...target }, { canGoBack });
}

async function askInTurn(
  form: Form,
  command: OperationCommand,
  known: RawOptions,
  { canGoBack = false }: Navigation,
): Promise<RawOptions> {
  const history = [known];
  const choices = await itemChoices(form, known);
  let onSheet: RawOptions | undefined;
  while (true) {
    const answers = history[history.length - 1];
    try {
      if (onSheet) return await showOptionSheet(form, onSheet, 'output' in form.options ? 'Run' : 'Done');
      const name = await nextQuestion(form, command, answers);
      if (history.length === 1 && choices.length > 0) {
        history.push(await askItems(form, answers, { choices, isLast: name === undefined, canGoBack }));
        continue;
      }
      if (name === undefined) return answers;
      const frame = { canGoBack: canGoBack || history.length > 1, offersOptions: true };
      history.push(await form.ask(name, answers, frame, { isGuided: command.asks === undefined }));
    } catch (problem) {
      if (isInterruption(problem, 'options')) onSheet = { ...answers, ...form.typed };
      else if (isInterruption(problem, 'back') && onSheet) onSheet = undefined;
      else if (isInterruption(problem, 'back') && history.length > 1) history.pop();
      else throw problem;
    }
  }
}

/** Asks for what an operation needs on this list, and no more. Back from the first prompt is left to the caller. */
export function askWhatIsNeeded(form: Form, command: OperationCommand, navigation: Navigation): Promise<RawOptions> {
  return form.askingIfAmbiguous(command.preset ?? {}, (preset) =>
    askForListAndOptions(form, command, preset, navigation),
  );
}
