import assert from 'node:assert/strict';
import { computeDocument } from '../../../src/core';
import { jsonList, onJson, requestFor } from '../helpers';

describe("a result about an object's members whose items have no names", () => {
  it('is an array of indexes', () => {
    assert.deepEqual(onJson({ b: 2, a: 1, c: 3 }, { op: 'indexesOf', where: 'value > 1' }), [0, 2]);
    assert.deepEqual(onJson({ b: 2, a: 1 }, { op: 'sortIndexed', show: 'indexes' }), [1, 0]);
  });

  it('is a table of names and values in a report', () => {
    const request = requestFor('a.json', '{"a": 1, "b": 2}', { op: 'compare', with: jsonList({ a: 1 }) });
    assert.match(computeDocument(request, { isForDisplay: true }).text, /^\| name +\| value +\|$/m);
  });
});
