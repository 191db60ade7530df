import { Buckets } from '../algorithms/buckets';
import { IndexBuffer, lookUp } from '../algorithms/indexes';
import { sortWith, type Compare } from '../algorithms/select';
import { isAbsent, textAt, type Column } from '../model/column';
import type { Notes } from '../model/notes';
import { plural } from '../text/phrases';
import { notePlaceholders } from '../types/assumptions';
import type { ColumnOptions } from '../types/typedColumn';
import { isBlank } from '../types/words';
import type { Key } from './key';
import { orderFor } from './orders';
import { suchAs, type Order } from './orders/order';

/** With fewer keys than this, a comparison sort is faster than encoding them as bytes for a radix sort. */
export const QUICK_FROM = 64;

/**
 * The order of the items by one key. Each item is in a tier, and the tiers come in this order in both directions: one
 * for each entry of `ranks`, then ordinary keys, then misfits (keys of another type), then missing keys.
 */
export interface KeyRanking {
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

function noteMisfits(type: string | undefined, column: Column, misfits: readonly number[], notes: Notes): void {
  if (misfits.length > 0) {
    const example = suchAs(column, misfits[0]);
    notes.note(`${plural(misfits.length, 'key')} did not fit the order "${type ?? 'auto'}" and went last${example}`);
  }
}

export function rankKey(key: Key, column: Column, reading: ColumnOptions, notes: Notes): KeyRanking {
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
  const { note, skipsAdvice } = notes;
  const order = orderFor({
    column,
    positions: present.toArray(),
    options: { ...key, ...reading },
    note,
    skipsAdvice,
  });

  const isMisfit = new Uint8Array(column.length);
  for (const position of order.misfits ?? []) {
    isMisfit[position] = 1;
    if (tiers[position] === ranks.length) tiers[position] = misfitTier;
  }
  const placeholders = order.placeholders?.filter((position) => tiers[position] === misfitTier) ?? [];
  for (const position of placeholders) tiers[position] = misfitTier + 1;
  notePlaceholders(column, placeholders, notes);
  const unranked = order.misfits?.filter((position) => tiers[position] === misfitTier && !isBlank(column, position));
  noteMisfits(order.type ?? key.as, column, unranked ?? [], notes);

  const direction = key.order === 'desc' ? -1 : 1;
  const compare: Compare = (a, b) => {
    if (tiers[a] !== tiers[b]) return tiers[a] - tiers[b];
    if (tiers[a] >= misfitTier) return 0;
    if (isMisfit[a] + isMisfit[b] > 0) return isMisfit[a] - isMisfit[b];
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
