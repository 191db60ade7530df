import { CollateError } from '../errors';
import { quoted } from '../text/phrases';
import type { Operation } from './definition';
import { unique } from './duplicates/unique';
import { intersect } from './lists/intersect';
import { restoreOrder } from './order/restoreOrder';
import { sort } from './order/sort';
import { sortIndexed } from './order/sortIndexed';
import { first } from './pick/first';
import { last } from './pick/last';
import { convert } from './shape/convert';
import { group } from './shape/group';

/** Every operation, in the order of the menus and the reference. */
export const operations: readonly Operation[] = [
  sort,
  sortIndexed,
  restoreOrder,
  unique,
  intersect,
  first,
  last,
  group,
  convert,
];

export function findOperation(id: string): Operation {
  const found = operations.find((operation) => operation.id === id);
  if (found) return found;
  const known = operations.map((operation) => operation.id).join(', ');
  throw new CollateError(`Unknown operation ${quoted(id)}. The operations are: ${known}.`);
}
