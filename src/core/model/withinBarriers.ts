// Holds the result of every step to the barriers of the lists that its items came from. No operation has to ask for this.
import { isAscending } from '../algorithms/indexes';
import { findCrossing, orderByPairs, orderByZones, zonesAt, type Barrier } from './barriers';
import type { List } from './list';
import { markerBarriers, markersAmong, type PlacedMarker } from './markedItems';
import type { Notes } from './notes';
import type { ItemTexts, Origin } from './value';

const knownMarkers = new WeakMap<ItemTexts, readonly PlacedMarker[]>();

export function markersOf(collection: ItemTexts): readonly PlacedMarker[] {
  const markers = knownMarkers.get(collection) ?? markersAmong(collection);
  knownMarkers.set(collection, markers);
  return markers;
}

/** Those that the reader found, and those that markers make in any format. */
export function barriersOf(collection: ItemTexts): Barrier[] {
  return [...(collection.barriers ?? []), ...markerBarriers(collection.length, markersOf(collection))];
}

function isSourceOf({ source }: List, collection: object): boolean {
  return source === collection;
}

/** For each item of a list, the row of the collection that it stands for, or -1. */
export function rowsFrom(collection: ItemTexts, list: List): ArrayLike<number> {
  if (isSourceOf(list, collection)) return list.rows;
  return Int32Array.from(list.rows, (_, position) => {
    const { item } = list.value(position);
    return item?.collection === collection ? item.row : -1;
  });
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

/** An item from another list keeps to the zone that it was in before the step. */
function withinZones(result: List, input: List, collection: ItemTexts, zones: Uint32Array): List {
  let formerZone: ((position: number) => number | undefined) | undefined;
  if (!isSourceOf(result, collection)) {
    const [before, formerPosition] = [zonesAt(rowsFrom(collection, input), zones), positionFinder(input, result)];
    formerZone = (position) => before[formerPosition(position) ?? -1] as number | undefined;
  }
  const order = orderByZones(zonesAt(rowsFrom(collection, result), zones, formerZone));
  return order ? result.pick(order) : result;
}

function withinPairs(result: List, collection: ItemTexts, barriers: readonly Barrier[], { note }: Notes): List {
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
  readonly origins: readonly ItemTexts[];
  readonly isSort: boolean;
}

/** Changes the order of a step's result as little as the barriers need, and says why where it does. */
export function withinBarriers(result: List, { input, origins, isSort }: StepOrdering, notes: Notes): List {
  // Most steps only drop items. Then no time goes into looking for markers.
  if (!isSort && result.source === input.source && isAscending(result.rows) && isAscending(input.rows)) return result;
  const applying = origins.map((origin) => barriersOf(origin).filter(({ stops }) => isSort || stops !== 'sorting'));
  // If an earlier step crossed a barrier on request, a step that moves nothing must not undo that.
  if (applying.flat().length === 0 || (!isSort && !isReordered(input, result))) return result;
  let held = result;
  origins.forEach((origin, at) => {
    for (const { zones, reason } of applying[at]) {
      const before = held;
      if (zones) held = withinZones(held, input, origin, zones);
      if (held !== before) notes.note(reason);
    }
    held = withinPairs(held, origin, applying[at], notes);
  });
  return held;
}
