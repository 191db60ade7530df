// Holds the result of every step to the barriers of the lists that its items came from. No operation has to ask for this.
import { cached } from '../algorithms/cached';
import { isAscending } from '../algorithms/indexes';
import { findCrossing, orderByPairs, orderByZones, zonesAt, type Barrier } from './barriers';
import { rowIn, type Collection } from './collection';
import type { List } from './list';
import { markerBarriers, markersAmong, type PlacedMarker } from './markedItems';
import type { Notes } from './notes';
import type { ItemTexts, Origin } from './value';

const knownMarkers = new WeakMap<ItemTexts, readonly PlacedMarker[]>();

export function markersOf(collection: Collection): readonly PlacedMarker[] {
  return cached(knownMarkers, collection, markersAmong);
}

/** Those that the reader found, and those that markers make in any format. */
export function barriersOf(collection: Collection): Barrier[] {
  return [...(collection.meaning?.barriers ?? []), ...markerBarriers(collection.length, markersOf(collection))];
}

/** For each item of a list, the row of the collection that it stands for, or -1. */
export function rowsFrom(collection: Collection, list: List): ArrayLike<number> {
  if (list.source === collection) return list.rows;
  return Int32Array.from(list.rows, (_, position) => rowIn(collection, list.value(position)));
}

/** Makes a function that gives the position which an item of the result had in the input, if it was there. */
function positionFinder(input: List, result: List): (position: number) => number | undefined {
  if (input.source === result.source) {
    const positions = new Int32Array(input.source.length).fill(-1);
    input.rows.forEach((row, position) => (positions[row] = position));
    return (position) => (positions[result.rows[position]] < 0 ? undefined : positions[result.rows[position]]);
  }
  const positions = new Map<ItemTexts, Map<number, number>>();
  for (let position = 0; position < input.length; position++) {
    const { item } = input.value(position);
    if (item && !positions.get(item.collection)?.set(item.row, position))
      positions.set(item.collection, new Map([[item.row, position]]));
  }
  const find = (item?: Origin): number | undefined => item && positions.get(item.collection)?.get(item.row);
  return (position) => find(result.value(position).item);
}

function isReordered(input: List, result: List): boolean {
  const formerPosition = positionFinder(input, result);
  return !isAscending(Uint32Array.from(Array.from(result.rows, (_, at) => formerPosition(at) ?? []).flat()));
}

/** The step that built each list's source. */
const builders = new WeakMap<object, { readonly input: List; readonly result: List }>();

/**
 * As `rowsFrom`, but an item from elsewhere has the row that it followed when a step added it. That keeps it on its side
 * of a barrier, whatever later steps do to its neighbours.
 */
export function anchorsFrom(collection: Collection, list: List): ArrayLike<number> {
  if (list.source === collection) return list.rows;
  const { input, result = list } = builders.get(list.source) ?? {};
  const [before, formerPosition] = input ? [anchorsFrom(collection, input), positionFinder(input, result)] : [];
  const own = rowsFrom(collection, result);
  const anchors = new Int32Array(list.source.length);
  let last = -1;
  result.rows.forEach((row, at) => {
    anchors[row] = last = own[at] >= 0 ? own[at] : (before?.[formerPosition?.(at) ?? -1] ?? last);
  });
  return Int32Array.from(list.rows, (row) => anchors[row]);
}

function orderWithinZones(list: List, collection: Collection, barrier: Barrier): ArrayLike<number> | undefined {
  return barrier.zones && orderByZones(zonesAt(rowsFrom(collection, list), barrier, anchorsFrom(collection, list)));
}

function withinPairs(result: List, collection: Collection, barriers: readonly Barrier[], { note }: Notes): List {
  const paired = barriers.filter(({ pairs }) => pairs);
  const rows = paired.length > 0 ? rowsFrom(collection, result) : [];
  const broken = paired.filter((barrier) => findCrossing(rows, barrier));
  for (const { reason } of broken) note(reason);
  return broken.length > 0 ? result.pick(orderByPairs(rows, paired)) : result;
}

interface StepOrdering {
  /** The list that the step was given. */
  readonly input: List;
  /** The collections that its items may have come from. */
  readonly origins: readonly Collection[];
  readonly isSort: boolean;
}

/** Changes the order of a step's result as little as the barriers need, and says why where it does. */
export function withinBarriers(result: List, { input, origins, isSort }: StepOrdering, notes: Notes): List {
  const isNew = !builders.has(result.source) && !origins.some((origin) => origin === result.source);
  if (isNew && result.source !== input.source) builders.set(result.source, { input, result });
  // Most steps only drop items. Then no time goes into looking for markers.
  if (!isSort && result.source === input.source && isAscending(result.rows) && isAscending(input.rows)) return result;
  const applying = origins.map((origin) => barriersOf(origin).filter(({ stops }) => isSort || stops !== 'sorting'));
  // If an earlier step crossed a barrier on request, a step that moves nothing must not undo that.
  if (applying.flat().length === 0 || (!isSort && !isReordered(input, result))) return result;
  let held = result;
  origins.forEach((origin, at) => {
    for (const barrier of applying[at]) {
      const order = orderWithinZones(held, origin, barrier);
      if (!order) continue;
      held = held.pick(order);
      notes.note(barrier.reason);
    }
    held = withinPairs(held, origin, applying[at], notes);
  });
  return held;
}

/** The notes about held items that a later step has made untrue, by crossing the barrier on request. */
export function outdatedReasons(list: List, collection: Collection): string[] {
  return barriersOf(collection)
    .filter((one) => orderWithinZones(list, collection, one) ?? findCrossing(rowsFrom(collection, list), one))
    .map(({ reason }) => reason);
}
