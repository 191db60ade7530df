import { IndexBuffer } from '../../algorithms/indexes';
import type { Arrangement, Collection, Destination } from '../../model/collection';
import type { Section } from '../../model/list';
import type { Notes } from '../../model/notes';
import { slotsOf, type Result } from '../run/result';
import { rowsIn } from '../run/targets';

const UNSELECTED = 0;

export interface Arranged extends Arrangement {
  /** For each result, the positions of its items among the entries. It is empty unless `includesUnselected` is set. */
  readonly positions: readonly Uint32Array[];
}

/**
 * Decides which entry goes into which slot of a collection. In the source, the items that were not selected keep their
 * slots. In a new document, they are left out.
 *
 * For example, the middle three items of `[z, c, b, a, y]` are selected and sorted, so the result holds the rows 3, 2,
 * 1:
 *
 *     destination    slots        entries      positions   written as
 *     source         0 1 2 3 4    0 3 2 1 4    1 2 3       [z, a, b, c, y]
 *     newDocument    1 2 3        3 2 1                    [a, b, c]
 */
export function arrange(
  collection: Collection,
  results: readonly Result[],
  destination: Destination,
  { note }: Notes,
): Arranged {
  const lists = results.map(({ list }) => list);
  const slotsOfResults = results.map(slotsOf);
  const includesUnselected = destination === 'source' && results.some(({ target }) => target.rows);
  const entryOf = (result: number, at: number): ReturnType<Arrangement['entry']> =>
    lists[result].source === collection ? lists[result].rows[at] : lists[result].value(at);
  const sectionsAt = (positionOf: (result: number, at: number) => number): Map<number, Section> =>
    new Map(lists.flatMap((list, result) => (list.sections ?? []).map((one) => [positionOf(result, one.start), one])));

  if (!includesUnselected) {
    return {
      lists,
      includesUnselected,
      destination,
      note,
      slots: slotsOfResults[0],
      rows: lists[0].source === collection ? lists[0].rows : undefined,
      entry: (position) => entryOf(0, position),
      sections: sectionsAt((_, at) => at),
      keepsGroups: results[0].slots !== undefined,
      positions: [],
    };
  }

  // The owner of a row is the number of the result that selected it. Owners count from 1, which leaves 0 for
  // UNSELECTED.
  const ownerOfRow = new Uint32Array(collection.length + 1);
  results.forEach(({ target }, result) => {
    for (const row of rowsIn(target)) ownerOfRow[row] = result + 1;
  });
  const slots = new IndexBuffer();
  const owners = new IndexBuffer();
  const indexes = new IndexBuffer();
  const positions = lists.map((list) => new Uint32Array(list.length));
  const taken = new Uint32Array(results.length);
  const put = (row: number, owner: number, index: number): void => {
    slots.push(row);
    owners.push(owner);
    indexes.push(index);
  };
  for (let row = 0; row < collection.length; row++) {
    const owner = ownerOfRow[row];
    if (owner === UNSELECTED) put(row, owner, row);
    const result = owner - 1;
    while (owner !== UNSELECTED && slotsOfResults[result][taken[result]] === row) {
      positions[result][taken[result]] = slots.length;
      put(row, owner, taken[result]++);
    }
  }
  const [ownerAt, indexAt] = [owners.toArray(), indexes.toArray()];
  return {
    lists,
    includesUnselected,
    destination,
    note,
    slots: slots.toArray(),
    entry: (at) => (ownerAt[at] === UNSELECTED ? indexAt[at] : entryOf(ownerAt[at] - 1, indexAt[at])),
    sections: sectionsAt((result, at) => positions[result][at]),
    positions,
  };
}
