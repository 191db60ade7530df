import { sequence } from '../../algorithms/indexes';
import { defineOperation, did } from '../definition';

export const reverse = defineOperation({
  id: 'reverse',
  title: 'Reverse',
  family: 'order',
  help: 'Reverses the order of the items.',
  resultName: 'reversed',
  options: {},
  example: { format: 'json', text: '[1, 3, 2]', result: '[2, 3, 1]' },
  summary: did('Reversed'),
  run: (list) => list.pick(sequence(list.length).reverse()),
});
