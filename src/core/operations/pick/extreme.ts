import { chooseRanked } from '../../keys/ranking';
import type { List } from '../../model/list';
import type { Notes } from '../../model/notes';
import { choice } from '../options/basic';
import { sortOptions } from '../options/comparison';
import { keys } from '../options/keys';
import { askedForRecords, type Parsed } from '../options/option';

const { as, locale, dateOrder, decimal } = sortOptions;

export const extremeOptions = {
  by: askedForRecords(keys(['What to compare by.', 'The whole item if left out.'])),
  as,
  locale,
  dateOrder,
  decimal,
  ties: choice('Which of several equal items are kept.', { all: 'All', first: 'The first' }),
};

/** The items that would come first in a sort, found in one pass. Items that lack the key never win. */
export function extreme(order: 'asc' | 'desc', list: List, options: Parsed<typeof extremeOptions>, notes: Notes): List {
  const by = options.by?.map((key) => ({
    ...key,
    order: (key.order === 'desc') === (order === 'desc') ? ('asc' as const) : ('desc' as const),
  }));
  const positions = chooseRanked(list, { ...options, by, order }, notes, (ranking) => {
    let best: number[] = [];
    for (let position = 0; position < list.length; position++) {
      if (!ranking.fits(position)) continue;
      const difference = best.length === 0 ? -1 : ranking.compare(position, best[0]);
      if (difference < 0) best = [position];
      else if (difference === 0 && options.ties === 'all') best.push(position);
    }
    return Uint32Array.from(best);
  });
  if (list.length === 1 && list.source.length === 1)
    notes.note('The list has a single item, so there was nothing to compare it with');
  return list.pick(positions);
}
