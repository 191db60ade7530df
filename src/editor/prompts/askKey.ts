import type { FieldDescription, OptionInput, Inspection, ListDescription, RawOptions } from '../../core/catalogue';
import { withoutIcons } from '../escape';
import { describeKey } from '../titles';
import { withSubPrompts, type FollowUp, type TextPrompt } from './dialogue';
import { expressionPrompt } from './expressionPrompt';
import { labelOf, problemWith, type Question } from './question';
import { actionRow, fieldRow, separator, writtenFieldRow, type PickRow, type PickRows, type TypedRow } from './rows';

type KeyInput = Extract<OptionInput, { kind: 'key' }>;

function readField(text: string): string | number {
  return /^[1-9]\d*$/.test(text) ? Number(text) : text;
}

/**
 * The row for a typed field. The number of an existing column counts as an answer, and not as a search for names such
 * as `q2`.
 */
function readFieldRow(text: string, { fields }: ListDescription): TypedRow<FieldDescription['key']> {
  const key = readField(text);
  const isColumn = typeof key === 'number' && key <= fields.length;
  return { ...actionRow(withoutIcons(text), 'edit', isColumn ? `column ${key}` : 'as typed', key), isAnswer: isColumn };
}

async function askTyped(
  question: Question,
  prompt: string,
  example: string,
  read: (text: string) => unknown,
  show: (prompt: TextPrompt) => Promise<string>,
): Promise<unknown> {
  const validate = (text: string): string | undefined => (text === '' ? prompt : problemWith(question, read(text)));
  const onValid = (text: string): void => question.preview(read(text));
  return read(await show({ ...question.frame, canGoBack: true, prompt, example, validate, onValid }));
}

/** A row that answers at once, and so can be previewed. */
function answering(
  question: Question,
  answer: unknown,
  row: TypedRow<unknown>,
  assumed?: RawOptions,
): TypedRow<FollowUp> {
  return { ...row, value: () => answer, onActive: () => question.preview(answer, assumed) };
}

/** Asks for one field at a time, since their order matters. */
async function askSeveral(
  question: Question,
  fields: readonly FieldDescription[],
  { sorts }: KeyInput,
): Promise<unknown[]> {
  const chosen: { field: FieldDescription; key: unknown }[] = [];
  while (chosen.length < fields.length) {
    const rows = fields
      .filter((field) => !chosen.some((one) => one.field === field))
      .flatMap((field) => [
        fieldRow(field, { field, key: field.key }, sorts ? ', ascending' : ''),
        ...(sorts ? [fieldRow(field, { field, key: { field: field.key, order: 'desc' } }, ', descending')] : []),
      ]);
    const keys = chosen.map(({ key }) => key);
    const done = chosen.length > 0 ? [actionRow('Done', 'check', withoutIcons(describeKey(keys)), undefined)] : [];
    const next = await question.dialogue.pick<(typeof chosen)[number] | undefined>({
      ...question.frame,
      canGoBack: true,
      placeholder: chosen.length === 0 ? 'The first field' : `The next field, after ${describeKey(keys)}`,
      rows: [...done, ...rows].map((row) => ({
        ...row,
        onActive: () => question.preview(row.value ? [...keys, row.value.key] : keys),
      })),
    });
    if (!next) break;
    chosen.push(next);
  }
  return chosen.map(({ key }) => key);
}

/**
 * The field to suggest for matching two lists. For `withBy`, it is the one that pairs with the field chosen for `by`.
 */
function suggestion({ name, answers }: Question, { pairs }: Inspection): FieldDescription['key'] | undefined {
  if (name === 'by') return pairs.at(0)?.own;
  return name === 'withBy' ? pairs.find(({ own }) => own === answers.by)?.other : undefined;
}

