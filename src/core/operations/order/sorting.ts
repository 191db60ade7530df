import { sequence } from '../../algorithms/indexes';
import { chooseRanked, type RankingOptions } from '../../keys/ranking';
import type { List } from '../../model/list';
import type { Notes } from '../../model/notes';
import { sortOptions } from '../options/comparison';
import { keys } from '../options/keys';
import { asked, askedForRecords } from '../options/option';

/** Plain values are sorted without a question; records need a key and a direction. */
export const sortingOptions = {
  by: askedForRecords(keys('What to sort by. The whole item if left out.', { sorts: true })),
  ...sortOptions,
  order: asked(sortOptions.order, (facts, answers) => facts.hasRecords && !Array.isArray(answers.by)),
};

export function sorted(list: List, options: RankingOptions, notes: Notes): List {
  return list.pick(chooseRanked(list, options, notes, (ranking) => ranking.sort(sequence(list.length))));
}
