import assert from 'node:assert/strict';
import fc from 'fast-check';
import { apply, forAll, onJson, refuses } from '../helpers';
import { groupedBy, numbers, records, sortedByK } from './models';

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

describe('picking', () => {
  it('slices as JavaScript does', () => {
    const index = fc.integer({ min: -25, max: 25 });
    forAll(numbers, index, index, fc.constantFrom(1, 3, -1, -2), (items, start, end, step) => {
      const range = step > 0 ? items.slice(start, end) : items.slice(start, end).reverse();
      assert.deepEqual(
        onJson(items, { op: 'slice', start, end, step }),
        range.filter((_, at) => at % step === 0),
      );
    });
  });

  it('filters, partitions, finds and checks as naive models do', () => {
    forAll(numbers, fc.nat(4), fc.boolean(), fc.nat(2), (items, limit, invert, context) => {
      const condition = { where: 'value > 2', limit, invert };
      const first = [...items.keys()].filter((at) => items[at] > 2).slice(0, limit);
      const found = [...items.keys()].filter((at) => first.includes(at) !== invert);
      assert.deepEqual(onJson(items, { op: 'indexesOf', ...condition }), found);
      const near = items.filter((_, at) => found.some((match) => Math.abs(match - at) <= context));
      assert.deepEqual(onJson(items, { op: 'filter', ...condition, context }), near);
      const rest = items.filter((_, at) => !found.includes(at));
      assert.deepEqual(onJson(items, { op: 'partition', ...condition }), {
        matching: found.map((at) => items[at]),
        rest,
      });
      assert.equal(onJson(items, { op: 'check', ...condition }).mixed, found.length > 0 && rest.length > 0);
      assert.deepEqual(onJson(items, 'check'), {
        allEqual: new Set(items).size <= 1,
        allDistinct: new Set(items).size === items.length,
      });
    });
  });

  it('finds every start of a sequence', () => {
    forAll(
      fc.array(fc.nat(1), { maxLength: 30 }),
      fc.array(fc.nat(1), { minLength: 1, maxLength: 4 }),
      (items, sequence) => {
        const starts = [...items.keys()].filter((at) => sequence.every((value, step) => items[at + step] === value));
        assert.deepEqual(onJson(items, { op: 'indexesOf', sequence }), starts);
      },
    );
  });

  it('searches values rather than the names of fields, and finds blank rows', () => {
    assert.deepEqual(onJson([{ name: 'x' }, { k: ['NAME'] }], { op: 'filter', contains: 'name', ignoreCase: true }), [
      { k: ['NAME'] },
    ]);
    assert.equal(
      apply('a.csv', 'k,v\n\na,1\n,\nb,2\n,\n', { op: 'filter', blank: true, invert: true }),
      'k,v\na,1\nb,2\n',
    );
    refuses(() => onJson([1], 'filter'), /where, contains, pattern or blank/);
  });

  it('finds extremes and the nearest without the items that lack the key', () => {
    forAll(records, fc.integer({ min: -1, max: 4 }), (items, to) => {
      const keyed = items.filter(({ k }) => k !== null);
      for (const op of ['min', 'max']) {
        assert.deepEqual(
          onJson(items, { op, by: 'k' }),
          keyed.filter(({ k }) => k === Math[op](...keyed.map((item) => item.k))),
        );
      }
      const above = keyed.filter(({ k }) => k >= to).toSorted((a, b) => a.k - b.k);
      if (keyed.length > 0)
        assert.deepEqual(onJson(items, { op: 'nearest', by: 'k', to, side: 'above' }), above.slice(0, 1));
    });
    assert.deepEqual(onJson(['2024-01-01', '2024-03-01'], { op: 'nearest', to: '20 Feb 2024' }), ['2024-03-01']);
  });
});

describe('subsetSum', () => {
  it('finds as few items as trying every subset does', () => {
    const amounts = fc.array(fc.integer({ min: -9, max: 20 }), { minLength: 1, maxLength: 8 });
    forAll(
      amounts,
      fc.integer({ min: -10, max: 40 }),
      fc.nat(1),
      fc.constantFrom(1, 1e9),
      (small, goal, slack, scale) => {
        const [items, target, tolerance] = [small.map((amount) => amount * scale), goal * scale, slack * scale];
        const fits = (subset) => Math.abs(subset.reduce((sum, amount) => sum + amount, 0) - target) <= tolerance;
        const subsets = items
          .reduce((all, amount) => [...all, ...all.map((subset) => [...subset, amount])], [[]])
          .filter(fits);
        const found = onJson(items, { op: 'subsetSum', target, tolerance });
        assert.equal(found.length, subsets.length === 0 ? 0 : Math.min(...subsets.map(({ length }) => length)));
        assert.ok(subsets.length === 0 || subsets.some((subset) => subset.join() === found.join()));
      },
    );
  });

  it('can reuse items', () => assert.deepEqual(onJson([1, 3, 4], { op: 'subsetSum', target: 6, reuse: true }), [3, 3]));

  it('is sized before it starts', () => {
    refuses(
      () =>
        onJson(
          Array.from({ length: 60 }, (_, at) => 1e9 + at),
          { op: 'subsetSum', target: 3e10 },
        ),
      /limit is 22 items/,
    );
  });
});
