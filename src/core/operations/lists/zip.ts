import { checkResultSize, MAX_BUILT_CELLS } from '../../limits';
import { defineOperation, gave } from '../definition';
import { otherLists } from '../options/lists';
import { incomingLists } from './match';
import { tuplesOf } from './tuples';

export const zip = defineOperation({
  id: 'zip',
  title: 'Zip Lists Side by Side…',
  family: 'lists',
  help: 'Makes rows of the items that have the same index. A shorter list is filled up with null.',
  resultName: 'zipped',
  opensNewDocument: true,
  reshapes: true,
  options: { with: otherLists('The other lists.') },
  example: { format: 'json', text: '[[1, 2], ["a", "b"]]', result: '[[1, "a"], [2, "b"]]' },
  summary: gave('Made', 'row'),
  run(list, _, context) {
    const lists = [list, ...incomingLists(list, context)];
    const length = lists.reduce((most, one) => Math.max(most, one.length), 0);
    checkResultSize(length * lists.length, MAX_BUILT_CELLS);
    if (lists.some((one) => one.length < length)) context.note('The lists differ in length');
    return tuplesOf(lists, length, (row) => lists.map((one) => (row < one.length ? one.value(row) : undefined)), {
      fillsGaps: true,
    });
  },
});
