import { CollateError } from '../errors';
import { fieldOf, looseName, type Field } from '../model/field';
import type { List } from '../model/list';
import { listed, plural, quoted } from '../text/phrases';
import type { Expression } from './expression/compile';
import { findFields } from './fields';
import type { Key } from './key';

export function checkUnambiguous({ source }: List, field: Field | undefined): void {
  const name = typeof field === 'object' ? looseName(field.name) : undefined;
  const repeated = source.repeatedFields?.find((one) => looseName(one) === name);
  if (repeated === undefined) return;
  const first = (source.fields?.indexOf(repeated) ?? 0) + 1;
  throw new CollateError(
    `More than one column is called ${quoted(repeated)}. Name it by number: the first is column ${first}.`,
  );
}

function unknownField(list: List, field: Field, hint: string): CollateError {
  const keys = findFields(list).map(({ key }) => key);
  const names = keys.filter((key) => typeof key === 'string');
  const problem = `No item has ${typeof field === 'number' ? `a column ${field}` : `the field ${quoted(field.name)}`}.${hint}`;
  if (names.length > 0) return new CollateError(`${problem} The fields are: ${listed(names)}.`);
  if (keys.length === 0) return new CollateError(`${problem} The items are plain values.`);
  return new CollateError(`${problem} The items have up to ${plural(keys.length, 'column')}, named by number from 1.`);
}

/** Throws if no item has this field. The message lists the fields that do exist. */
export function checkField(list: List, field: Field, hint = ''): void {
  // Search the whole source, because a field is still valid if an earlier step removed all the items that had it.
  const { source } = list;
  checkUnambiguous(list, field);
  if (list.length === 0 || (typeof field !== 'number' && source.fields?.includes(field.name))) return;
  for (let row = 0; row < source.length; row++) if (fieldOf(source.value(row), field)) return;
  throw unknownField(list, field, hint);
}

function checkQuotedFieldNames(list: List, { textsComparedToConstants }: Expression): void {
  const name = textsComparedToConstants.find((text) => findFields(list).some(({ key }) => key === text));
  if (name !== undefined)
    throw new CollateError(
      `In an expression, ${quoted(name)} is only a text, because it is in quotes. To read the field, write field(${quoted(name)}).`,
    );
}

export function checkKey(list: List, { field, expr }: Key): void {
  if (field !== undefined) checkField(list, field);
  if (!expr) return;
  checkQuotedFieldNames(list, expr);
  for (const one of expr.fields) checkField(list, one, expr.source.includes('field(') ? '' : ' A text goes in quotes.');
}
