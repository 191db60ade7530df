import { defineOperation, kept } from '../definition';
import { extreme, extremeOptions } from './extreme';

export const min = defineOperation({
  id: 'min',
  title: 'Find the Smallest (Min)',
  family: 'pick',
  help: 'Keeps the items with the smallest key.',
  resultName: 'smallest',
  opensNewDocument: true,
  options: extremeOptions,
  example: { format: 'json', text: '[3, 1, null, 1.0]', result: '[1, 1.0]' },
  summary: kept,
  run: (list, options, context) => extreme('asc', list, options, context),
});
