import { Buckets } from '../../algorithms/buckets';
import { concat } from '../../model/concat';
import { defineOperation, gave } from '../definition';
import { otherLists } from '../options/lists';
import { incomingLists } from './match';

export const interleave = defineOperation({
  id: 'interleave',
  title: 'Interleave Lists…',
  family: 'lists',
  help: 'Takes one item from each list in turn, until all are used up.',
  resultName: 'interleaved',
  opensNewDocument: true,
  revisesList: true,
  options: { with: otherLists('The other lists.') },
  example: { format: 'json', text: '[[1, 2, 3], ["a"]]', result: '[1, "a", 2, 3]' },
  summary: gave('Interleaved'),
  run(list, _, context) {
    const lists = [list, ...incomingLists(list, context)];
    const turns = Int32Array.from(lists.flatMap((one) => [...one.rows.keys()]));
    return concat(lists).pick(new Buckets(turns, turns.length).positions);
  },
});
