import * as vscode from 'vscode';
import type { FieldFacts, ListFacts } from '../../core/operations/facts';
import type { Input } from '../../core/operations/options/option';
import { excerpt } from '../../core/text/phrases';
import { withoutIcons } from '../plain/escape';
import { describeKey } from '../plain/titles';
import { separator, withSubPrompts, type Row } from './dialogue';
import { headline, problemWith, type Question } from './question';

type KeyInput = Extract<Input, { kind: 'key' }>;
type FollowUp = () => unknown;

const TYPE_ICONS: Readonly<Record<string, string>> = {
  number: 'symbol-numeric',
  date: 'calendar',
  boolean: 'symbol-boolean',
  array: 'symbol-array',
  object: 'symbol-object',
};

function fieldRow<T>({ key, type, sample }: FieldFacts, value: T, suffix = ''): Row<T> {
  return {
    label: withoutIcons(typeof key === 'number' ? `Column ${key}` : excerpt(key, 80) || '(no name)') + suffix,
    description: withoutIcons(`${type} · ${sample}`),
    iconPath: new vscode.ThemeIcon(TYPE_ICONS[type] ?? 'symbol-key'),
    value,
  };
}

function actionRow(label: string, icon: string, description: string, value: FollowUp): Row<FollowUp> {
  return { label, description, iconPath: new vscode.ThemeIcon(icon), value };
}

async function askTyped(
  question: Question,
  prompt: string,
  example: string,
  read: (text: string) => unknown,
): Promise<unknown> {
  const validate = (text: string): string | undefined => (text === '' ? prompt : problemWith(question, read(text)));
  return read(await question.dialogue.text({ ...question.frame, canGoBack: true, prompt, example, validate }));
}

/** Takes one field after another, since their order matters. */
async function askSeveral(question: Question, fields: readonly FieldFacts[], sorts: boolean): Promise<unknown[]> {
  const chosen: { field: FieldFacts; key: unknown }[] = [];
  while (chosen.length < fields.length) {
    const rows = fields
      .filter((field) => !chosen.some((one) => one.field === field))
      .flatMap((field) => [
        fieldRow(field, { field, key: field.key }, sorts ? ', ascending' : ''),
        ...(sorts ? [fieldRow(field, { field, key: { field: field.key, order: 'desc' } }, ', descending')] : []),
      ]);
    const soFar = describeKey(chosen.map(({ key }) => key));
    const done = {
      label: 'Done',
      description: withoutIcons(soFar),
      iconPath: new vscode.ThemeIcon('check'),
      value: undefined,
    };
    const next = await question.dialogue.pick<(typeof chosen)[number] | undefined>({
      ...question.frame,
      canGoBack: true,
      placeholder: chosen.length === 0 ? 'First by' : `By ${soFar}, then by`,
      rows: chosen.length === 0 ? rows : [done, ...rows],
    });
    if (!next) break;
    chosen.push(next);
  }
  return chosen.map(({ key }) => key);
}

function rowsFor(
  question: Question,
  input: KeyInput,
  facts: ListFacts,
  noun: string,
): (Row<FollowUp> | vscode.QuickPickItem)[] {
  const { option } = question;
  const fields = facts.fields.map((field) => fieldRow<FollowUp>(field, () => field.key));
  const wholeLabel = input.noKeyLabel ?? (facts.isNamed ? 'Member name' : `Whole ${noun}`);
  // On the other side, leaving the key out would mean "the same as by".
  const wholeRow = actionRow(wholeLabel, 'selection', '', () => (input.isOfOther ? {} : undefined));
  const whole = option.isRequired ? [] : [wholeRow];
  const leadsWithFields = facts.hasRecords && !facts.isNamed && !input.prefersWhole;

  const askPath = (): unknown =>
    askTyped(question, 'A field name, a path or a column number', 'user.tags[0]', (text) =>
      /^\d+$/.test(text) ? Number(text) : text,
    );
  const askPattern = (): unknown =>
    askTyped(question, 'A regular expression. The key is its first group, else its match', 'id=(\\d+)', (pattern) => ({
      pattern,
    }));
  const several = actionRow('Several fields…', 'list-ordered', 'one after another', () =>
    askSeveral(question, facts.fields, input.sorts ?? false),
  );
  return [
    ...(leadsWithFields ? [...fields, ...whole] : [...whole, ...fields]),
    separator('other keys'),
    ...(input.allowsSeveral && fields.length > 1 ? [several] : []),
    actionRow('Path or column…', 'edit', 'such as user.tags[0]', askPath),
    ...(problemWith(question, { pattern: '.' })
      ? []
      : [actionRow('Pattern…', 'regex', 'a regular expression', askPattern)]),
  ];
}

/** Offers the fields that the items have, each with its type and a sample. */
export async function askKey(question: Question, input: KeyInput): Promise<unknown> {
  const facts = await question.facts();
  const side = (input.isOfOther ? facts.other : undefined) ?? facts;
  const rows = rowsFor(question, input, side, input.isOfOther ? 'item' : facts.noun);
  return withSubPrompts(() =>
    question.dialogue.pick<FollowUp>({ ...question.frame, placeholder: headline(question.option), rows }),
  );
}
