import { sameIndexes, sequence } from '../algorithms/indexes';
import type { Compare } from '../algorithms/select';
import type { Column } from '../model/column';
import type { List } from '../model/list';
import { NO_NOTES, type Notes } from '../model/notes';
import { childrenOf } from '../model/value';
import { ambiguousDateError } from '../types/assumptions';
import { keyColumns, columnOptionsFor } from './extract';
import { isWholeItem, WHOLE_ITEM, withDefaults, type Key, type OrderName, type SortOptions } from './key';
import { rankKey, type KeyRanking } from './keyRanking';
import { shownKeys } from './shown';

export interface RankingOptions extends SortOptions {
  readonly by?: readonly Key[];
}

/** The order of a list's items by all of their keys. */
export interface Ranking {
  /** Zero for items whose keys tie. */
  readonly compare: Compare;
  /** Whether the item's first key is present and of the right type. */
  fits(position: number): boolean;
  /** Sorts ascending positions. Ties keep their order, in a descending sort too. */
  sort(positions: Uint32Array): Uint32Array;
}

function combine(keys: readonly KeyRanking[]): Ranking {
  const compare: Compare = (a, b) => {
    for (const key of keys) {
      const difference = key.compare(a, b);
      if (difference !== 0) return difference;
    }
    return 0;
  };
  return {
    compare,
    fits: (position) => keys[0].tiers[position] < keys[0].misfitTier,
    // Sort by the last key first. Each pass is stable, so ties in an earlier key keep the order of the later keys.
    sort: (positions) => keys.reduceRight((sorted, key) => key.sort(sorted), positions),
  };
}

/**
 * The keys when `by` is left out. A table is sorted by its first column, read as its own type, and then by whole rows.
 */
function defaultKeys(list: List, { as = 'auto' }: SortOptions): Key[] {
  const first = list.length > 0 ? list.value(0) : undefined;
  const isWideRow = first?.isRow && childrenOf(first).length > 1;
  return isWideRow && as !== 'length' && as !== 'codepoint' ? [{ field: 1 }, { as: 'auto' }] : [WHOLE_ITEM];
}

const TEXT_ORDERS: readonly OrderName[] = ['natural', 'alphabetical', 'codepoint', 'length'];

/** Some sources have better keys than their whole items, such as the time that starts a log entry. */
function ownKeys({ source, rows }: List, { as = 'auto', ranks }: Key): Column | undefined {
  return source.meaning?.sortKeys?.(rows, !TEXT_ORDERS.includes(as) && !ranks);
}

/** A key only compares items that tie in the keys before it, so sorting by currency and then by price mixes no units. */
function noteUnitsAmongTies(earlier: Ranking, length: number, noteMixedUnits: (ties: Uint32Array) => boolean): void {
  const sorted = earlier.sort(sequence(length));
  for (let start = 0, end = 1; start < length; start = end++) {
    while (end < length && earlier.compare(sorted[start], sorted[end]) === 0) end++;
    if (noteMixedUnits(sorted.subarray(start, end))) return;
  }
}

/**
 * Chooses positions with the list's ranking. Dates that could be day-first or month-first are tried both
 * ways, and are an error only if that changes the choice. Other guesses are tried likewise, and give a note.
 */
export function chooseRanked(
  list: List,
  options: RankingOptions,
  notes: Notes,
  choose: (ranking: Ranking) => Uint32Array,
): Uint32Array {
  const keys = (options.by ?? defaultKeys(list, options)).map((key) => withDefaults(key, options));
  const columns = keyColumns(list, keys, notes).map(
    (column, at) => (isWholeItem(keys[at]) ? ownKeys(list, keys[at]) : undefined) ?? shownKeys(list, keys[at], column),
  );
  const readings = keys.map((key) => columnOptionsFor(list, key));
  const rankings = keys.map((key, at) => rankKey(key, columns[at], readings[at], notes));
  const chosen = choose(combine(rankings));
  rankings.forEach(({ order: { guess, noteMixedUnits } }, at) => {
    if (noteMixedUnits) noteUnitsAmongTies(combine(rankings.slice(0, at)), list.length, noteMixedUnits);
    if (!guess) return;
    const { otherReading } = guess;
    const other = rankKey(
      { ...keys[at], ...otherReading },
      columns[at],
      { ...readings[at], ...otherReading },
      NO_NOTES,
    );
    if (!sameIndexes(chosen, choose(combine(rankings.with(at, other))))) guess.report();
  });

  const ambiguousDate = rankings.find(({ order }) => order.ambiguousDate !== undefined)?.order.ambiguousDate;
  if (ambiguousDate === undefined) return chosen;
  const monthFirst = rankings.map((ranking, at) =>
    ranking.order.ambiguousDate === undefined
      ? ranking
      : rankKey(keys[at], columns[at], { ...readings[at], assumedDateOrder: 'mdy' }, notes),
  );
  if (sameIndexes(chosen, choose(combine(monthFirst)))) return chosen;
  throw ambiguousDateError(ambiguousDate);
}
