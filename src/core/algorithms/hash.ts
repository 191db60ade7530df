import type { Column } from '../model/column';

/** Equal keys share an id. Ids count from 0 in order of first appearance; -1 equals nothing. */
export interface Identities {
  /** One array for each list. */
  readonly ids: readonly Int32Array[];
  readonly count: number;
}

const FNV_PRIME = 0x01000193;

function tableMask(keys: number): number {
  return 2 ** Math.ceil(Math.log2(keys * 1.5 + 2)) - 1;
}

function totalLength(lists: readonly { readonly length: number }[]): number {
  return lists.reduce((sum, list) => sum + list.length, 0);
}

function scramble(hash: number): number {
  const mixed = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  return mixed ^ (mixed >>> 13);
}

function hashKey({ text, starts, ends, kinds }: Column, position: number): number {
  let hash = Math.imul(kinds[position] + 1, FNV_PRIME);
  for (let at = starts[position], end = ends[position]; at < end; at++) {
    hash = Math.imul(hash ^ text.charCodeAt(at), FNV_PRIME);
  }
  return scramble(hash);
}

function sameKey(a: Column, aPosition: number, b: Column, bPosition: number): boolean {
  const aStart = a.starts[aPosition];
  const bStart = b.starts[bPosition];
  const length = a.ends[aPosition] - aStart;
  if (length !== b.ends[bPosition] - bStart || a.kinds[aPosition] !== b.kinds[bPosition]) return false;
  for (let at = 0; at < length; at++) {
    if (a.text.charCodeAt(aStart + at) !== b.text.charCodeAt(bStart + at)) return false;
  }
  return true;
}

/** Gives keys of the same kind and text the same id, without making a string for any of them. */
export function identifySpans(columns: readonly Column[]): Identities {
  const total = totalLength(columns);
  const mask = tableMask(total);
  // Two numbers a slot, so that a probe touches one cache line: the hash, and the id plus one.
  const table = new Int32Array(2 * (mask + 1));
  const firstColumn = new Uint32Array(total);
  const firstPosition = new Uint32Array(total);
  let count = 0;
  const ids = columns.map((column, columnIndex) => {
    const found = new Int32Array(column.length);
    for (let position = 0; position < column.length; position++) {
      const hash = hashKey(column, position);
      let slot = hash & mask;
      let id = table[2 * slot + 1] - 1;
      while (
        id >= 0 &&
        !(table[2 * slot] === hash && sameKey(column, position, columns[firstColumn[id]], firstPosition[id]))
      ) {
        slot = (slot + 1) & mask;
        id = table[2 * slot + 1] - 1;
      }
      if (id < 0) {
        id = count++;
        table[2 * slot] = hash;
        table[2 * slot + 1] = id + 1;
        firstColumn[id] = columnIndex;
        firstPosition[id] = position;
      }
      found[position] = id;
    }
    return found;
  });
  return { ids, count };
}

/** The identities of two keys taken together. */
export function identifyPairs(first: Identities, second: Identities): Identities {
  const mask = tableMask(Math.min(totalLength(first.ids), first.count * second.count));
  // Three numbers a slot: the two ids, and the pair's id plus one.
  const table = new Int32Array(3 * (mask + 1));
  let count = 0;
  const ids = first.ids.map((firstIds, list) =>
    firstIds.map((a, position) => {
      const b = second.ids[list][position];
      if (a < 0 || b < 0) return -1;
      let slot = scramble(Math.imul(a, 0x9e3779b1) + b) & mask;
      while (table[3 * slot + 2] > 0 && (table[3 * slot] !== a || table[3 * slot + 1] !== b)) slot = (slot + 1) & mask;
      if (table[3 * slot + 2] === 0) {
        table[3 * slot] = a;
        table[3 * slot + 1] = b;
        table[3 * slot + 2] = ++count;
      }
      return table[3 * slot + 2] - 1;
    }),
  );
  return { ids, count };
}

/** Gives each run of equal neighbours an id of its own. */
export function identifyRuns(ids: Int32Array): Identities {
  let count = 0;
  const runs = ids.map((id, position) => {
    if (id < 0) return -1;
    return position > 0 && ids[position - 1] === id ? count - 1 : count++;
  });
  return { ids: [runs], count };
}
