import { joinIndexes } from '../../algorithms/indexes';
import { listsHaving } from '../../algorithms/keyNumbers';
import { concat } from '../../model/concat';
import { plural } from '../../text/phrases';
import { defineOperation } from '../definition';
import { matchingOptions } from '../options/lists';
import { incomingLists, matchLists } from './match';

export const symmetricDifference = defineOperation({
  id: 'symmetricDifference',
  title: 'Symmetric Difference: Items in Only One List…',
  family: 'lists',
  help: 'Keeps one of each item that is in exactly one of the lists.',
  resultName: 'in only one',
  opensNewDocument: true,
  revisesList: true,
  options: matchingOptions,
  example: { format: 'json', text: '[[1, 2], [2, 3]]', result: '[1, 3]' },
  summary: ({ after, noun }) => `Found ${plural(after, noun)} in only one list`,
  run(list, options, context) {
    const lists = [list, ...context.others];
    const keyNumbers = matchLists(lists, options, context);
    const having = listsHaving(keyNumbers);
    const ids = joinIndexes(Int32Array, keyNumbers.ids);
    // Raising the count after an item is kept makes its later repeats fail the test.
    return concat([list, ...incomingLists(list, context)]).filter(
      (position) => ids[position] < 0 || having[ids[position]]++ === 1,
    );
  },
});
