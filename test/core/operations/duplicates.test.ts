import assert from 'node:assert/strict';
import fc from 'fast-check';
import { isDeepStrictEqual } from 'node:util';
import { apply, forAll, onJson, onLines } from '../helpers';
import { numbers, occurrences, records } from './models';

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

describe('duplicates and counts', () => {
  it('agree with naive models', () => {
    forAll(numbers, fc.nat(3), (items, min) => {
      const times = (value) => occurrences(items, value);
      assert.deepEqual(
        onJson(items, 'duplicates'),
        [...new Set(items)].filter((value) => times(value) > 1),
      );
      assert.deepEqual(
        onJson(items, { op: 'duplicates', show: 'extra' }),
        items.filter((value, at) => items.indexOf(value) < at),
      );
      assert.deepEqual(
        onJson(items, { op: 'duplicates', show: 'all' }),
        items.filter((value) => times(value) > 1),
      );
      assert.deepEqual(
        onJson(items, { op: 'occurring', min }),
        items.filter((value) => times(value) >= min),
      );
      const counts = [...new Set(items)]
        .map((value) => ({ value, count: times(value) }))
        .sort((a, b) => b.count - a.count);
      assert.deepEqual(onJson(items, 'count'), counts);
      assert.deepEqual(
        onJson(items, 'mostCommon'),
        counts.filter(({ count }) => count === counts[0].count),
      );
    });
  });

  it('give a table a column for each key, or for each cell of a whole row', () => {
    assert.equal(apply('a.csv', 'A,b,n\n"x",y,1\nx,y,2\n', { op: 'count', by: ['a', 2] }), 'A,b,count\n"x",y,2\n');
    assert.equal(apply('a.csv', 'k,count\nx,1\nx,1', 'count'), 'k,count,count_2\nx,1,2');
  });

  it('count absent keys under null, and list members on request', () => {
    assert.deepEqual(onJson([{ k: '' }, {}, { k: 1 }], { op: 'mostCommon', by: 'k', members: true }), [
      { value: null, count: 2, items: [{ k: '' }, {}] },
    ]);
  });

  it('knows a number in any spelling, alone or in a record', () => {
    const numbers = [
      '0.5',
      '5e-1',
      '0.50000000000000000000',
      '0.5000000000000000001',
      '1e-8',
      '0.00000001',
      '-0',
      '0.0',
      '100',
      '1e2',
    ];
    const distinct = ['0.5', '0.5000000000000000001', '1e-8', '-0', '100'];
    for (const wrap of [(number) => number, (number) => `{"n":${number}}`])
      assert.equal(apply('a.json', `[${numbers.map(wrap)}]`, 'unique'), `[${distinct.map(wrap)}]`);
  });
});
