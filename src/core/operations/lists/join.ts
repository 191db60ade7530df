import { Buckets, tally } from '../../algorithms/buckets';
import { totalLength } from '../../algorithms/indexes';
import type { KeyNumbers } from '../../algorithms/keyNumbers';
import { CollateError } from '../../errors';
import { WHOLE_ITEM } from '../../keys/key';
import { checkResultSize, MAX_BUILT_ITEMS } from '../../limits';
import { List } from '../../model/list';
import type { Notes } from '../../model/notes';
import { plural } from '../../text/phrases';
import { defineOperation, gave } from '../definition';
import { choice } from '../options/basic';
import { matchingOptions } from '../options/lists';
import { asked } from '../options/option';
import { incomingLists, matchLists, otherKeys } from './match';
import { Merger } from './merger';

const NONE = -1;

/** For each record of the join of two lists, the position of its item in either list, or `NONE`. */
function pairUp(
  { ids, count }: KeyNumbers,
  kind: 'inner' | 'left' | 'full',
  limit: number,
): { left: Int32Array; right: Int32Array } {
  const partners = new Buckets(ids[1], count);
  const own = tally(ids[0], count);
  const matchesOf = (id: number): number => (id < 0 ? 0 : partners.size(id));
  const strays = kind === 'full' ? [...ids[1].keys()].filter((at) => ids[1][at] < 0 || own[ids[1][at]] === 0) : [];
  const size = ids[0].reduce((sum, id) => sum + (matchesOf(id) || Number(kind !== 'inner')), strays.length);
  checkResultSize(size, limit);

  const [left, right] = [new Int32Array(size).fill(NONE), new Int32Array(size).fill(NONE)];
  let at = 0;
  ids[0].forEach((id, position) => {
    if (matchesOf(id) === 0 && kind !== 'inner') left[at++] = position;
    if (matchesOf(id) === 0) return;
    left.fill(position, at, at + partners.size(id));
    right.set(partners.members(id), at);
    at += partners.size(id);
  });
  right.set(strays, at);
  return { left, right };
}

/** An inner join drops the items without a partner, which is easy to miss in a long list. */
function noteDropped(kind: string, [own, other]: readonly Int32Array[], count: number, { note }: Notes): void {
  if (kind !== 'inner') return;
  const partners = tally(other, count);
  const dropped = own.reduce((sum, id) => sum + Number(id < 0 || partners[id] === 0), 0);
  const cause = `Left out ${plural(dropped, 'item')} with no match in the other list`;
  if (dropped > 0) note(`${cause}; set kind to left to keep all`, `${cause}; a left join keeps all`);
}

export const join = defineOperation({
  id: 'join',
  title: 'Join with Another List…',
  family: 'lists',
  help: 'Merges each item with every item of the other list that has its key. If both lists have a field of the same name, the one from the other list gets the suffix `_2`. Several other lists are joined one after another.',
  resultName: 'joined',
  opensNewDocument: true,
  reshapes: true,
  options: {
    ...matchingOptions,
    kind: asked(
      choice('Which items stay.', {
        inner: 'Inner: only those that match',
        left: 'Left: all of this list',
        full: 'Full: all of both lists',
      }),
    ),
  },
  mayExplode: () => true,
  example: {
    format: 'csv',
    text: 'id,a\n1,x\n2,y',
    options: { by: 'id', kind: 'left', with: { text: 'id,b\n1,z' } },
    result: 'id,a,b\n1,x,z\n2,y,',
  },
  summary: gave('Joined into', 'record'),
  run(list, options, context) {
    const { others } = context;
    if (others.length === 0) throw new CollateError('A join needs at least two lists.');
    // The keys are read once, from the lists as they were given. A merged record may no longer yield its key.
    const { ids, count } = matchLists([list, ...others], options, context);
    // A join that only looks values up is never larger than its input, however large that is.
    const limit = Math.max(MAX_BUILT_ITEMS, totalLength(ids));
    let joined = list;
    let joinedIds = ids[0];
    incomingLists(list, context).forEach((incoming, at) => {
      const [own, ownIds, other, otherIds] = [joined, joinedIds, others[at], ids[at + 1]];
      const { left, right } = pairUp({ ids: [ownIds, otherIds], count }, options.kind, limit);
      noteDropped(options.kind, [ownIds, otherIds], count, context);
      const merger = new Merger(
        { list: own, keys: options.by ?? [WHOLE_ITEM] },
        { list: other, keys: otherKeys(list, other, options) },
      );
      joinedIds = left.map((position, row) => (position === NONE ? otherIds[right[row]] : ownIds[position]));
      joined = List.build(
        left.length,
        (row) =>
          merger.merge(
            left[row] === NONE ? undefined : own.value(left[row]),
            right[row] === NONE ? undefined : incoming.value(right[row]),
          ),
        { fields: merger.fields, isNamed: own.isNamed && other.isNamed },
      ).withRecords(() => merger.records(incoming, left, right));
    });
    return joined;
  },
});
