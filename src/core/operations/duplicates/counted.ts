import { sequence } from '../../algorithms/indexes';
import { named, numberValue, record, rowOf } from '../../model/construct';
import type { List } from '../../model/list';
import type { Value } from '../../model/value';
import type { StepContext } from '../definition';
import type { DistinctKeyOptions } from '../distinctKeys';
import type { Groups } from '../groups';
import { nameFor, tracedTo } from '../records';

/** The ids of the groups, largest group first. Groups of equal size stay in order of first appearance. */
export function byFrequency(groups: Groups): Uint32Array {
  return sequence(groups.count).sort((a, b) => groups.size(b) - groups.size(a) || a - b);
}

/** Makes `{value, count}` records. Where values cannot nest, several keys become a column each. */
export function counter(
  list: List,
  groups: Groups,
  { by = [] }: DistinctKeyOptions,
  { canNestLists }: StepContext,
): (id: number, ...more: [string, Value][]) => Value {
  const keyOf = (id: number): Value =>
    canNestLists || by.length < 2
      ? groups.key(id)
      : rowOf(
          groups.keyParts(id).map((part, at) => named(nameFor(list, by[at]), part)),
          { isNamed: true },
        );
  return (id, ...more) =>
    tracedTo(() => groups.items(id), record([['value', keyOf(id)], ['count', numberValue(groups.size(id))], ...more]));
}
