import assert from 'node:assert/strict';
import { apply, forAll, onJson } from '../helpers';
import { groupedBy, records } from './models';

describe('group', () => {
  it('gathers items as first seen, with absent keys under null', () => {
    forAll(records, (items) => {
      const groups = groupedBy(items, ({ k }) => k);
      assert.deepEqual(onJson(items, { op: 'group', by: 'k', shape: 'list' }), groups);
      assert.deepEqual(onJson(items, { op: 'group', by: 'k' }), Object.fromEntries(groups.map(Object.values)));
    });
  });

  it('lists groups of several keys, and of keys that would collide', () => {
    assert.deepEqual(onJson([[1, 2]], { op: 'group', by: [1, 2] }), [{ key: [1, 2], items: [[1, 2]] }]);
    assert.deepEqual(
      onJson([{ k: 'null' }, {}], { op: 'group', by: 'k' }).map(({ key }) => key),
      ['null', null],
    );
  });

  it('keeps the names of members', () => {
    assert.deepEqual(onJson({ a: { t: 1 }, b: { t: 1 } }, { op: 'group', by: 't' }), {
      1: { a: { t: 1 }, b: { t: 1 } },
    });
  });

  it('heads blocks of lines on request', () => {
    assert.equal(
      apply('a.txt', 'x 1\r\ny 2\r\nx 3', { op: 'group', by: 1, value: 2, headings: true }),
      'x:\r\n1\r\n3\r\n\r\ny:\r\n2',
    );
  });

  it('feeds later steps', () => {
    assert.equal(apply('a.json', '["b", "a", "b"]', 'group', 'sort'), '{"a": ["a"], "b": ["b", "b"]}');
  });
});
