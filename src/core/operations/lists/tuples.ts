import { named, objectOf } from '../../model/construct';
import { List } from '../../model/list';
import { distinctNames } from '../../model/names';
import { childrenOf, NULL, originsOf, type Value } from '../../model/value';
import { tuple } from '../records';

/**
 * Builds rows that hold at most one item from each list. Tables with headers keep their columns. With `fillsGaps`, a
 * list that gives no item is represented by null.
 */
export function tuplesOf(
  lists: readonly List[],
  length: number,
  itemsAt: (row: number) => readonly (Value | undefined)[],
  { fillsGaps }: { fillsGaps: boolean },
): List {
  const widths = lists.map(({ source }) => source.fields ?? ['value']);
  const fields = lists[0].source.fields && distinctNames(widths.flat());
  const cellsOf = (item: Value | undefined, list: number): readonly Value[] => {
    const cells = item?.isRow && lists[list].source.fields ? childrenOf(item) : [item ?? NULL];
    return widths[list].map((_, column) => cells.at(column) ?? NULL);
  };
  const build = (row: number): Value => {
    const items = itemsAt(row);
    const present = items.filter((item) => item !== undefined);
    const from = (): ReturnType<typeof originsOf> => present.flatMap(originsOf);
    if (!fields) return { ...tuple(fillsGaps ? items.map((item) => item ?? NULL) : present), from };
    // Cells of a ragged row that have no column go last rather than being lost.
    const extras = items.flatMap((item, list) =>
      item?.isRow && lists[list].source.fields ? childrenOf(item).slice(widths[list].length) : [],
    );
    return {
      ...objectOf([...items.flatMap(cellsOf).map((cell, at) => named(fields[at], cell)), ...extras]),
      isRow: true,
      from,
    };
  };
  return List.build(length, build, { fields });
}
