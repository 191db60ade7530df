import type { Identities } from '../../algorithms/hash';

/** For each id, how many of the lists have it. */
export function listsHaving({ ids, count }: Identities): Uint32Array {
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

/** The ids of all the lists, one list after another. */
export function joinedIds({ ids }: Identities): Int32Array {
  const all = new Int32Array(ids.reduce((sum, one) => sum + one.length, 0));
  ids.reduce((offset, one) => {
    all.set(one, offset);
    return offset + one.length;
  }, 0);
  return all;
}
