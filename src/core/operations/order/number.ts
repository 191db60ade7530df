import { defineOperation, did } from '../definition';
import { base } from '../options/indexes';
import { withIndexes } from '../records';

export const number = defineOperation({
  id: 'number',
  title: 'Number Items',
  family: 'order',
  help: 'Gives each item the index that it had in the source, as `sortIndexed` does, without sorting.',
  resultName: 'numbered',
  reshapes: true,
  options: { base },
  example: { format: 'csv', text: 'name\nAda\nBo', options: { base: 1 }, result: 'index,name\n1,Ada\n2,Bo' },
  summary: did('Numbered'),
  run: (list, options) => withIndexes(list, options.base),
});
