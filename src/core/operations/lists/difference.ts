import { tally } from '../../algorithms/buckets';
import { joinIndexes } from '../../algorithms/indexes';
import { plural } from '../../text/phrases';
import { defineOperation } from '../definition';
import { deepDifference } from '../trees/combine';
import { checkDeepOptions, noteNestedDifference, treeMatchingOptions } from '../trees/deepOption';
import { matchLists, mode, modeOf } from './match';

export const difference = defineOperation({
  id: 'difference',
  title: 'Difference: Items Not in Another List…',
  family: 'lists',
  help: 'Keeps the items of the first list that are in no other list. With the mode `multiset`, each item in another list removes only one equal item.',
  resultName: 'difference',
  opensNewDocument: true,
  revisesList: true,
  options: { ...treeMatchingOptions, mode },
  example: { format: 'json', text: '[[1, 2, 3], [2]]', result: '[1, 3]' },
  summary: ({ after, noun }) => `Found ${plural(after, noun)} only in the first list`,
  run(list, options, context) {
    if (options.deep) {
      checkDeepOptions(options, { mode: options.mode });
      return deepDifference(list, options, context);
    }
    noteNestedDifference(list, 'names', options, context);
    const { ids, count } = matchLists([list, ...context.others], options, context);
    const cancels = tally(joinIndexes(Int32Array, ids.slice(1)), count);
    const repeats = modeOf(options);
    return list.filter((position) => {
      const id = ids[0][position];
      if (id < 0) return true;
      const isKept = cancels[id] === 0;
      if (repeats === 'set') cancels[id] = 1;
      else if (repeats === 'multiset' && !isKept) cancels[id]--;
      return isKept;
    });
  },
});
