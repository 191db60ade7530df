import { listsHaving, type KeyNumbers } from '../../algorithms/keyNumbers';
import { plural } from '../../text/phrases';
import { defineOperation } from '../definition';
import { flag } from '../options/basic';
import { deepIntersection } from '../trees/combine';
import { checkDeepOptions, noteNestedDifference, treeMatchingOptions } from '../trees/deepOption';
import { matchLists, mode, modeOf } from './match';

/** For each id, the fewest times that it occurs in any list. The time is linear in the total length of the lists. */
function fewestOccurrences(keyNumbers: KeyNumbers): Uint32Array {
  const { ids: lists, count } = keyNumbers;
  const fewest = new Uint32Array(count).fill(0xffffffff);
  const listsWith = listsHaving(keyNumbers);
  const seen = new Uint32Array(count);
  for (const ids of lists) {
    for (const id of ids) if (id >= 0) seen[id]++;
    for (const id of ids) {
      if (id < 0 || seen[id] === 0) continue;
      fewest[id] = Math.min(fewest[id], seen[id]);
      seen[id] = 0;
    }
  }
  return fewest.map((times, id) => (listsWith[id] === lists.length ? times : 0));
}

export const intersect = defineOperation({
  id: 'intersect',
  title: 'Intersect: Items Common to Lists…',
  family: 'lists',
  help: 'Keeps the items of the first list that are in every other list.',
  resultName: 'intersection',
  opensNewDocument: true,
  revisesList: true,
  chord: 'i',
  options: { ...treeMatchingOptions, mode, skipEmpty: flag('Leave out lists that have no items.') },
  example: { format: 'json', text: '[[1, 2, 4], [4, 3, 2]]', result: '[2, 4]' },
  summary: ({ after, noun }) => `Found ${plural(after, noun)} in every list`,
  run(list, options, context) {
    const lists = [list, ...context.others].filter((one) => one.length > 0 || !options.skipEmpty);
    if (lists.length === 0) return list;
    if (options.deep) {
      checkDeepOptions(options, { mode: options.mode });
      return deepIntersection(lists, options, context);
    }
    noteNestedDifference(list, 'names', options, context);
    const isFirstSkipped = lists[0] !== list;
    const keyed = isFirstSkipped ? { ...options, by: options.withBy ?? options.by } : options;
    const { ids, count } = matchLists(lists, keyed, context);
    const allowed = fewestOccurrences({ ids, count });
    const repeats = modeOf(options);
    return lists[0].filter((position) => {
      const id = ids[0][position];
      if (id < 0 || allowed[id] === 0) return false;
      if (repeats !== 'rows') allowed[id] = repeats === 'set' ? 0 : allowed[id] - 1;
      return true;
    });
  },
});
