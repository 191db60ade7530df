import { samplePositions } from '../../algorithms/indexes';
import { SCALAR_COLUMN } from '../../model/fieldNames';
import type { List } from '../../model/list';
import { columnName } from '../../model/names';
import { childrenOf, isContainer, Kind, NULL, type Value } from '../../model/value';

/** A list of lists of rows, such as groups, would have whole rows crammed into cells. */
export function isTabular(list: List): boolean {
  const holdsRows = (value: Value): boolean =>
    value.isRow === true || (value.kind === Kind.Array && childrenOf(value).some(holdsRows));
  const isFlat = (value: Value): boolean => value.span !== undefined || !childrenOf(value).some(holdsRows);
  return !list.isNamed && samplePositions(list.length, 20).every((position) => isFlat(list.value(position)));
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
      cells[at !== undefined && !cells[at] ? at : Math.max(cells.length, columns.length)] = member;
    }
    for (let at = 0; at < cells.length; at++) cells[at] ??= NULL;
    return cells as Value[];
  };
}

/** Names for the columns of a list that has none, for a dialect that cannot do without a header. */
export function numberedColumns(rows: readonly Value[]): string[] {
  const width = rows.reduce((most, value) => Math.max(most, value.isOneCell ? 1 : childrenOf(value).length), 1);
  return Array.from({ length: width }, (_, column) => columnName(column));
}
