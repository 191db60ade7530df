import { CollateError, errorAt } from '../errors';
import { keyLabel, type Key } from '../keys/key';
import { altered, arrayOf, named, numberValue, objectOf, record, standingFor, stringValue } from '../model/construct';
import { findName, type Field } from '../model/field';
import { underItsColumn } from '../model/fieldNames';
import { List } from '../model/list';
import { distinctNames } from '../model/names';
import { childrenOf, isContainer, Kind, originsOf, type Value } from '../model/value';
import { quoted } from '../text/phrases';

/** A result that is one record, such as `{matching, rest}`. */
export function singleRecord(fields: Readonly<Record<string, Value>>): List {
  return List.of(
    Object.entries(fields).map(([name, value]) => named(name, value)),
    { isNamed: true },
  );
}

/** Records which items a value was computed from, for Go to Definition. `items` is called only when that is needed. */
export function tracedTo(items: () => List, value: Value): Value {
  return altered(value, { from: () => items().origins() });
}

/** Items side by side. Table rows are spread, so that the result is one wider row. */
export function tuple(items: readonly Value[]): Value {
  const isRow = items.some((item) => item.isRow);
  const parts = items.flatMap((item) => (item.isRow ? childrenOf(item) : [item]));
  return {
    ...arrayOf(parts.map((part) => (part.name === undefined || isRow ? named(undefined, part) : objectOf([part])))),
    isRow,
  };
}

/** The header of the column that a field names, if the list is a table that has that column. */
export function headerOf({ source: { fields } }: List, field: Field): string | undefined {
  return fields && (typeof field === 'number' ? fields.at(field - 1) : findName(fields, field.name));
}

/** What the list calls a key. For a column, that is the name in the table's header. */
export function sourceNameFor(list: List, key: Key): string {
  if (key.field === undefined) return key.pattern || key.expr ? 'key' : 'value';
  return headerOf(list, key.field) ?? keyLabel(key);
}

/** What a new field that holds this key is called. */
export function nameFor(list: List, key: Key): string {
  return key.name ?? sourceNameFor(list, key);
}

/**
 * The names of new fields that hold these keys, beside the fields `others`. A name that the user gave must be free. Any
 * other name that is taken gets a suffix.
 */
export function namesFor(list: List, keys: readonly Key[], others: readonly string[] = []): readonly string[] {
  const names = [...others, ...keys.map((key) => nameFor(list, key))];
  const taken = keys.find(({ name }) => name !== undefined && names.indexOf(name) !== names.lastIndexOf(name))?.name;
  if (taken !== undefined)
    throw new CollateError(`The result already has a field ${quoted(taken)}. Give the key another name.`);
  return distinctNames(names).slice(others.length);
}

export function hasNamedKey(keys: readonly Key[]): boolean {
  return keys.some(({ name }) => name !== undefined);
}

/** An error that points at the place in the source that an item came from. */
export function itemError(item: Value, cause: string): CollateError {
  const origin = originsOf(item).at(0);
  if (!origin) return new CollateError(cause.charAt(0).toUpperCase() + cause.slice(1));
  return errorAt(origin.collection.text, origin.collection.starts[origin.row], cause);
}

/** Each item with the index that it had in the source. An object's member also keeps its name. */
export function withIndexes(list: List, first: number): List {
  const fields = list.source.fields && distinctNames(['index', ...list.source.fields]);
  return list.mapAnew(
    (item, position) => {
      const index = ['index', numberValue(list.originalIndex(position) + first)] as const;
      const name = item.name === undefined ? [] : [['name', stringValue(item.name)] as const];
      return standingFor(item, record([index, ...name, ['value', named(undefined, underItsColumn(list, item))]]));
    },
    { fields },
  );
}

/** Whether a value is null or an empty text. With `trim`, white space counts as empty too. */
export function isEmpty(value: Value, { trim = false } = {}): boolean {
  return value.kind === Kind.Null || (!isContainer(value) && (trim ? value.text.trim() : value.text) === '');
}
