import { countBelow } from '../algorithms/indexes';
import { CollateError } from '../errors';
import { fieldNamesOf } from './fieldNames';
import type { List } from './list';
import type { Value } from './value';

/** The columns of the joined list. Those of the first table come first, and a table without a header still has none. */
function sharedFields([first, ...others]: readonly List[]): readonly string[] | undefined {
  if (first.source.fields) return [...new Set([first, ...others].flatMap(fieldNamesOf))];
  return first.length > 0 && first.value(0).isRow ? [] : undefined;
}

/**
 * Numbers the items of several lists as if they were one list. `locate` turns such a number into a list and a position
 * in it.
 */
export function placesIn(lists: readonly Pick<List, 'length'>[]): {
  length: number;
  locate: (position: number) => { list: number; at: number };
} {
  let length = 0;
  const ends = lists.map((list) => (length += list.length));
  return {
    length,
    locate(position) {
      const list = countBelow(ends, position + 1);
      return { list, at: position - ends[list] + lists[list].length };
    },
  };
}

/** Several lists as one, in their order. */
export function concat(lists: readonly List[]): List {
  const { isNamed } = lists[0];
  if (lists.some((list) => list.isNamed !== isNamed && list.length > 0)) {
    throw new CollateError("An object's members and the items of a list cannot be put together.");
  }
  const { length, locate } = placesIn(lists);
  const valueAt = (position: number): Value => {
    const { list, at } = locate(position);
    return lists[list].value(at);
  };
  return lists[0].derive(length, valueAt, { fields: sharedFields(lists) });
}
