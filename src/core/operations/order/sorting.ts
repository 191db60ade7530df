import { sequence } from '../../algorithms/indexes';
import { isAllMissing, tryKeyColumn } from '../../keys/extract';
import type { SortOptions } from '../../keys/key';
import { chooseRanked, type RankingOptions } from '../../keys/ranking';
import { checkDepth } from '../../limits';
import { isCollection } from '../../model/collection';
import { edited, stringValue } from '../../model/construct';
import { List } from '../../model/list';
import { orderAmongMembers } from '../../model/memberBarriers';
import { withSublistsReordered } from '../../model/nesting';
import { ADVISED_LISTS, type Notes } from '../../model/notes';
import { childrenOf, isContainer, Kind, type Value } from '../../model/value';
import { withinBarriers } from '../../model/withinBarriers';
import { sortOptions } from '../options/comparison';
import { keys } from '../options/keys';
import { asked, askedForRecords } from '../options/option';

/** Plain values are sorted without a question; records need a key and a direction. */
export const sortingOptions = {
  by: askedForRecords(keys(['What to sort by.', 'The whole item if left out.'], { sorts: true })),
  ...sortOptions,
  order: asked(sortOptions.order, (inspection, answers) => inspection.hasRecords && !Array.isArray(answers.by)),
};

export function sorted(list: List, options: RankingOptions, notes: Notes): List {
  return list.pick(chooseRanked(list, options, notes, (ranking) => ranking.sort(sequence(list.length))));
}

/** Sorts the lists that are nested in the text of the items. A key that no item of such a list has is passed over. */
export function withSortedSublists(list: List, options: RankingOptions, { note, skipsAdvice }: Notes): List {
  let count = 0;
  const reorder = (sublist: List): List => {
    if (sublist.length < 2) return sublist;
    const by = options.by?.filter((key) => !isAllMissing(tryKeyColumn(sublist, key)));
    const notes = { note, skipsAdvice: skipsAdvice === true || count++ >= ADVISED_LISTS };
    if (by?.length === 0) return sublist;
    const origins = [sublist.source].filter(isCollection);
    return withinBarriers(sorted(sublist, { ...options, by }, notes), { input: sublist, origins, isSort: true }, notes);
  };
  return list.map((item) => withSublistsReordered(item, reorder));
}

/** Sorts the members of every object within the items by name. Arrays keep their order. */
export function withSortedMembers(list: List, options: SortOptions, notes: Notes): List {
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
    const rows = value.kind === Kind.Object ? orderAmongMembers(value, orderOf(children), notes) : [...children.keys()];
    const result = rows.map((row) => visit(children[row], depth + 1));
    return result.every((child, at) => child === children[at]) ? value : edited(value, rows, result);
  };
  return list.map((item) => visit(item, 0));
}
