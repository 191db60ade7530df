import { CollateError } from '../errors';
import { hasWildcard, looseName, memberOf, valuesAlong, WILDCARD, type Field, type Path } from '../model/field';
import type { List } from '../model/list';
import { allowsMissingFields } from '../model/missingFields';
import { childrenOf, isContainer, Kind, type Value } from '../model/value';
import { listed, plural, quoted } from '../text/phrases';
import type { Expression } from './expression/compile';
import { hasField, valuesAtPath, type NamedPath } from './expression/paths';
import { findFields } from './fields';
import type { Key } from './key';
import { meansMemberValue, memberNameOf } from './members';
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
  let present = `The items have up to ${plural(keys.length, 'column')}, named by number from 1.`;
  if (names.length > 0) present = `The fields are: ${listed(names)}.`;
  else if (keys.length === 0) present = 'The items are plain values.';
  return new CollateError(`${problem} ${present}`, { code: 'unknownField' });
}

/** Searches the whole source, because a field is still valid if an earlier step removed all the items that had it. */
function someItem({ source }: List, passes: (item: Value) => boolean): boolean {
  for (let row = 0; row < source.length; row++) if (passes(source.value(row))) return true;
  return false;
}

/** Whether a wildcard of a path meets only empty arrays, so that nothing shows the rest of the path to be wrong. */
function endsInEmptyArrays(list: List, path: Path, valuesOf: (item: Value, path: Path) => Value[]): boolean {
  const meets = (at: number, fits: (value: Value) => boolean): boolean =>
    someItem(list, (item) => valuesOf(item, path.slice(0, at)).some((value) => isContainer(value) && fits(value)));
  return path.some(
    (step, at) => step === WILDCARD && meets(at, () => true) && !meets(at, (array) => childrenOf(array).length > 0),
  );
}

/** The path with a wildcard wherever it asks an array for a name, if it then leads to a value of the item. */
function withWildcards(item: Value, path: Path): Path | undefined {
  const fixed: Path[number][] = [];
  let values = [item];
  const take = (step: Path[number]): void => {
    fixed.push(step);
    values = values.flatMap((value) => valuesAlong(value, [step]));
  };
  for (const step of path) {
    while (typeof step === 'string' && fixed.length > 0 && values.some(({ kind }) => kind === Kind.Array))
      take(WILDCARD);
    take(step);
  }
  return values.length > 0 && fixed.length > path.length ? fixed : undefined;
}

/** Throws if a path that no item has, such as `items.sku`, lacks only a wildcard. */
function checkNoNameOfArray({ source }: List, path: Path | undefined): void {
  for (let row = 0; path && path.length > 1 && row < source.length; row++) {
    const fixed = withWildcards(source.value(row), path);
    if (fixed)
      throw new CollateError(
        `${quoted(formatPath(path))} asks an array for a field. For that field of each element, write ${formatPath(fixed)}.`,
      );
  }
}

/** Throws if a field that is to be set has a wildcard, unless that is a part of its name. */
export function checkSettable(list: List, field: Field): void {
  if (typeof field === 'number' || !hasWildcard(field) || list.source.fields?.includes(field.name)) return;
  if (someItem(list, (item) => memberOf(item, field.name) !== undefined)) return;
  const problem = `${quoted(field.name)} stands for many values, so it cannot be written to.`;
  throw new CollateError(`${problem} To change the elements of an array, choose that array as the list.`);
}

/** Throws if no item has this field. The message lists the fields that do exist. */
export function checkField(list: List, field: Field, hint = ''): void {
  const { source } = list;
  checkUnambiguous(list, field);
  if (allowsMissingFields) return;
  if (list.length === 0 || (typeof field !== 'number' && source.fields?.includes(field.name))) return;
  const path = typeof field === 'number' ? undefined : field.path;
  if (someItem(list, (item) => hasField(item, field)) || (path && endsInEmptyArrays(list, path, valuesAlong))) return;
  checkNoNameOfArray(list, path);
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
  for (let row = 0; row < source.length; row++) yield* valuesAtPath(source.value(row), path);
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
  if (list.length === 0 || allowsMissingFields) return;
  const fromItem = field === undefined ? steps : stepsOf(path);
  if (isOptional(list, path, expr)) {
    if (fromItem.length > 1 && !hasValueAt(list, path)) checkNoNameOfArray(list, fromItem);
  } else if (steps.length === 0) {
    if (field !== undefined) checkField(list, field, expr.source.includes('field(') ? '' : ' A text goes in quotes.');
  } else if (!hasValueAt(list, path)) {
    if (endsInEmptyArrays(list, steps, (item, start) => valuesAtPath(item, { field, steps: start }))) return;
    checkNoNameOfArray(list, fromItem);
    throw unknownField(list, { name: formatPath(stepsOf(path)) }, ' If it may be missing, give a default with ??.');
  }
}

/** Throws if a function of texts would get nothing but records or arrays, as `trim(value)` does in a table. */
function checkTextArgument(list: List, name: string, path: NamedPath): void {
  if (path.steps.includes(WILDCARD))
    throw new CollateError(
      `${name} needs a text, but ${formatPath(stepsOf(path))} is an array. Make one text of it with join, or search it with contains.`,
    );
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
  if (field !== undefined && !meansMemberValue(list, field)) checkField(list, field);
  if (!expr) return;
  if (expr.readsMemberName && list.length > 0 && !someItem(list, (item) => memberNameOf(item) !== undefined))
    throw new CollateError('key() is the name of a member, but these items are not the members of an object.');
  for (const tested of expr.testedFields) {
    if (typeof tested === 'object' && tested.path && !someItem(list, (item) => hasField(item, tested)))
      checkNoNameOfArray(list, tested.path);
  }
  checkQuotedFieldNames(list, expr);
  for (const path of expr.paths) checkPath(list, path, expr);
  if (list.length > 0) for (const [name, path] of expr.textArguments) checkTextArgument(list, name, path);
}
