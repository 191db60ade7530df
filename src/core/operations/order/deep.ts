import type { SortOptions } from '../../keys/key';
import { checkDepth } from '../../limits';
import { edited, stringValue } from '../../model/construct';
import { List } from '../../model/list';
import { childrenOf, isContainer, Kind, type Value } from '../../model/value';
import { sorted, withinSpreads } from './sorting';

/** Sorts the members of every object within the items by name. Arrays keep their order. */
export function withSortedMembers(list: List, options: SortOptions): List {
  // Records tend to have the same names, which need sorting only once.
  const orders = new Map<string, number[]>();
  const orderOf = (members: readonly Value[]): number[] => {
    const names = members.map(({ name = '' }) => name);
    const key = JSON.stringify(names);
    const order = orders.get(key) ?? [
      ...sorted(List.of(names.map(stringValue)), { ...options, by: undefined }, { note: () => undefined }).rows,
    ];
    orders.set(key, order);
    return order;
  };
  const visit = (value: Value, depth: number): Value => {
    checkDepth(depth);
    if (!isContainer(value) || value.isRow) return value;
    const children = childrenOf(value);
    const rows = value.kind === Kind.Object ? withinSpreads(orderOf(children), children) : [...children.keys()];
    const result = rows.map((row) => visit(children[row], depth + 1));
    return result.every((child, at) => child === children[at]) ? value : edited(value, rows, result);
  };
  return list.map((item) => visit(item, 0), list.source);
}
