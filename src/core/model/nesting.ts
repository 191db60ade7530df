import type { List } from './list';
import type { ItemTexts, Value } from './value';

/** Gives the items of a list in another order. */
export type Reorder = (list: List) => List;

/** A collection whose items are text with further lists in it, as in an outline or a Markdown list. */
export interface Nesting {
  /** The item of a row, with the lists in it reordered at every depth. */
  withSublistsReordered(row: number, reorder: Reorder): Value;
}

function isNesting(collection: ItemTexts): collection is ItemTexts & Nesting {
  return 'withSublistsReordered' in collection;
}

/** Reorders the lists within an item. One that holds none, or that a step has changed, is returned as it is. */
export function withSublistsReordered(value: Value, reorder: Reorder): Value {
  const { item, span } = value;
  if (!item || !span || !isNesting(item.collection)) return value;
  const isUnchanged = item.collection.value(item.row).text === value.text;
  return isUnchanged ? item.collection.withSublistsReordered(item.row, reorder) : value;
}
