import assert from 'node:assert/strict';
import fc from 'fast-check';
import { apply, forAll, jsonList, onJson, onLines, refuses } from '../helpers';
import { numbers, occurrences, records, sortedByK } from './models';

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

describe('shuffle', () => {
  it('gives a permutation that the seed fixes, and every one about as often', () => {
    forAll(numbers, fc.integer(), (items, seed) => {
      const shuffled = onJson(items, { op: 'shuffle', seed });
      assert.deepEqual(shuffled.toSorted(), items.toSorted());
      assert.deepEqual(onJson(items, { op: 'shuffle', seed, n: 3 }), shuffled.slice(0, 3));
    });
    const orders = Array.from({ length: 1200 }, (_, seed) => onJson([1, 2, 3], { op: 'shuffle', seed }).join());
    const counts = [...new Set(orders)].map((order) => occurrences(orders, order));
    assert.ok(counts.length === 6 && counts.every((count) => count > 150 && count < 250), String(counts));
  });
});

describe('reorder, move and insert', () => {
  it('agree with naive models', () => {
    forAll(records, numbers, fc.nat(5), (items, listed, at) => {
      const place = ({ k }) => (listed.includes(k) ? listed.indexOf(k) : 99);
      assert.deepEqual(
        onJson(items, { op: 'reorder', by: 'k', with: jsonList(listed) }),
        items.toSorted((a, b) => place(a) - place(b)),
      );
      const [moved, rest] = [items.filter(({ v }) => v > 1), items.filter(({ v }) => v <= 1)];
      assert.deepEqual(onJson(items, { op: 'move', where: 'v > 1', to: at }), rest.toSpliced(at, 0, ...moved));
      assert.deepEqual(onJson(items, { op: 'move', where: 'v > 1', to: -1 }), [...rest, ...moved]);
      assert.deepEqual(onJson(items, { op: 'insert', with: jsonList(listed), at }), items.toSpliced(at, 0, ...listed));
    });
    forAll(records, records, (own, added) => {
      assert.deepEqual(
        onJson(sortedByK(own), { op: 'insert', by: 'k', with: jsonList(added) }),
        sortedByK([...own, ...added]),
      );
    });
  });

  it('refuse an index that is not there, or is there twice', () => {
    refuses(() => onJson([1], { op: 'reorder', indexes: [1] }), /no item at index 1/);
    refuses(() => onJson([1], { op: 'reorder', indexes: [0, 0] }), /twice/);
  });
});

describe('sortByParent', () => {
  const step = { op: 'sortByParent', id: 'id', parent: 'of' };

  it('agrees with a recursive walk', () => {
    const forest = fc
      .array(fc.nat(), { maxLength: 20 })
      .map((picks) => picks.map((pick, id) => ({ id, of: (pick % (id + 1)) - 1 })));
    forAll(
      forest.chain((nodes) => fc.shuffledSubarray(nodes, { minLength: nodes.length })),
      (nodes) => {
        const below = (of) => nodes.filter((node) => node.of === of).flatMap((node) => [node, ...below(node.id)]);
        assert.deepEqual(onJson(nodes, step), below(-1));
      },
    );
  });

  it('orders a chain of any length', () => {
    const chain = Array.from({ length: 50_000 }, (_, id) => ({ id, of: id - 1 }));
    assert.deepEqual(onJson(chain.toReversed(), step), chain);
  });

  it('points at a cycle or a repeated id', () => {
    refuses(() => apply('a.csv', 'id,of\n1,2\n2,2', step), /Line 3.*"2" form a cycle/);
    refuses(() => apply('a.csv', 'id,of\n1,\n1,', step), /Line 3.*duplicate/);
  });
});
