import assert from 'node:assert/strict';
import { inspect } from '../../../src/core/engine/inspect/inspect';
import { fieldToWrite } from '../../../src/editor/prompts/typedField';

describe('a typed name where a field is written to', () => {
  for (const [fileName, text, typed, key, description] of [
    ['a.csv', 'subtotal,n\n1,2\n', 'total', 'total', 'a new field'],
    ['a.csv', 'subtotal,n\n1,2\n', '2', '2', 'a new field'],
    ['a.csv', 'Total,n\n1,2\n', 'total', 'Total', 'the existing field Total'],
    ['a.json', '[{"Total": 1}, {"Total": 2}]', 'total', 'total', 'a new field'],
    ['a.json', '[{"a": [1]}, {"a": [2]}]', 'a[0]', 'a[0]', 'the field at this path'],
    ['a.json', '[[1, 2], [3, 4]]', '2', 2, 'column 2'],
  ]) {
    it(`${typed} in ${JSON.stringify(text)} is ${description}`, () => {
      const list = inspect({ text, fileName, steps: [] }, { takesLists: false });
      assert.deepEqual(fieldToWrite(typed, list), { key, description });
    });
  }
});
