import { sequence } from '../../algorithms/indexes';
import { named, numberValue, record, rowOf } from '../../model/construct';
import type { List } from '../../model/list';
import type { Value } from '../../model/value';
import type { StepContext } from '../definition';
import type { DistinctKeyOptions } from '../distinctKeys';
import type { Groups } from '../groups';
import { hasNamedKey, nameFor, namesFor, tracedTo } from '../records';

/** The ids of the groups, largest group first. Groups of equal size stay in order of first appearance. */
export function byFrequency(groups: Groups): Uint32Array {
  return sequence(groups.count).sort((a, b) => groups.size(b) - groups.size(a) || a - b);
}

/** Makes `{value, count}` records. Keys become a field each if one has a name, or if several cannot nest. */
export function counter(
  list: List,
  groups: Groups,
  { by = [], members }: DistinctKeyOptions & { readonly members?: boolean },
  { canNestLists }: StepContext,
): (id: number, ...more: [string, Value][]) => Value {
  const keyOf = (id: number): Value =>
    canNestLists || by.length < 2
      ? groups.key(id)
      : rowOf(
          groups.keyParts(id).map((part, at) => named(nameFor(list, by[at]), part)),
          { isNamed: true },
        );
  const names = hasNamedKey(by) ? namesFor(list, by, members ? ['count', 'items'] : ['count']) : undefined;
  const keyFields = (id: number): [string, Value][] =>
    names ? groups.keyParts(id).map((part, at) => [names[at], part]) : [['value', keyOf(id)]];
  return (id, ...more) =>
    tracedTo(() => groups.items(id), record([...keyFields(id), ['count', numberValue(groups.size(id))], ...more]));
}
