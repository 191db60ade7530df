import { Buckets } from '../algorithms/buckets';
import { IndexBuffer, sameIndexes } from '../algorithms/indexes';
import { lookUp } from '../algorithms/radix';
import { sortWith, type Compare } from '../algorithms/select';
import { CollateError } from '../errors';
import { isAbsent, textAt, type Column } from '../model/column';
import type { List } from '../model/list';
import type { Notes } from '../model/notes';
import { childrenOf } from '../model/value';
import { plural, quoted } from '../text/phrases';
import { keyColumns } from './extract';
import { WHOLE_ITEM, type DateOrder, type Key, type SortOptions } from './key';
import { orderFor } from './orders';
import { isBlank, type Order } from './orders/order';

/** Fewer keys than this are not worth turning into bytes. */
export const QUICK_FROM = 64;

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

/** Items are ordered by tier first, whatever the direction: `ranks`, ordinary keys, misfits, absent keys. */
interface KeyRanking {
  readonly order: Order;
  readonly tiers: Uint32Array;
  readonly misfitTier: number;
  readonly compare: Compare;
  sort(positions: Uint32Array): Uint32Array;
}

/** An exact value wins over a prefix, and a longer prefix over a shorter one. */
function rankFinder(ranks: readonly string[]): (text: string) => number {
  const byValue = new Map(ranks.map((rank, at) => [rank, at] as const).reverse());
  const lengths = [...new Set(ranks.map((rank) => rank.length))].sort((a, b) => b - a);
  return (text) => {
    for (const length of lengths) {
      const rank = byValue.get(text.slice(0, length));
      if (rank !== undefined) return rank;
    }
    return ranks.length;
  };
}

function noteMisfits(key: Key, column: Column, misfits: readonly number[], notes: Notes): void {
  if (misfits.length > 0) {
    const type = key.as === undefined || key.as === 'auto' ? 'date' : key.as;
    const example = column.containers[misfits[0]] ? '' : `, such as ${quoted(textAt(column, misfits[0]))}`;
    notes.note(`${plural(misfits.length, 'key')} did not fit the order "${type}" and went last${example}`);
  }
}

function rankKey(key: Key, column: Column, assumedDateOrder: DateOrder, notes: Notes): KeyRanking {
  const ranks = key.ranks ?? [];
  const rankOf = rankFinder(ranks);
  const misfitTier = ranks.length + 1;
  const tiers = new Uint32Array(column.length);
  const present = new IndexBuffer(column.length);
  for (let position = 0; position < column.length; position++) {
    if (isAbsent(column, position)) {
      tiers[position] = misfitTier + 1;
    } else {
      present.push(position);
      if (ranks.length > 0) tiers[position] = rankOf(textAt(column, position));
    }
  }
  const { note } = notes;
  const order = orderFor({
    column,
    positions: present.toArray(),
    options: key,
    isGuess: false,
    assumedDateOrder,
    note,
  });

  const isMisfit = new Uint8Array(column.length);
  for (const position of order.misfits ?? []) {
    isMisfit[position] = 1;
    if (tiers[position] === ranks.length) tiers[position] = misfitTier;
  }
  const unranked = order.misfits?.filter((position) => tiers[position] === misfitTier && !isBlank(column, position));
  noteMisfits(key, column, unranked ?? [], notes);

  const direction = key.order === 'desc' ? -1 : 1;
  const compare: Compare = (a, b) => {
    if (tiers[a] !== tiers[b]) return tiers[a] - tiers[b];
    if (tiers[a] >= misfitTier || isMisfit[a] + isMisfit[b] > 0) return isMisfit[a] - isMisfit[b];
    return direction * order.compare(a, b);
  };
  const sortTier = (positions: Uint32Array, tier: number): Uint32Array => {
    if (tier >= misfitTier) return positions;
    const isQuick = positions.length >= QUICK_FROM && (tier === ranks.length || !order.misfits?.length);
    return isQuick && order.sort ? order.sort(positions, direction < 0) : sortWith(positions, compare);
  };
  const sort = (positions: Uint32Array): Uint32Array => {
    if (ranks.length === 0 && present.length === column.length && !order.misfits?.length) return sortTier(positions, 0);
    const byTier = new Buckets(
      Int32Array.from(positions, (position) => tiers[position]),
      misfitTier + 2,
    );
    lookUp(byTier.positions, positions);
    for (let tier = 0; tier < byTier.count; tier++) byTier.members(tier).set(sortTier(byTier.members(tier), tier));
    return byTier.positions;
  };
  return { order, tiers, misfitTier, compare, sort };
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
    // Each pass is stable, so the first key, which goes last, has the final word.
    sort: (positions) => keys.reduceRight((sorted, key) => key.sort(sorted), positions),
  };
}

/** Rows go by their first column, read as its own type, and then by the rest. */
function defaultKeys(list: List, { as = 'auto' }: SortOptions): Key[] {
  const first = list.length > 0 ? list.value(0) : undefined;
  const isWideRow = first?.isRow && childrenOf(first).length > 1;
  return isWideRow && as !== 'length' && as !== 'codepoint' ? [{ field: 1 }, { as: 'auto' }] : [WHOLE_ITEM];
}

function withDefaults(key: Key, options: SortOptions): Key {
  return {
    ...key,
    order: key.order ?? options.order,
    as: key.as ?? options.as,
    locale: key.locale ?? options.locale,
    dateOrder: key.dateOrder ?? options.dateOrder,
    decimal: key.decimal ?? options.decimal,
    ranks: key.ranks ?? options.ranks,
  };
}

/**
 * Chooses positions with the list's ranking. Dates that could be day-first or month-first are tried both
 * ways, and are an error only if that changes the choice.
 */
export function chooseRanked(
  list: List,
  options: RankingOptions,
  notes: Notes,
  choose: (ranking: Ranking) => Uint32Array,
): Uint32Array {
  const keys = (options.by ?? defaultKeys(list, options)).map((key) => withDefaults(key, options));
  const columns = keyColumns(list, keys, notes);
  const rankings = keys.map((key, at) => rankKey(key, columns[at], 'dmy', notes));
  const chosen = choose(combine(rankings));

  const ambiguousDate = rankings.find(({ order }) => order.ambiguousDate !== undefined)?.order.ambiguousDate;
  if (ambiguousDate === undefined) return chosen;
  const monthFirst = rankings.map((ranking, at) =>
    ranking.order.ambiguousDate === undefined ? ranking : rankKey(keys[at], columns[at], 'mdy', notes),
  );
  if (sameIndexes(chosen, choose(combine(monthFirst)))) return chosen;
  throw ambiguousDateError(ambiguousDate);
}

export function ambiguousDateError(date: string): CollateError {
  return new CollateError(
    `Dates such as ${quoted(date)} could have the day or the month first. Set dateOrder to dmy or mdy.`,
    { option: 'dateOrder' },
  );
}
