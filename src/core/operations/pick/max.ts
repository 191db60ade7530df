import { defineOperation, kept } from '../definition';
import { extreme, extremeOptions } from './extreme';

export const max = defineOperation({
  id: 'max',
  title: 'Find the Largest (Max)',
  family: 'pick',
  help: 'Keeps the items with the largest key.',
  resultName: 'largest',
  opensNewDocument: true,
  options: extremeOptions,
  example: { format: 'json', text: '[3, 1, null, 1.0]', result: '[3]' },
  summary: kept,
  run: (list, options, context) => extreme('desc', list, options, context),
});
