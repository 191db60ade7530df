import { sequence } from '../../algorithms/indexes';
import { chooseRanked, type Ranking } from '../../keys/ranking';
import { concat } from '../../model/concat';
import { plural } from '../../text/phrases';
import { defineOperation } from '../definition';
import { incomingLists } from '../lists/match';
import { integer } from '../options/basic';
import { base, gapAt } from '../options/indexes';
import { otherLists } from '../options/lists';
import { asked } from '../options/option';
import { sortingOptions } from './sorting';

/** Puts each added item before the first existing item that sorts after it. The existing items keep their order. */
function merge(ranking: Ranking, ownCount: number, addedCount: number): Uint32Array {
  const added = ranking.sort(sequence(addedCount, ownCount));
  let own = 0;
  let next = 0;
  return new Uint32Array(ownCount + addedCount).map(() =>
    next < addedCount && (own === ownCount || ranking.compare(added[next], own) < 0) ? added[next++] : own++,
  );
}

export const insert = defineOperation({
  id: 'insert',
  title: 'Insert Another List…',
  family: 'order',
  help: 'Adds the items of other lists at the index `at`. Without `at`, each goes where it belongs in sorted order.',
  resultName: 'with insertions',
  options: {
    with: otherLists('The items to add.'),
    at: asked(integer(['The index to insert at.', 'If left out, each item goes where it belongs in sorted order.'])),
    ...sortingOptions,
    by: asked(sortingOptions.by, (inspection, answers) => inspection.hasRecords && answers.at === undefined),
    order: asked(sortingOptions.order, (_, answers) => answers.by !== undefined && !Array.isArray(answers.by)),
    base,
  },
  example: { format: 'json', text: '[1, 4]', options: { with: { text: '[5, 2]' } }, result: '[1, 2, 4, 5]' },
  summary: ({ before, after, noun }) => `Inserted ${plural(after - before, noun)}`,
  run(list, options, context) {
    const all = concat([list, ...context.others]);
    const written = concat([list, ...incomingLists(list, context)]);
    const added = all.length - list.length;
    if (options.at === undefined)
      return written.pick(chooseRanked(all, options, context, (ranking) => merge(ranking, list.length, added)));
    const gap = gapAt(options.at, options.base, list.length);
    return written.pick([...sequence(gap), ...sequence(added, list.length), ...sequence(list.length - gap, gap)]);
  },
});
