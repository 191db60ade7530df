import type { ItemChoice, RawOptions } from '../../core/catalogue';
import { withoutIcons } from '../escape';
import { outputOf } from '../../host/invocation';
import type { Navigation } from './dialogue';
import type { Form } from './form';
import { actionRow } from './rows';

const ROWS: Readonly<Record<ItemChoice['kind'], readonly [label: string, icon: string]>> = {
  entries: ['Entries that start with a time', 'clock'],
  indented: ['Lines with their indented children', 'list-tree'],
  paragraphs: ['Paragraphs', 'whole-word'],
  groups: ['Each group alone', 'group-by-ref-type'],
  lines: ['Single lines', 'list-flat'],
};

/**
 * The choices that are worth a question. Blank items are always lines, and people who search a text expect lines too,
 * except in a log, where a stack trace belongs to its message.
 */
export async function itemChoices(form: Form, answers: RawOptions): Promise<readonly ItemChoice[]> {
  const { itemChoices: choices } = await form.inspection(answers);
  if (answers.blank === true) return [];
  return form.operation.isSearch?.(answers) && choices.at(0)?.kind !== 'entries' ? [] : choices;
}

interface ItemsQuestion extends Navigation {
  readonly choices: readonly ItemChoice[];
  /** No question follows, so the preview can show the result. Otherwise it shows the items that the steps will get. */
  readonly isLast: boolean;
}

/** Asks what an item of a plain text is, and returns the answers with the reading options added. */
export async function askItems(
  form: Form,
  answers: RawOptions,
  { choices, isLast, canGoBack }: ItemsQuestion,
): Promise<RawOptions> {
  const rows = choices.map(({ kind, reading, count, sample }) => {
    const answered = { ...answers, ...reading };
    const invocation = form.invocation(answered);
    return {
      ...actionRow(...ROWS[kind], count, answered),
      detail: withoutIcons(sample),
      onActive() {
        if (isLast) form.preview(answered);
        else form.session.preview(() => ({ ...invocation, steps: [], output: outputOf(invocation) }));
      },
    };
  });
  return form.session.dialogue.pick<RawOptions>({
    title: await form.introduce(answers),
    placeholder: 'What is one item?',
    canGoBack,
    offersOptions: true,
    rows,
  });
}
