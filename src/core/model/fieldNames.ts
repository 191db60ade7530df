import { named, rowOf, textValue } from './construct';
import type { Field } from './field';
import type { List } from './list';
import { isJsonMember } from './members';
import { childrenOf, isContainer, Kind, NULL, originsOf, type Syntax, type Value } from './value';

/** The column that plain values go in, among records. */
export const SCALAR_COLUMN = 'value';

/** The names of a list's fields, in order of first appearance. None if its items have no names. */
export function fieldNamesOf(list: List): readonly string[] {
  const known = list.source.fields ?? list.shortcuts?.memberNames?.(list.rows);
  if (known) return known;
  const names = new Set<string>();
  let hasScalars = false;
  for (let position = 0; position < list.length; position++) {
    const value = list.value(position);
    if (value.kind === Kind.Object && !value.isOneCell) for (const { name = '' } of childrenOf(value)) names.add(name);
    else hasScalars ||= !isContainer(value);
  }
  if (hasScalars && names.size > 0) names.add(SCALAR_COLUMN);
  return [...names];
}

/**
 * Makes a one-cell row of an item that was taken from a column of a table, so that it has that column's name again.
 * Other items are returned as they are.
 */
export function underItsColumn({ source: { fields } }: List, item: Value): Value {
  const isBare = fields?.length === 1 && (!isContainer(item) || item.isOneCell);
  return isBare ? rowOf([named(fields[0], item)], { isNamed: true }) : item;
}

const HEADER_CELL: Syntax = { holdsCells: true };

function tableFieldsBehind(item: Value): (readonly string[])[] {
  return originsOf(item).flatMap(({ collection, row }) =>
    collection.fields && collection.value(row).isRow ? [collection.fields] : [],
  );
}

/** How far each list has been searched for headers, so that many names together take one pass over its items. */
const headerSearches = new WeakMap<List, { position: number; headers: Set<readonly string[]> }>();

/** Whether the name stands in the header of a table that some of the items come from. */
function isFromTable(list: List, name: string): boolean {
  if (list.length === 0) return 'text' in list.source;
  const search = headerSearches.get(list) ?? { position: 0, headers: new Set() };
  headerSearches.set(list, search);
  if ([...search.headers].some((header) => header.includes(name))) return true;
  while (search.position < list.length) {
    const headers = new Set(tableFieldsBehind(list.value(search.position++)));
    for (const header of headers) search.headers.add(header);
    if ([...headers].some((header) => header.includes(name))) return true;
  }
  return false;
}

/**
 * A field's name as a cell. A name that came from a table's header is marked as a table's cell, so that it is not
 * escaped as a formula.
 */
export function headerCell(lists: readonly List[], name: string): Value {
  // No writer changes a name that starts with a letter or a digit, and the search can take a pass over the items.
  if (/^[\p{L}\p{N}]/u.test(name) || !lists.some((list) => isFromTable(list, name))) return textValue(name);
  return { kind: Kind.Text, text: name, span: { syntax: HEADER_CELL, source: name, start: 0, end: name.length } };
}

/** Makes a function that lays a value out under the columns. A member that has no column goes after them. */
export function cellsUnder(columns: readonly string[]): (value: Value) => readonly Value[] {
  const places = new Map(columns.map((name, at) => [name, at]));
  return (value) => {
    if (!isContainer(value) || value.isOneCell)
      return [...Array<Value>(places.get(SCALAR_COLUMN) ?? 0).fill(NULL), value];
    if (value.kind === Kind.Array) return childrenOf(value);
    // A short row stays short; other records fill every column.
    const cells: (Value | undefined)[] = Array<undefined>(value.isRow ? 0 : columns.length);
    for (const member of childrenOf(value)) {
      const at = places.get(member.name ?? '');
      cells[
        at !== undefined && (!cells[at] || (!value.isRow && isJsonMember(member)))
          ? at
          : Math.max(cells.length, columns.length)
      ] = member;
    }
    for (let at = 0; at < cells.length; at++) cells[at] ??= NULL;
    return cells as Value[];
  };
}

/** The name that a field has in a list. A table of one column gives its name to the whole item. */
export function nameOfField({ source: { fields } }: List, field: Field | undefined): string | undefined {
  if (field === undefined) return fields?.length === 1 ? fields[0] : undefined;
  return typeof field === 'number' ? fields?.at(field - 1) : field.name;
}
