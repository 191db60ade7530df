import { samplePositions } from '../../algorithms/indexes';
import type { List } from '../../model/list';
import { effectiveChildrenOf } from '../../model/members';
import { columnName } from '../../model/names';
import { childrenOf, Kind, type Value } from '../../model/value';

/**
 * Whether the items can be the rows of a table. Groups of rows cannot, because whole rows would end up inside cells.
 */
export function isTabular(list: List): boolean {
  const holdsRows = (value: Value): boolean =>
    value.isRow === true || (value.kind === Kind.Array && childrenOf(value).some(holdsRows));
  const isFlat = (value: Value): boolean => value.span !== undefined || !childrenOf(value).some(holdsRows);
  return !list.isNamed && samplePositions(list.length, 20).every((position) => isFlat(list.value(position)));
}

/** Names for the columns of a list that has none, for a dialect that cannot do without a header. */
export function numberedColumns(rows: readonly Value[]): string[] {
  const width = rows.reduce(
    (most, value) => Math.max(most, value.isOneCell ? 1 : effectiveChildrenOf(value).length),
    1,
  );
  return Array.from({ length: width }, (_, column) => columnName(column));
}
