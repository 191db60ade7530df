import { defineOperation, did } from '../definition';
import { withNestedNames } from './nestedFields';

export const nest = defineOperation({
  id: 'nest',
  title: 'Nest Dotted Keys',
  family: 'shape',
  help:
    'Turns names such as `user.name` and `tags[0]` into nested objects and arrays, in an object or in each record. ' +
    'It undoes `flatten` with `keys`. Two names that claim the same place are an error.',
  resultName: 'nested',
  opensNewDocument: true,
  revisesList: true,
  reshapes: true,
  options: {},
  example: { format: 'json', text: '{"a.b": 1, "a.c[0]": 2}', result: '{"a": {"b": 1, "c": [2]}}' },
  summary: did('Nested'),
  run: (list, _, context) => withNestedNames(list, context),
});
