import { CollateError } from '../errors';
import { fieldOf, looseName, type Field, type Path } from '../model/field';
import type { List } from '../model/list';
import { isContainer, Kind, type Value } from '../model/value';
import { listed, plural, quoted } from '../text/phrases';
import type { Expression } from './expression/compile';
import { valueAtPath, type NamedPath } from './expression/paths';
import { findFields } from './fields';
import type { Key } from './key';
import { formatPath } from './path';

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

/** The values at a path, in the whole source of a list. */
function* valuesAt({ source }: List, path: NamedPath): Generator<Value> {
  for (let row = 0; row < source.length; row++) {
    const value = valueAtPath(source.value(row), path);
    if (value) yield value;
  }
}

function hasValueAt(list: List, path: NamedPath, fits: (value: Value) => boolean = () => true): boolean {
  for (const value of valuesAt(list, path)) if (fits(value)) return true;
  return false;
}

function stepsOf({ field, steps }: NamedPath): Path {
  if (typeof field === 'object') return [...(field.path ?? [field.name]), ...steps];
  return [field === undefined ? 'value' : `field(${field})`, ...steps];
}

function startsWith(path: NamedPath, start: NamedPath): boolean {
  const steps = stepsOf(path);
  return stepsOf(start).every((step, at) => step === steps[at]);
}

/**
 * Whether a path may be missing. `a.b ?? 0` also allows a missing `a`, and `a != null && a.b > 1` allows a missing
 * `a.b` as long as no item has an `a`.
 */
function isOptional(list: List, path: NamedPath, { optionalPaths }: Expression): boolean {
  return optionalPaths.some(
    (optional) =>
      startsWith(optional, path) ||
      (startsWith(path, optional) && !hasValueAt(list, optional, ({ kind }) => kind !== Kind.Null)),
  );
}

function checkPath(list: List, path: NamedPath, expr: Expression): void {
  const { field, steps } = path;
  if (steps.length === 0) checkUnambiguous(list, field);
  if (list.length === 0 || isOptional(list, path, expr)) return;
  if (steps.length === 0) {
    if (field !== undefined) checkField(list, field, expr.source.includes('field(') ? '' : ' A text goes in quotes.');
  } else if (!hasValueAt(list, path)) {
    throw unknownField(list, { name: formatPath(stepsOf(path)) }, ' If it may be missing, give a default with ??.');
  }
}

/** Throws if a function of texts would get nothing but records or arrays, as `trim(value)` does in a table. */
function checkTextArgument(list: List, name: string, path: NamedPath): void {
  let container: Value | undefined;
  for (const value of valuesAt(list, path)) {
    if (isContainer(value)) container ??= value;
    else if (value.kind !== Kind.Null) return;
  }
  if (!container) return;
  const record = container.isRow ? 'row' : 'record';
  const [what, part] = container.isRow || container.kind === Kind.Object ? [record, 'field'] : ['array', 'element'];
  throw new CollateError(
    `${name} needs a text, but ${formatPath(stepsOf(path))} is a whole ${what}. Name one of its ${part}s.`,
  );
}

export function checkKey(list: List, { field, expr }: Key): void {
  if (field !== undefined) checkField(list, field);
  if (!expr) return;
  checkQuotedFieldNames(list, expr);
  for (const path of expr.paths) checkPath(list, path, expr);
  if (list.length > 0) for (const [name, path] of expr.textArguments) checkTextArgument(list, name, path);
}
