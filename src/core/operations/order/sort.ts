import { plural } from '../../text/phrases';
import { defineOperation } from '../definition';
import { sorted, sortingOptions } from './sorting';

export const sort = defineOperation({
  id: 'sort',
  title: 'Sort',
  family: 'order',
  help: 'Sorts the items. Ties keep their order, and missing, null and empty keys go last in both directions.',
  resultName: 'sorted',
  chord: 's',
  variants: [
    { id: 'sortDescending', title: 'Sort Descending', preset: { order: 'desc' } },
    { id: 'sortBy', title: 'Sort by Column, Pattern, Number, Date or Length…', asks: ['by', 'order', 'as'] },
  ],
  options: sortingOptions,
  example: { format: 'json', text: '[10, 9.50, 1e0]', result: '[1e0, 9.50, 10]' },
  summary: ({ after, noun }) => `Sorted ${plural(after, noun)}`,
  run: sorted,
});
