import type { RawOptions } from '../../core/operations/options/option';
import type { OperationCommand } from '../plain/commands';
import type { Form } from './form';
import { isInterruption } from './interruption';
import { showOptionSheet } from './optionSheet';

async function nextQuestion(form: Form, command: OperationCommand, answers: RawOptions): Promise<string | undefined> {
  const open = (command.asks ?? Object.keys(form.options)).filter((name) => !(name in answers));
  if (command.asks) return open.at(0);
  for (const name of open) {
    const { asks } = form.options[name];
    if (asks?.(await form.facts(answers), answers)) return name;
  }
  return undefined;
}

async function askInTurn(
  form: Form,
  command: OperationCommand,
  preset: RawOptions,
  canGoBack: boolean,
): Promise<RawOptions> {
  const history = [{ format: (await form.facts(preset)).impliedFormat, ...preset } as RawOptions];
  let wantsSheet = false;
  while (true) {
    const answers = history[history.length - 1];
    try {
      if (wantsSheet) return await showOptionSheet(form, answers, 'output' in form.options ? 'Run' : 'Done');
      const name = await nextQuestion(form, command, answers);
      if (name === undefined) return answers;
      history.push(await form.ask(name, answers, { canGoBack: canGoBack || history.length > 1, offersOptions: true }));
    } catch (problem) {
      if (isInterruption(problem, 'options')) wantsSheet = true;
      else if (isInterruption(problem, 'back') && wantsSheet) wantsSheet = false;
      else if (isInterruption(problem, 'back') && history.length > 1) history.pop();
      else throw problem;
    }
  }
}

/** Asks for what an operation needs on this list, and no more. Back from the first prompt is left to the caller. */
export function askWhatIsNeeded(form: Form, command: OperationCommand, canGoBack: boolean): Promise<RawOptions> {
  return form.settling(command.preset ?? {}, (preset) => askInTurn(form, command, preset, canGoBack));
}
