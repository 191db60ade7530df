import assert from 'node:assert/strict';
import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { apply, forAll, onJson, onLines } from '../helpers';
import { records } from './models';

describe('unique', () => {
  it('keeps the first or last of each key, and every item without one', () => {
    forAll(records, fc.constantFrom('first', 'last'), (items, keep) => {
      const find = keep === 'first' ? 'find' : 'findLast';
      const expected = items.filter((a) => a.k === null || items[find]((b) => b.k === a.k && b.v === a.v) === a);
      assert.deepEqual(onJson(items, { op: 'unique', by: ['k', 'v'], keep }), expected);
    });
  });

  it('compares JSON by structure', () => {
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 2 },
        fc.constantFrom(1, '1', '', null, true, 'true'),
        fc.array(tie('value'), { maxLength: 2 }),
        fc.dictionary(fc.constantFrom('a', 'b'), tie('value'), { noNullPrototype: true }),
      ),
    }));
    forAll(fc.array(value, { maxLength: 30 }), (items) => {
      const expected = items.filter((a, at) => items.findIndex((b) => isDeepStrictEqual(a, b)) === at);
      assert.deepEqual(onJson(items, 'unique'), expected);
    });
  });

  it('compares numbers by exact value and strings without their escapes', () => {
    assert.equal(
      apply('a.json', '[100, 1e2, 100.0, 0, -0, 9007199254740993, 9007199254740992, "é", "\\u00e9"]', 'unique'),
      '[100, 0, 9007199254740993, 9007199254740992, "é"]',
    );
  });

  it('loosens equality only when asked', () => {
    const lines = ['é', 'e\u0301', 'Straße', 'STRASSE', '1', '1.0'];
    assert.deepEqual(onLines(lines, 'unique'), lines);
    assert.deepEqual(onLines(lines, { op: 'unique', normalize: true, ignoreCase: true }), ['é', 'Straße', '1', '1.0']);
  });

  it('can look at neighbours only', () => {
    assert.deepEqual(onJson([1, 1, 2, 1], { op: 'unique', adjacent: true }), [1, 2, 1]);
  });
});
