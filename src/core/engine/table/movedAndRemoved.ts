// Shows a result of lines or code against its source: what moves, what is new, and what goes.
import { longestIncreasing } from '../../algorithms/increasing';
import { rowIn } from '../../model/collection';
import type { Grouping } from '../../model/grouping';
import { List } from '../../model/list';
import { rowsIn } from '../run/targets';
import type { Part } from './parts';
import type { Change } from './types';

/** Built items must each be made to learn where they came from, which takes too long for more than these. */
export const MAX_TRACED_ITEMS = 50_000;

/** A longer run of removed items is folded, or the few lines that a filter keeps could not be found among them. */
const MAX_UNFOLDED_RUN = 20;

const CHANGES = [undefined, 'moved', 'added', 'removed'] as const satisfies (Change | undefined)[];
const [, MOVED, ADDED, REMOVED] = CHANGES.keys();

function longRemovedRuns(changes: Uint8Array): Grouping {
  const starts: number[] = [];
  const sizes: number[] = [];
  for (let start = changes.indexOf(REMOVED), end; start >= 0; start = changes.indexOf(REMOVED, end)) {
    for (end = start; changes[end] === REMOVED;) end++;
    if (end - start <= MAX_UNFOLDED_RUN) continue;
    starts.push(start);
    sizes.push(end - start);
  }
  return { count: starts.length, startOf: (at) => starts[at], sizeOf: (at) => sizes[at], titleOf: () => 'Removed' };
}

/**
 * The part with the dropped items back in their places, and with as few items marked as moved as explain the new order.
 * If `a b c d` becomes `d a c`, it shows `d` as moved, `a`, `b` as removed, and `c`.
 */
export function withMovedAndRemoved(part: Part, { foldsLongRuns }: { foldsLongRuns: boolean }): Part {
  const { target, list } = part;
  const { collection } = target;
  const isOwn = list.source === collection;
  if (!isOwn && list.length > MAX_TRACED_ITEMS) return part;
  const rows = isOwn ? list.rows : Int32Array.from(list.rows, (_, at) => rowIn(collection, list.value(at)));
  // A result that has nothing in common with its source, such as a list of indexes, is not a change of it.
  if (!isOwn && rows.every((row) => row < 0)) return part;

  const stays = longestIncreasing(rows);
  const isPresent = new Uint8Array(collection.length);
  for (const row of rows) if (row >= 0) isPresent[row] = 1;
  const removed = rowsIn(target).filter((row) => isPresent[row] === 0);
  const changes = new Uint8Array(rows.length + removed.length);
  // For a removed item this holds its row in the source, and for any other its position in the result.
  const places = new Uint32Array(changes.length);
  let [shown, taken] = [0, 0];
  const showRemovedBefore = (row: number): void => {
    for (; taken < removed.length && removed[taken] < row; shown++) {
      changes[shown] = REMOVED;
      places[shown] = removed[taken++];
    }
  };
  for (let position = 0; position < rows.length; position++) {
    if (stays[position]) showRemovedBefore(rows[position]);
    else changes[shown] = rows[position] < 0 ? ADDED : MOVED;
    places[shown++] = position;
  }
  showRemovedBefore(Infinity);

  const isRemoved = (at: number): boolean => changes[at] === REMOVED;
  return {
    target,
    list: isOwn
      ? List.over(
          collection,
          places.map((place, at) => (isRemoved(at) ? place : rows[place])),
        )
      : List.build(places.length, (at) => (isRemoved(at) ? collection.value(places[at]) : list.value(places[at]))),
    changeAt: (at) => CHANGES[changes[at]],
    ...(foldsLongRuns ? { headings: longRemovedRuns(changes), startsFolded: true } : { keptCount: list.length }),
  };
}
