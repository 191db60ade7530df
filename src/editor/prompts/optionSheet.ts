import * as vscode from 'vscode';
import { excerpt, type Option, type RawOptions } from '../../core/catalogue';
import { withoutIcons } from '../escape';
import { isInterruption } from './dialogue';
import type { Form } from './form';
import { labelOf } from './question';
import { separator, type PickRow } from './rows';

function describeValue({ input }: Option<unknown>, value: unknown): string {
  if (value === undefined) return '';
  const label = input.kind === 'choice' ? input.choices.find((choice) => choice.value === value)?.label : undefined;
  return withoutIcons(label ?? excerpt(typeof value === 'string' ? value : JSON.stringify(value)));
}

/** Clusters may be left out of `args`. In a prompt, that would change values that the user has not seen. */
function needsAnswer({ isRequired = false, input }: Option<unknown>): boolean {
  return isRequired || input.kind === 'clusters';
}

function optionRow(form: Form, name: string, answers: RawOptions): PickRow<string> {
  const option = form.options[name];
  const description = [describeValue(option, form.current(name, answers)), labelOf(option)].filter(Boolean).join(' · ');
  return { label: name, description, value: name };
}

/** Lists every option with its value, and lets the user change any of them before running. */
export async function showOptionSheet(form: Form, initial: RawOptions, finish: string): Promise<RawOptions> {
  const run = { label: finish, iconPath: new vscode.ThemeIcon('play'), value: undefined };
  const names = Object.keys(form.options);
  let answers = initial;
  while (true) {
    const picked = await form.session.dialogue.pick<string | undefined>({
      title: await form.introduce(answers),
      placeholder: `${finish}, or choose an option to change`,
      canGoBack: true,
      rows: [
        { ...run, onActive: () => form.preview(answers) },
        separator('options'),
        ...names.map((name) => optionRow(form, name, answers)),
      ],
    });
    const name = picked ?? names.find((one) => needsAnswer(form.options[one]) && answers[one] === undefined);
    if (name === undefined) return answers;
    try {
      answers = await form.ask(name, answers, { canGoBack: true });
    } catch (problem) {
      if (!isInterruption(problem, 'back')) throw problem;
    }
  }
}
