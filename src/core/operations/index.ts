import { CollateError } from '../errors';
import { quoted } from '../text/phrases';
import type { Operation } from './definition';
import { count } from './duplicates/count';
import { duplicates } from './duplicates/duplicates';
import { mostCommon } from './duplicates/mostCommon';
import { occurring } from './duplicates/occurring';
import { similar } from './duplicates/similar';
import { unify } from './duplicates/unify';
import { unique } from './duplicates/unique';
import { combinations } from './lists/combinations';
import { commonToMost } from './lists/commonToMost';
import { compare } from './lists/compare';
import { difference } from './lists/difference';
import { interleave } from './lists/interleave';
import { intersect } from './lists/intersect';
import { join } from './lists/join';
import { mostOverlap } from './lists/mostOverlap';
import { symmetricDifference } from './lists/symmetricDifference';
import { union } from './lists/union';
import { update } from './lists/update';
import { zip } from './lists/zip';
import { insert } from './order/insert';
import { move } from './order/move';
import { number } from './order/number';
import { reorder } from './order/reorder';
import { restoreOrder } from './order/restoreOrder';
import { reverse } from './order/reverse';
import { shuffle } from './order/shuffle';
import { sort } from './order/sort';
import { sortByParent } from './order/sortByParent';
import { sortIndexed } from './order/sortIndexed';
import { check } from './pick/check';
import { filter } from './pick/filter';
import { first } from './pick/first';
import { indexesOf } from './pick/indexesOf';
import { last } from './pick/last';
import { max } from './pick/max';
import { min } from './pick/min';
import { nearest } from './pick/nearest';
import { partition } from './pick/partition';
import { pick } from './pick/pick';
import { slice } from './pick/slice';
import { subsetSum } from './pick/subsetSum';
import { chunk } from './shape/chunk';
import { convert } from './shape/convert';
import { describe } from './shape/describe';
import { explode } from './shape/explode';
import { fill } from './shape/fill';
import { flatten } from './shape/flatten';
import { group } from './shape/group';
import { keyBy } from './shape/keyBy';
import { neighbours } from './shape/neighbours';
import { nest } from './shape/nest';
import { omit } from './shape/omit';
import { pivot } from './shape/pivot';
import { pluck } from './shape/pluck';
import { ranges } from './shape/ranges';
import { rename } from './shape/rename';
import { set } from './shape/set';
import { split } from './shape/split';
import { summarize } from './shape/summarize';
import { transpose } from './shape/transpose';
import { unpivot } from './shape/unpivot';

/** Every operation, in the order of the menus and the reference. */
export const operations: readonly Operation[] = [
  sort,
  sortIndexed,
  restoreOrder,
  number,
  reverse,
  shuffle,
  reorder,
  sortByParent,
  move,
  insert,
  unique,
  duplicates,
  occurring,
  count,
  mostCommon,
  similar,
  unify,
  intersect,
  difference,
  symmetricDifference,
  union,
  commonToMost,
  mostOverlap,
  compare,
  join,
  update,
  interleave,
  zip,
  combinations,
  first,
  last,
  slice,
  pick,
  filter,
  partition,
  indexesOf,
  min,
  max,
  nearest,
  check,
  subsetSum,
  group,
  summarize,
  describe,
  pivot,
  unpivot,
  keyBy,
  pluck,
  set,
  rename,
  omit,
  split,
  explode,
  fill,
  chunk,
  neighbours,
  flatten,
  nest,
  transpose,
  ranges,
  convert,
];

export function findOperation(id: string): Operation {
  const found = operations.find((operation) => operation.id === id);
  if (found) return found;
  const known = operations.map((operation) => operation.id).join(', ');
  throw new CollateError(`Unknown operation ${quoted(id)}. The operations are: ${known}.`);
}
