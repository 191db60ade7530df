import { sequence } from '../../algorithms/indexes';
import { isAllMissing, tryKeyColumn } from '../../keys/extract';
import type { SortOptions } from '../../keys/key';
import { chooseRanked, type RankingOptions } from '../../keys/ranking';
import { checkDepth } from '../../limits';
import { edited, stringValue } from '../../model/construct';
import { List } from '../../model/list';
import { withSublistsReordered } from '../../model/nesting';
import { ADVISED_LISTS, type Notes } from '../../model/notes';
import type { Stretches } from '../../model/stretches';
import { childrenOf, isContainer, Kind, type Value } from '../../model/value';
import { sortOptions } from '../options/comparison';
import { keys } from '../options/keys';
import { asked, askedForRecords } from '../options/option';

/** Plain values are sorted without a question; records need a key and a direction. */
export const sortingOptions = {
  by: askedForRecords(keys(['What to sort by.', 'The whole item if left out.'], { sorts: true })),
  ...sortOptions,
  order: asked(sortOptions.order, (inspection, answers) => inspection.hasRecords && !Array.isArray(answers.by)),
};

/**
 * Adjusts an order so that no member moves past a spread such as `...rest`. A later member overrides an earlier one, so
 * such a move could change the object. `{b, a, ...rest, d, c}` sorts as `{a, b, ...rest, c, d}`.
 */
function withinSpreads(order: readonly number[], members: readonly Value[]): readonly number[] {
  let run = 0;
  const runs = members.map(({ isSpread }) => (isSpread ? (run += 2) - 1 : run));
  return run === 0 ? order : order.toSorted((a, b) => runs[a] - runs[b]);
}

/** Puts the items back into their own stretches. Within each stretch they keep the order that they have in `list`. */
export function withinStretches(list: List, stretches: Stretches | undefined, { note }: Notes): List {
  if (!stretches) return list;
  const stretchAt = (position: number): number => stretches.ofRow[list.rows[position]];
  const allowed = [...list.rows.keys()].sort((a, b) => stretchAt(a) - stretchAt(b));
  if (allowed.some((position, at) => position !== at)) note(stretches.explanation);
  return list.pick(allowed);
}

export function sorted(list: List, options: RankingOptions, notes: Notes): List {
  const { stretches, sortStretches } = list.source;
  const ranked = list.pick(chooseRanked(list, options, notes, (ranking) => ranking.sort(sequence(list.length))));
  return withinStretches(withinStretches(ranked, sortStretches, notes), stretches, notes);
}

/** Sorts the lists that are nested in the text of the items. A key that no item of such a list has is passed over. */
export function withSortedSublists(list: List, options: RankingOptions, { note, skipsAdvice }: Notes): List {
  let count = 0;
  const reorder = (sublist: List): List => {
    if (sublist.length < 2) return sublist;
    const by = options.by?.filter((key) => !isAllMissing(tryKeyColumn(sublist, key)));
    const notes = { note, skipsAdvice: skipsAdvice === true || count++ >= ADVISED_LISTS };
    return by?.length === 0 ? sublist : sorted(sublist, { ...options, by }, notes);
  };
  return list.map((item) => withSublistsReordered(item, reorder), list.source);
}

/** Sorts the members of every object within the items by name. Arrays keep their order. */
export function withSortedMembers(list: List, options: SortOptions): List {
  // Records tend to have the same names, which need sorting only once.
  const orders = new Map<string, number[]>();
  const orderOf = (members: readonly Value[]): number[] => {
    const names = members.map(({ name = '' }) => name);
    const key = JSON.stringify(names);
    const order = orders.get(key) ?? [
      ...sorted(List.of(names.map(stringValue)), { ...options, by: undefined }, { note: () => undefined }).rows,
    ];
    orders.set(key, order);
    return order;
  };
  const visit = (value: Value, depth: number): Value => {
    checkDepth(depth);
    if (!isContainer(value) || value.isRow) return value;
    const children = childrenOf(value);
    const rows = value.kind === Kind.Object ? withinSpreads(orderOf(children), children) : [...children.keys()];
    const result = rows.map((row) => visit(children[row], depth + 1));
    return result.every((child, at) => child === children[at]) ? value : edited(value, rows, result);
  };
  return list.map((item) => visit(item, 0), list.source);
}
