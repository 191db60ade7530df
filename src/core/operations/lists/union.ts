import { concat } from '../../model/concat';
import { defineOperation, gave } from '../definition';
import { choice } from '../options/basic';
import { matchingOptions } from '../options/lists';
import { incomingLists, matchLists } from './match';

export const union = defineOperation({
  id: 'union',
  title: 'Union: Merge Lists…',
  shortTitle: 'Union',
  family: 'lists',
  help: 'Keeps the items that are in any list, in order of first appearance.',
  resultName: 'union',
  opensNewDocument: true,
  revisesList: true,
  options: {
    ...matchingOptions,
    mode: choice('How repeats count.', {
      set: 'Each distinct item once',
      multiset: 'As often as in the list that has it most',
      rows: 'Every item of every list',
    }),
  },
  example: { format: 'json', text: '[[1, 2], [2, 3]]', result: '[1, 2, 3]' },
  summary: gave('Merged the lists into'),
  run(list, options, context) {
    const lists = [list, ...context.others];
    const all = concat([list, ...incomingLists(list, context)]);
    if (options.mode === 'rows') return all;
    const { ids, count } = matchLists(lists, options, context);
    const taken = new Uint32Array(count);
    const seen = new Uint32Array(count);
    const isKept: boolean[] = [];
    for (const one of ids) {
      for (const id of one) {
        const isNew = id < 0 || (options.mode === 'set' ? 1 : ++seen[id]) > taken[id];
        if (isNew && id >= 0) taken[id]++;
        isKept.push(isNew);
      }
      for (const id of one) if (id >= 0) seen[id] = 0;
    }
    return all.filter((position) => isKept[position]);
  },
});
