import { countBelow } from '../algorithms/indexes';
import { CollateError } from '../errors';
import { fieldNamesOf } from './fieldNames';
import { List } from './list';

/** A table keeps its own columns first, or stays without a header. */
function sharedFields([first, ...others]: readonly List[]): readonly string[] | undefined {
  if (first.source.fields) return [...new Set([first, ...others].flatMap(fieldNamesOf))];
  return first.length > 0 && first.value(0).isRow ? [] : undefined;
}

/** Several lists as one, in their order. */
export function concat(lists: readonly List[]): List {
  const { isNamed } = lists[0];
  if (lists.some((list) => list.isNamed !== isNamed && list.length > 0)) {
    throw new CollateError("An object's members and the items of a list cannot be put together.");
  }
  let length = 0;
  const ends = lists.map((list) => (length += list.length));
  const valueAt = (position: number): ReturnType<List['value']> => {
    const at = countBelow(ends, position + 1);
    return lists[at].value(position - ends[at] + lists[at].length);
  };
  return List.build(length, valueAt, { ...lists[0].source, isNamed, fields: sharedFields(lists) });
}
