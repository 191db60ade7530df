import assert from 'node:assert/strict';
import fc from 'fast-check';
import { apply, forAll, onJson, onLines, refuses } from '../helpers';
import { records, sortedByK } from './models';

describe('sort', () => {
  it('is stable in both directions, with absent keys last', () => {
    forAll(records, fc.constantFrom('asc', 'desc'), (items, order) => {
      assert.deepEqual(onJson(items, { op: 'sort', by: 'k', order }), sortedByK(items, order === 'asc' ? 1 : -1));
    });
  });

  it('breaks ties with later keys, each in its own direction', () => {
    forAll(records, (items) => {
      const expected = sortedByK(items.toSorted((a, b) => b.v - a.v));
      assert.deepEqual(onJson(items, { op: 'sort', by: ['k', { field: 'v', order: 'desc' }] }), expected);
    });
  });
});

describe('sortIndexed and restoreOrder', () => {
  it('undo each other to the byte, through the written text', () => {
    forAll(records, fc.constantFrom(undefined, 2, '\t'), (items, indent) => {
      const text = JSON.stringify(items, null, indent);
      assert.equal(
        apply('a.json', apply('a.json', text, { op: 'sortIndexed', by: 'k', base: 1 }), 'restoreOrder'),
        text,
      );
    });
    forAll(fc.array(fc.constantFrom('', 'a', 'b\tc', '3', ' d ')), (lines) => {
      assert.deepEqual(onLines(onLines(lines, 'sortIndexed'), 'restoreOrder'), lines);
    });
  });

  it('carry comments and member names there and back', () => {
    for (const text of ['[\n  // b\n  "b",\n  "a" // a\n]', '{"b": 1.0, "a": [2]}']) {
      assert.equal(apply('a.jsonc', apply('a.jsonc', text, 'sortIndexed'), 'restoreOrder'), text);
    }
  });

  it('give the index in the source, whatever steps came before', () => {
    assert.deepEqual(onJson(['b', 'b', 'a'], 'unique', { op: 'sortIndexed', show: 'indexes' }), [2, 0]);
  });

  it('take only the index from a record with other fields', () => {
    assert.equal(
      apply('a.json', '[{"index": 1, "a": 1.0}, {"b": 2, "index": 0}]', 'restoreOrder'),
      '[{"b": 2}, {"a": 1.0}]',
    );
  });

  it('point at an item without an index', () => {
    refuses(() => onLines(['0\ta', 'b'], 'restoreOrder'), /Line 2, column 1: this item has no index/);
  });
});
