import { named, rowOf } from './construct';
import type { List } from './list';
import { childrenOf, isContainer, Kind, type Value } from './value';

/** The column that plain values go in, among records. */
export const SCALAR_COLUMN = 'value';

/** The names of a list's fields, in order of first appearance. None if its items have no names. */
export function fieldNamesOf(list: List): readonly string[] {
  if (list.source.fields) return list.source.fields;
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

/** An item of a list. One that was plucked from a table is a bare value, and becomes a row of its column again. */
export function underItsColumn({ source: { fields } }: List, item: Value): Value {
  const isBare = fields?.length === 1 && (!isContainer(item) || item.isOneCell);
  return isBare ? rowOf([named(fields[0], item)], true) : item;
}
