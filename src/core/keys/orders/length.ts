import { sortByDoubles } from '../../algorithms/radix';
import { childrenOf, Kind } from '../../model/value';
import { countCodePoints } from '../../text/characters';
import { searchableText } from '../extract';
import type { Order, OrderInput } from './order';

/** Text by its code points, arrays and objects by their number of children. */
export function lengthOrder({ column }: OrderInput): Order {
  const lengths = Uint32Array.from(column.kinds, (kind: Kind, position) => {
    const container = kind >= Kind.Array ? column.containers[position] : undefined;
    if (!container) return countCodePoints(column.text, column.starts[position], column.ends[position]);
    return container.isRow ? countCodePoints(searchableText(container)) : childrenOf(container).length;
  });
  return {
    compare: (a, b) => lengths[a] - lengths[b],
    sort: (positions, isDescending) => sortByDoubles(lengths, positions, isDescending),
  };
}
