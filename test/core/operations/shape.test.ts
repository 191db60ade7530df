import assert from 'node:assert/strict';
import fc from 'fast-check';
import { apply, forAll, notesOf, onJson, refuses } from '../helpers';
import { groupedBy, numbers, records } from './models';

describe('group', () => {
  it('gathers items as first seen, with absent keys under null', () => {
    forAll(records, (items) => {
      const groups = groupedBy(items, ({ k }) => k);
      assert.deepEqual(onJson(items, { op: 'group', by: 'k', shape: 'list' }), groups);
      assert.deepEqual(onJson(items, { op: 'group', by: 'k' }), Object.fromEntries(groups.map(Object.values)));
    });
  });

  it('names the groups only if no two keys would give the same name', () => {
    const isNamed = (keys, options) =>
      !Array.isArray(
        onJson(
          keys.map((k) => ({ k })),
          { op: 'group', by: 'k', ...options },
        ),
      );
    assert.equal(isNamed(['a', 'null', 'a']), true);
    assert.equal(isNamed([1, 'a', null]), true);
    assert.equal(isNamed([1, '1']), false);
    assert.equal(isNamed(['null', '']), false);
    assert.equal(isNamed(['null', ' '], { trim: true }), false);
    assert.equal(isNamed([[1], [2]]), false);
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

describe('summarize', () => {
  it('agrees with plain arithmetic', () => {
    forAll(records, (items) => {
      const stats = ['count', 'sum', 'mean', 'median', 'min', 'max', 'product', 'stddev'];
      const results = onJson(items, { op: 'summarize', by: 'k', field: 'v', stats });
      const groups = groupedBy(items, ({ k }) => k);
      assert.equal(results.length, groups.length);
      groups.forEach(({ key, items: members }, at) => {
        const v = members.map((item) => item.v).sort();
        const [count, sum] = [v.length, v.reduce((a, b) => a + b)];
        const { stddev, ...exact } = results[at];
        const median = (v[(count - 1) >> 1] + v[count >> 1]) / 2;
        assert.deepEqual(exact, {
          k: key,
          count,
          sum,
          mean: sum / count,
          median,
          min: v[0],
          max: v.at(-1),
          product: v.reduce((a, b) => a * b),
        });
        const expected = Math.sqrt(v.reduce((total, x) => total + (x - sum / count) ** 2, 0) / (count - 1));
        assert.ok(count === 1 ? stddev === null : Math.abs(stddev - expected) < 1e-12);
      });
    });
  });

  it('is exact, follows decimal commas, and says what it left out', () => {
    assert.equal(
      apply('a.json', '[9007199254740993, 0.1]', { op: 'summarize', stats: ['sum'] }),
      '[{"sum": 9007199254740993.1}]',
    );
    const [text, step] = ['k;v\na;1.000,5\nb;soon\nc;0,25', { op: 'summarize', field: 'v', stats: ['sum'] }];
    assert.equal(apply('a.csv', text, step), 'sum\n1000,75');
    assert.match(notesOf('a.csv', text, step)[0], /Left out 1 value.*soon/);
    refuses(() => onJson(['a'], 'summarize'), /no numbers/);
  });
});

describe('reshaping', () => {
  it('flatten undoes chunk, transpose undoes itself, and expand undoes collapse', () => {
    forAll(numbers, fc.integer({ min: 1, max: 5 }), (items, size) => {
      const chunks = onJson(items, { op: 'chunk', size });
      assert.ok(chunks.slice(0, -1).every(({ length }) => length === size));
      assert.deepEqual(onJson(chunks, 'flatten'), items);
      const windows = onJson(items, { op: 'chunk', size: size + 1, step: 1 });
      assert.deepEqual(
        windows,
        items.slice(size).map((_, at) => items.slice(at, at + size + 1)),
      );
      assert.deepEqual(onJson(onJson(windows, 'transpose'), 'transpose'), windows);
      assert.deepEqual(onJson(onJson(items, 'ranges'), { op: 'ranges', action: 'expand' }), [...new Set(items)].sort());
    });
    forAll(
      records.filter(({ length }) => length > 0),
      (items) => assert.deepEqual(onJson(onJson(items, 'transpose'), 'transpose'), items),
    );
  });

  it('chunks consecutive numbers', () =>
    assert.deepEqual(onJson([1, 2, 4, 5, 5], { op: 'chunk', consecutive: true }), [[1, 2], [4, 5], [5]]));

  it('keeps ranges on their line, with their zeros', () => {
    assert.equal(apply('a.txt', '7,1,2,3\n', 'ranges'), '1-3,7\n');
    assert.equal(apply('a.txt', '008-010', { op: 'ranges', action: 'expand' }), '008\n009\n010');
    refuses(() => apply('a.txt', '1\nx', 'ranges'), /Line 2.*"x" is neither/);
  });

  it('refuses results that would explode', () => {
    refuses(() => apply('a.txt', '1-99999999999', { op: 'ranges', action: 'expand' }), /limit/);
    refuses(() => onJson([[1e9, 1]], { op: 'keyBy', by: 1, shape: 'array' }), /limit/);
    refuses(() => onJson([...Array(20_000).keys()], { op: 'chunk', size: 10_000, step: 1 }), /limit/);
  });

  it('walks a tree of any depth, in any order', () => {
    const tree = {
      id: 1,
      c: [
        { id: 2, c: [{ id: 3 }] },
        { id: 4, c: null },
      ],
    };
    assert.deepEqual(onJson(tree, { op: 'flatten', children: 'c', traversal: 'post' }), [
      { id: 3 },
      { id: 2 },
      { id: 4 },
      { id: 1 },
    ]);
    const deep = `[${'{"id":1,"c":['.repeat(20_000)}${']}'.repeat(20_000)}]`;
    assert.equal(
      apply('a.json', deep, { op: 'flatten', children: 'c' }),
      JSON.stringify(Array(20_000).fill({ id: 1 })),
    );
  });

  it('never drops an item from a lookup table unasked', () => {
    refuses(() => onJson([{ k: 1 }, {}], { op: 'keyBy', by: 'k' }), /has no k/);
    refuses(() => onJson([1, '1'], { op: 'keyBy', by: {} }), /duplicate/);
    assert.deepEqual(
      onJson(
        [
          ['a', 1],
          ['a', 2],
        ],
        { op: 'keyBy', by: 1, value: 2, duplicates: 'last' },
      ),
      { a: 2 },
    );
  });

  it('sets new and nested fields in the layout around them, and stops at a value that is no number', () => {
    assert.equal(
      apply('a.json', '[{\n  "a": 1.0\n}]', { op: 'set', field: 'u.n', expr: 'a + index' }),
      '[{\n  "a": 1.0,\n  "u": {"n": 1}\n}]',
    );
    assert.equal(apply('a.txt', 'x  1\ny  2', { op: 'set', field: 2, expr: 'field(2) * 2' }), 'x  2\ny  4');
    refuses(
      () => apply('a.csv', 'k,n\na,1\nb,soon', { op: 'set', field: 'n', expr: 'n * 2' }),
      /Line 3.*gives no number/,
    );
  });
});

describe('notes on a computed field', () => {
  const expr = { expr: 'n > 1' };
  for (const step of [
    { op: 'pluck', field: expr },
    { op: 'pluck', fields: ['k', expr] },
    { op: 'keyBy', by: 'k', value: expr },
  ]) {
    it(`${JSON.stringify(step)} counts the items that could not be compared`, () => {
      assert.match(notesOf('a.csv', 'k,n\na,2\nb,x\nc,0', step).join(), /1 item could not be compared/);
    });
  }
});
