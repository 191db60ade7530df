import { totalLength } from './indexes';

/** Equal keys share an id. Ids count from 0 in order of first appearance; -1 equals nothing. */
export interface KeyNumbers {
  /** One array for each list. */
  readonly ids: readonly Int32Array[];
  readonly count: number;
}

export function tableMask(keys: number): number {
  return 2 ** Math.ceil(Math.log2(keys * 1.5 + 2)) - 1;
}

export function scramble(hash: number): number {
  const mixed = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  return mixed ^ (mixed >>> 13);
}

/** Gives two items the same id if both their first keys and their second keys are equal. */
export function numberEqualPairs(first: KeyNumbers, second: KeyNumbers): KeyNumbers {
  const mask = tableMask(Math.min(totalLength(first.ids), first.count * second.count));
  // Three numbers a slot: the two ids, and the pair's id plus one.
  const table = new Int32Array(3 * (mask + 1));
  let count = 0;
  const ids = first.ids.map((firstIds, list) => {
    const secondIds = second.ids[list];
    const found = new Int32Array(firstIds.length).fill(-1);
    for (let position = 0; position < found.length; position++) {
      const a = firstIds[position];
      const b = secondIds[position];
      if (a < 0 || b < 0) continue;
      let slot = scramble(Math.imul(a, 0x9e3779b1) + b) & mask;
      while (table[3 * slot + 2] > 0 && (table[3 * slot] !== a || table[3 * slot + 1] !== b)) slot = (slot + 1) & mask;
      if (table[3 * slot + 2] === 0) {
        table[3 * slot] = a;
        table[3 * slot + 1] = b;
        table[3 * slot + 2] = ++count;
      }
      found[position] = table[3 * slot + 2] - 1;
    }
    return found;
  });
  return { ids, count };
}

/** Gives each run of equal neighbours an id of its own. */
export function numberEqualRuns(ids: Int32Array): KeyNumbers {
  let count = 0;
  const runs = ids.map((id, position) => {
    if (id < 0) return -1;
    return position > 0 && ids[position - 1] === id ? count - 1 : count++;
  });
  return { ids: [runs], count };
}

/** For each id, how many of the lists have it. */
export function listsHaving({ ids, count }: KeyNumbers): Uint32Array {
  const lists = new Uint32Array(count);
  const lastSeenIn = new Int32Array(count).fill(-1);
  ids.forEach((one, list) => {
    for (const id of one) {
      if (id < 0 || lastSeenIn[id] === list) continue;
      lastSeenIn[id] = list;
      lists[id]++;
    }
  });
  return lists;
}
