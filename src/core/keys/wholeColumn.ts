import { attempt } from '../errors';
import { columnOf, type Column } from '../model/column';
import { fieldOf, type Field } from '../model/field';
import { List, type ItemSource } from '../model/list';

/** The columns that have been read, so that the groups of one source share them. */
const known = new WeakMap<ItemSource, { identity: readonly unknown[]; column: Column }[]>();

/** The table that a list's rows were read from, if it has the field. An earlier step may have built new rows of them. */
function tableBehind(list: List, field: Field | undefined): ItemSource | undefined {
  const origin = list.length > 0 ? list.value(0).item?.collection : undefined;
  const hasField = typeof field === 'object' && origin && origin.length > 0 && fieldOf(origin.value(0), field);
  return hasField && origin !== list.source ? origin : undefined;
}

/**
 * Makes a function that reads a key's column as it was before a selection or an earlier step left items out. Those
 * items may show how to read the others: a `13/01/2024` proves that the day comes first. Returns undefined if no item
 * was left out. `identity` holds the objects that, with `field`, decide what `read` gives.
 */
export function wholeColumnOf(
  list: List,
  field: Field | undefined,
  identity: readonly unknown[],
  read: (list: List) => Column,
): (() => Column) | undefined {
  const table = tableBehind(list, field);
  if ((table ?? list.source).length <= list.length && list.source.length <= list.length) return undefined;
  const source = table && table.length > list.source.length ? table : list.source;
  return () => {
    const wanted = [field, ...identity];
    const columns = known.get(source) ?? [];
    const found = columns.find(
      (one) => one.identity.length === wanted.length && wanted.every((part, at) => part === one.identity[at]),
    );
    if (found) return found.column;
    const column = attempt(() => read(List.over(source))) ?? columnOf(0, () => undefined);
    known.set(source, [...columns, { identity: wanted, column }]);
    return column;
  };
}
