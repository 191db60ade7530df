import { Buckets, tally } from '../../algorithms/buckets';
import { WHOLE_ITEM } from '../../keys/key';
import { checkResultSize, MAX_BUILT_ITEMS } from '../../limits';
import { List } from '../../model/list';
import { defineOperation, gave } from '../definition';
import { choice } from '../options/basic';
import { matchingOptions } from '../options/lists';
import { asked } from '../options/option';
import { incomingLists, matchLists, onlyOther, otherKeys } from './match';
import { Merger } from './merger';

const NONE = -1;

export const join = defineOperation({
  id: 'join',
  title: 'Join with Another List…',
  shortTitle: 'Join with Another List',
  family: 'lists',
  help: 'Merges each item with every item of the other list that has its key. If both lists have a field of the same name, the one from the other list gets the suffix `_2`.',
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
    const other = onlyOther(context);
    const { ids, count } = matchLists([list, other], options, context);
    const partners = new Buckets(ids[1], count);
    const own = tally(ids[0], count);
    const matchesOf = (id: number): number => (id < 0 ? 0 : partners.size(id));
    const strays =
      options.kind === 'full' ? [...ids[1].keys()].filter((at) => ids[1][at] < 0 || own[ids[1][at]] === 0) : [];
    const size = ids[0].reduce((sum, id) => sum + (matchesOf(id) || Number(options.kind !== 'inner')), strays.length);
    // A join that only looks values up is never larger than its input, however large that is.
    checkResultSize(size, Math.max(MAX_BUILT_ITEMS, list.length + other.length));

    const [left, right] = [new Int32Array(size).fill(NONE), new Int32Array(size).fill(NONE)];
    let at = 0;
    ids[0].forEach((id, position) => {
      if (matchesOf(id) === 0 && options.kind !== 'inner') left[at++] = position;
      if (matchesOf(id) === 0) return;
      left.fill(position, at, at + partners.size(id));
      right.set(partners.members(id), at);
      at += partners.size(id);
    });
    right.set(strays, at);

    const [incoming] = incomingLists(list, context);
    const merger = new Merger(
      { list, keys: options.by ?? [WHOLE_ITEM] },
      { list: other, keys: otherKeys(list, other, options) },
    );
    return List.build(
      size,
      (row) =>
        merger.merge(
          left[row] === NONE ? undefined : list.value(left[row]),
          right[row] === NONE ? undefined : incoming.value(right[row]),
        ),
      { fields: merger.fields, isNamed: list.isNamed && other.isNamed },
    );
  },
});
