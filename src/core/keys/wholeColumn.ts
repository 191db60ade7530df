import { attempt } from '../errors';
import { columnOf, type Column } from '../model/column';
import { fieldOf, type Field } from '../model/field';
import { List } from '../model/list';

/** The table that a list's rows were read from, if it has the field. An earlier step may have built new rows of them. */
function tableBehind(list: List, field: Field | undefined): List | undefined {
  const origin = list.length > 0 ? list.value(0).item?.collection : undefined;
  const hasField = typeof field === 'object' && origin && origin.length > 0 && fieldOf(origin.value(0), field);
  return hasField && origin !== list.source ? List.over(origin) : undefined;
}

/**
 * Makes a function that reads a key's column as it was before a selection or an earlier step left items out. Those
 * items may show how to read the others: a `13/01/2024` proves that the day comes first. Returns undefined if no item
 * was left out.
 */
export function wholeColumnOf(
  list: List,
  field: Field | undefined,
  read: (list: List) => Column,
): (() => Column) | undefined {
  const table = tableBehind(list, field);
  if ((table ?? list.source).length <= list.length && list.source.length <= list.length) return undefined;
  let column: Column | undefined;
  const whole = (): List => (table && table.length > list.source.length ? table : List.over(list.source));
  return () => (column ??= attempt(() => read(whole())) ?? columnOf(0, () => undefined));
}