function typedKeyRows(question: Question, list: ListDescription): PickRow<FollowUp>[] {
  const showPlain = (prompt: TextPrompt): Promise<string> => question.dialogue.text(prompt);
  const typed = [
    {
      row: ['Path, name or column…', 'edit', 'such as user.tags[0]'],
      prompt: ['A field name, a path or a column number', 'user.tags[0]'],
      read: readField,
      show: showPlain,
    },
    {
      row: ['Pattern…', 'regex', 'a regular expression'],
      prompt: ['A regular expression. The key is its first group, else its match', 'id=(\\d+)'],
      read: (pattern: string) => ({ pattern }),
      show: showPlain,
    },
    {
      row: ['Expression…', 'symbol-operator', 'such as price * qty'],
      prompt: ['An expression that gives the key', 'length(value)'],
      read: (expr: string) => ({ expr }),
      show: (prompt: TextPrompt) => question.dialogue.suggest(expressionPrompt(prompt, list)),
    },
  ] as const;
  return typed
    .filter(({ read }) => problemWith(question, read('x')) === undefined)
    .map(({ row: [label, icon, hint], prompt: [ask, example], read, show }) =>
      actionRow(label, icon, hint, () => askTyped(question, ask, example, read, show)),
    );
}

function rowsFor(question: Question, input: KeyInput, all: Inspection): PickRows<FollowUp> {
  const inspection = (input.isOfOther ? all.other : undefined) ?? all;
  const likely = inspection.fields.filter(({ key }) => key === suggestion(question, all));
  const rowOf = (field: FieldDescription): PickRow<FollowUp> => {
    const pair = question.name === 'by' ? all.pairs.find(({ own }) => own === field.key) : undefined;
    return answering(question, field.key, fieldRow(field, undefined), { withBy: pair?.other });
  };
  const isPreferred = ({ type }: FieldDescription): number =>
    Number(input.prefersNumbers === true && type === 'number');
  const fields = inspection.fields
    .filter((field) => !likely.includes(field))
    // A path through an array cannot be set.
    .filter(({ key, type }) => !(input.allowsNew && type === 'array' && String(key).includes('[*].')))
    .sort((a, b) => isPreferred(b) - isPreferred(a))
    .map(rowOf);
  const wholeLabel =
    input.noKeyLabel?.(question.answers) ??
    (inspection.isNamed ? 'Member name' : `Whole ${input.isOfOther ? 'item' : all.noun}`);
  // For the other list the whole item is `{}`, because leaving `withBy` out means "the same as by".
  const wholeRow = answering(
    question,
    input.isOfOther ? {} : undefined,
    actionRow(wholeLabel, 'selection', '', undefined),
  );
  const whole = question.option.isRequired === true || input.needsKey ? [] : [wholeRow];
  const { by } = question.answers;
  const hasSame =
    input.isOfOther && Array.isArray(by) && by.every((name) => inspection.fields.some(({ key }) => key === name));
  const suggested = hasSame
    ? [answering(question, undefined, actionRow('The same fields', 'link', withoutIcons(describeKey(by)), undefined))]
    : likely.map(rowOf);
  const leadsWithFields = inspection.hasRecords && !inspection.isNamed && !input.prefersWhole;
  const several = actionRow<FollowUp>('Several fields…', 'list-ordered', 'one after another', () =>
    askSeveral(question, inspection.fields, input),
  );
  // The keys of two lists pair up, so the other list has several only if this one has.
  const takesSeveral = input.allowsSeveral && inspection.fields.length > 1 && (!input.isOfOther || Array.isArray(by));
  return [
    ...(suggested.length > 0 ? [separator('suggested'), ...suggested, separator('')] : []),
    ...(leadsWithFields ? [...fields, ...whole] : [...whole, ...fields]),
    separator('other keys'),
    ...(takesSeveral ? [several] : []),
    ...typedKeyRows(question, inspection),
  ];
}

/** Offers the fields that the items have, each with its type and a sample. */
export async function askKey(question: Question, input: KeyInput): Promise<unknown> {
  const inspection = await question.inspection();
  const rows = rowsFor(question, input, inspection);
  const list = (input.isOfOther ? inspection.other : undefined) ?? inspection;
  const rowFor = (text: string): TypedRow<FollowUp> => {
    const row = input.allowsNew ? writtenFieldRow(text, list) : readFieldRow(text, list);
    return answering(question, row.value, row);
  };
  return withSubPrompts(() =>
    question.dialogue.pick<FollowUp>({ ...question.frame, placeholder: labelOf(question.option), rows, rowFor }),
  );
}
