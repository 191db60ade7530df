// Where the order of items carries meaning, and how an order is adjusted to keep that meaning.
import { Buckets } from '../algorithms/buckets';
import { orderAfterPredecessors } from '../algorithms/topological';

/**
 * What a barrier stops.
 *
 * - `sorting`: only a sort keeps to it. An array with a spread may still be reversed as a whole.
 * - `reordering`: every operation keeps to it, unless the user says where each item goes. That gives a warning.
 * - `everything`: as `reordering`, but crossing it is an error.
 */
export type Strength = 'sorting' | 'reordering' | 'everything';

/** One reason why some items of a collection must not pass each other. */
export interface Barrier {
  readonly stops: Strength;
  /** Tells the user why items were held back, as a sentence without a full stop. */
  readonly reason: string;
  /**
   * The zone of each row. Items move within their zones, and the zones stay in ascending order. A fixed item has an odd
   * zone to itself, which leaves the even zone after it free for items that a step adds there.
   *
   * `{b, a, ...x, ...y, d, c}` has the zones 0, 0, 1, 3, 4, 4, and so sorts as `{a, b, ...x, ...y, c, d}`.
   */
  readonly zones?: Uint32Array;
  /** The zone of all the items that steps add, if they do not belong where they were put. */
  readonly addedZone?: number;
  /** Pairs of rows, the lower one first, that keep their order. Other items may pass either. */
  readonly pairs?: readonly (readonly [earlier: number, later: number])[];
}

export const SPREAD_STAYS = 'No item moved past a spread such as ...rest, because that could change the meaning';

interface Cuts {
  /** Whether no other item may pass this one. */
  readonly isFixed?: (row: number) => boolean;
  /** Whether no item may cross the gap before this row. It is not asked of the first row. */
  readonly isCutBefore?: (row: number) => boolean;
}

/** The barrier that fixed items and cuts make, or none if the list has neither. */
export function barriersAt(
  length: number,
  { isFixed, isCutBefore }: Cuts,
  reason: string,
  stops: Strength = 'reordering',
): Barrier[] {
  const zones = new Uint32Array(length);
  let free = 0;
  for (let row = 0; row < length; row++) {
    if (row > 0 && isCutBefore?.(row)) free += 2;
    zones[row] = isFixed?.(row) ? (free += 2) - 1 : free;
  }
  return free > 0 ? [{ stops, reason, zones }] : [];
}

/** The zone of each position. `rows` has -1 for an item from elsewhere, which goes after its row in `anchors`. */
export function zonesAt(rows: ArrayLike<number>, { zones, addedZone }: Barrier, anchors = rows): Int32Array {
  if (!zones) return new Int32Array();
  const zoneAfter = (row: number): number => (row < 0 ? 0 : zones[row] + (zones[row] % 2));
  return Int32Array.from(rows, (row, at) => (row >= 0 ? zones[row] : (addedZone ?? zoneAfter(anchors[at]))));
}

/** The first position whose zone is lower than the one before it, or -1. */
function firstDescent(zones: Int32Array): number {
  for (let at = 1; at < zones.length; at++) if (zones[at] < zones[at - 1]) return at;
  return -1;
}

/** The positions in the order of their zones, or nothing if they are in that order already. */
export function orderByZones(zones: Int32Array): ArrayLike<number> | undefined {
  if (firstDescent(zones) < 0) return undefined;
  return new Buckets(zones, zones.reduce((highest, zone) => Math.max(highest, zone)) + 1).positions;
}

/** The pairs of a barrier as positions. A pair that has lost one of its items no longer counts. */
function pairsAt(rows: ArrayLike<number>, { pairs = [] }: Barrier): [number, number][] {
  if (pairs.length === 0) return [];
  const positions = new Map(Array.from(rows, (row, position) => [row, position]));
  return pairs.flatMap(([earlier, later]) => {
    const [first, second] = [positions.get(earlier), positions.get(later)];
    return first === undefined || second === undefined ? [] : [[first, second]];
  });
}

/** The order nearest to that of `rows` in which the pairs of all the barriers are kept, as positions. */
export function orderByPairs(rows: ArrayLike<number>, barriers: readonly Barrier[]): number[] {
  return orderAfterPredecessors(
    rows.length,
    barriers.flatMap((barrier) => pairsAt(rows, barrier)),
  );
}

/** Two rows, the lower one first, that have passed each other against a barrier. `rows` has -1 for a new item. */
export function findCrossing(rows: ArrayLike<number>, barrier: Barrier): readonly [number, number] | undefined {
  const reversed = pairsAt(rows, barrier).find(([first, second]) => first > second);
  if (reversed) return [rows[reversed[0]], rows[reversed[1]]];
  const own = Int32Array.from(rows).filter((row) => row >= 0);
  const descent = firstDescent(zonesAt(own, barrier));
  return descent < 0 ? undefined : [own[descent], own[descent - 1]];
}
