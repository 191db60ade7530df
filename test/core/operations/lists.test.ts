import assert from 'node:assert/strict';
import fc from 'fast-check';
import { apply, forAll, jsonList, onJson, onLines, refuses } from '../helpers';
import { numbers, occurrences, records } from './models';

describe('intersect', () => {
  it('agrees with a naive model in every mode', () => {
    forAll(numbers, fc.array(numbers, { minLength: 1, maxLength: 3 }), (first, others) => {
      const result = (mode) => onJson(first, { op: 'intersect', mode, with: others.map(jsonList) });
      const rows = first.filter((value) => others.every((other) => other.includes(value)));
      assert.deepEqual(result('rows'), rows);
      assert.deepEqual(result(undefined), [...new Set(rows)]);
      assert.deepEqual(
        result('multiset'),
        first.filter((value, at) =>
          others.every((other) => occurrences(first.slice(0, at), value) < occurrences(other, value)),
        ),
      );
    });
  });

  it('keeps every row whose key is in the other list, and never matches an absent key', () => {
    forAll(records, records, (first, other) => {
      const expected = first.filter(({ k }) => k !== null && other.some((item) => item.k === k));
      assert.deepEqual(onJson(first, { op: 'intersect', by: 'k', with: jsonList(other) }), expected);
    });
  });

  it('takes a plain list of ids whole, and compares it as text', () => {
    const step = { op: 'intersect', by: 'id', with: { text: '2\nNew York' } };
    assert.deepEqual(onJson([{ id: 1 }, { id: 2 }, { id: 'New York' }], step), [{ id: 2 }, { id: 'New York' }]);
    assert.deepEqual(onLines(['a id=1', 'b id=2'], { ...step, by: { pattern: 'id=(\\d)' } }), ['b id=2']);
    assert.deepEqual(onJson([1, 2], { op: 'intersect', with: jsonList(['1', 2]) }), [2]);
  });

  it('can leave out empty lists', () => {
    assert.deepEqual(onJson([[], [1, 2], [2]], 'intersect'), []);
    assert.deepEqual(onJson([[], [1, 2], [2]], { op: 'intersect', skipEmpty: true }), [2]);
  });

  it('says which list is at fault', () => {
    refuses(() => onJson([1], { op: 'intersect', with: { text: '[\n,', fileName: 'b.json' } }), /In b.json: Line 2/);
    refuses(
      () => onJson([{ id: 1 }], { op: 'intersect', by: 'id', with: jsonList([{ rel: 1 }]) }),
      /other list.*withBy.*rel/,
    );
    refuses(() => apply('a.txt', 'a\nb', 'intersect'), /needs several lists/);
  });
});
