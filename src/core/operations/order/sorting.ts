import { sequence } from '../../algorithms/indexes';
import { chooseRanked, type RankingOptions } from '../../keys/ranking';
import type { List } from '../../model/list';
import type { Notes } from '../../model/notes';
import type { Value } from '../../model/value';
import { sortOptions } from '../options/comparison';
import { keys } from '../options/keys';
import { asked, askedForRecords } from '../options/option';

/** Plain values are sorted without a question; records need a key and a direction. */
export const sortingOptions = {
  by: askedForRecords(keys('What to sort by. The whole item if left out.', { sorts: true })),
  ...sortOptions,
  order: asked(sortOptions.order, (facts, answers) => facts.hasRecords && !Array.isArray(answers.by)),
};

/** The order without any member passing a spread, which would change which of them wins. */
export function withinSpreads(order: readonly number[], members: readonly Value[]): readonly number[] {
  let run = 0;
  const runs = members.map(({ isSpread }) => (isSpread ? (run += 2) - 1 : run));
  return run === 0 ? order : order.toSorted((a, b) => runs[a] - runs[b]);
}

export function sorted(list: List, options: RankingOptions, notes: Notes): List {
  const order = chooseRanked(list, options, notes, (ranking) => ranking.sort(sequence(list.length)));
  if (!list.source.hasSpreads) return list.pick(order);
  notes.note('Sorted the members on each side of a spread apart');
  return list.pick(withinSpreads([...order], list.values()));
}
