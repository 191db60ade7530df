import { textValue } from './construct';
import type { List } from './list';
import { Kind, originsOf, type Syntax, type Value } from './value';

const HEADER_CELL: Syntax = { spellsCells: true };

/** Whether the name stands in the header of a table that some of the items come from. */
function isFromTable(list: List, name: string): boolean {
  if (list.length === 0) return 'text' in list.source;
  return list.rows.some((_, position) =>
    originsOf(list.value(position)).some(
      ({ collection, row }) => collection.fields?.includes(name) && collection.value(row).isRow,
    ),
  );
}

/** A field's name as a cell. One from a table's header is still a table's cell, which no writer may change. */
export function headerCell(lists: readonly List[], name: string): Value {
  // No writer changes a name that starts with a letter or a digit, and the search can take a pass over the items.
  if (/^[\p{L}\p{N}]/u.test(name) || !lists.some((list) => isFromTable(list, name))) return textValue(name);
  return { kind: Kind.Text, text: name, span: { syntax: HEADER_CELL, source: name, start: 0, end: name.length } };
}
