import assert from 'node:assert/strict';
import fc from 'fast-check';
import { forAll, onJson, refuses } from '../helpers';
import { groupedBy, records, sortedByK } from './models';

describe('first and last', () => {
  const end = (op, items, n) => (op === 'first' ? items.slice(0, n) : items.slice(Math.max(0, items.length - n)));

  it('agree with sorting and slicing, overall and for each group', () => {
    forAll(records, fc.constantFrom('first', 'last'), fc.nat(8), fc.boolean(), (items, op, n, isRanked) => {
      const ranked = isRanked ? sortedByK(items, -1) : items;
      const step = { op, n, ...(isRanked && { by: 'k', order: 'desc' }) };
      assert.deepEqual(onJson(items, step), end(op, ranked, n));
      const kept = groupedBy(ranked, ({ v }) => v).flatMap((group) => end(op, group.items, n));
      assert.deepEqual(
        onJson(items, { ...step, per: 'v' }),
        ranked.filter((item) => kept.includes(item)),
      );
    });
  });

  it('keep ten by default', () => assert.equal(onJson([...Array(20).keys()], 'first').length, 10));

  it('pad at the far end, up to a limit', () => {
    assert.deepEqual(onJson([1], { op: 'first', n: 3, pad: null }), [1, null, null]);
    assert.deepEqual(onJson([], { op: 'first', n: 2, pad: '' }), ['', '']);
    assert.deepEqual(onJson([1], { op: 'last', n: 2, pad: 0 }), [0, 1]);
    refuses(() => onJson([1], { op: 'first', n: 1e9, pad: 0 }), /limit is 5,000,000/);
  });
});
