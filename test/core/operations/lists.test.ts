import assert from 'node:assert/strict';
import fc from 'fast-check';
import { computeDocument } from '../../../src/core/engine/tasks/newDocument';
import { apply, forAll, jsonList, onJson, onLines, refuses, requestFor } from '../helpers';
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

describe('set operations', () => {
  it('intersect and difference split a list', () => {
    forAll(records, records, fc.constantFrom('rows', 'multiset'), (first, other, mode) => {
      const parts = ['intersect', 'difference'].flatMap((op) =>
        onJson(first, { op, mode, by: 'k', with: jsonList(other) }),
      );
      assert.deepEqual(
        parts.toSorted((a, b) => a.id - b.id),
        first,
      );
    });
  });

  it('agree with naive models', () => {
    forAll(fc.array(numbers, { minLength: 2, maxLength: 4 }), (lists) => {
      const all = [...new Set(lists.flat())];
      const having = (value) => lists.filter((list) => list.includes(value)).length;
      assert.deepEqual(onJson(lists, 'union'), all);
      assert.deepEqual(onJson(lists, { op: 'union', mode: 'rows' }), lists.flat());
      const most = all.flatMap((value) =>
        Array(Math.max(...lists.map((list) => occurrences(list, value)))).fill(value),
      );
      assert.deepEqual(onJson(lists, { op: 'union', mode: 'multiset' }).sort(), most.sort());
      assert.deepEqual(
        onJson(lists, 'difference'),
        all.filter((value) => lists[0].includes(value) && having(value) === 1),
      );
      assert.deepEqual(
        onJson(lists, 'symmetricDifference'),
        all.filter((value) => having(value) === 1),
      );
      const ranked = all.map((value) => ({ value, count: having(value) })).sort((a, b) => b.count - a.count);
      assert.deepEqual(onJson(lists, { op: 'commonToMost', n: 3 }), ranked.slice(0, 3));
      const turns = Array.from({ length: Math.max(...lists.map(({ length }) => length)) }, (_, at) =>
        lists.map((list) => list[at] ?? null),
      );
      assert.deepEqual(onJson(lists, 'zip'), turns);
      assert.deepEqual(
        onJson(lists, 'interleave'),
        turns.flat().filter((value) => value !== null),
      );
    });
  });

  it('line up the columns of tables, whatever format the rows come from', () => {
    const other = { text: '[{"n": 2, "k": "b,c", "x": null}]' };
    assert.equal(apply('a.csv', 'k;n\n"a";1\n', { op: 'union', with: other }), 'k;n;x\n"a";1\nb,c;2;\n');
    assert.equal(
      apply('a.csv', 'k,n\na,1\nb,2', { op: 'zip', with: { text: 'k\nz', fileName: 'b.csv' } }),
      'k,n,k_2\na,1,z\nb,2,',
    );
  });

  it('treat the elements of very long arrays like those of short ones', () => {
    const zipped = (gap) => apply('a.json', `[[1.50, /* c */ {"a": [2]},${gap}"\\u0041",], [null, [ 3 ]]]`, 'zip');
    assert.deepEqual(JSON.parse(zipped(' ')), [
      [1.5, null],
      [{ a: [2] }, [3]],
      ['A', null],
    ]);
    assert.equal(zipped(' '.repeat(1_000_000)), zipped(' '));
  });

  it('can leave a list out of a combination', () => {
    assert.deepEqual(onJson([[1], [2]], { op: 'combinations', optional: true }), [[], [2], [1], [1, 2]]);
  });

  it('find the overlap of a field', () => {
    const items = [{ tags: ['a', 'a'] }, { tags: ['a', 'b'] }];
    assert.deepEqual(onJson(items, { op: 'mostOverlap', by: 'tags', with: { text: 'a\nb' } }), [items[1]]);
  });
});

describe('join', () => {
  it('agrees with nested loops', () => {
    forAll(records, records, fc.constantFrom('inner', 'left', 'full'), (left, right, kind) => {
      const added = ({ v, id }) => ({ v_2: v, id_2: id });
      const matches = (a, b) => a.k !== null && a.k === b.k;
      const joined = left.flatMap((a) => {
        const partners = right.filter((b) => matches(a, b));
        return partners.length === 0 && kind !== 'inner' ? [a] : partners.map((b) => ({ ...a, ...added(b) }));
      });
      const strays = right
        .filter((b) => kind === 'full' && !left.some((a) => matches(a, b)))
        .map((b) => (left.length > 0 ? { k: b.k, ...added(b) } : b));
      assert.deepEqual(onJson(left, { op: 'join', by: 'k', kind, with: jsonList(right) }), [...joined, ...strays]);
    });
  });

  it('fills the key of a row that only the other table has, and keeps a key of another name', () => {
    assert.equal(
      apply('a.csv', 'a,id\nx,1\n', {
        op: 'join',
        by: 'id',
        withBy: 'rel',
        kind: 'full',
        with: jsonList([{ rel: 2, b: 1.5 }]),
      }),
      'a,id,rel,b\nx,1,,\n,2,2,1.5\n',
    );
    assert.equal(apply('a.txt', 'a 1\nb 2', { op: 'join', by: 1, with: { text: 'b x y' } }), 'b\t2\tx\ty');
  });

  it('is sized before it is built', () => {
    const same = Array(3000).fill({ k: 1 });
    refuses(() => onJson(same, { op: 'join', by: 'k', with: jsonList(same) }), /9,000,000 values; the limit/);
  });
});

describe('update', () => {
  it('agrees with a lookup loop', () => {
    forAll(records, records, fc.constantFrom('first', 'last'), (items, table, match) => {
      const find = match === 'first' ? 'find' : 'findLast';
      const expected = items.map((a) => ({ ...a, v: table[find]((b) => a.k !== null && b.k === a.k)?.id ?? -1 }));
      assert.deepEqual(
        onJson(items, { op: 'update', by: 'k', set: { v: 'id' }, match, default: -1, with: jsonList(table) }),
        expected,
      );
    });
  });

  it('changes only the field, in every format', () => {
    const step = { op: 'update', by: 'k', set: { p: 'p' }, with: { text: 'k,p\na,9.50', fileName: 'b.csv' } };
    for (const [fileName, text] of [
      ['a.jsonc', '[ { "k" : "a", /* c */ "p": 1 } , {"k":"b"} ]'],
      ['a.jsonl', '{"k": "a",  "p": 1}\n'],
      ['a.csv', 'k;p;x\r\n"a";1;" y"\r\nb\r\n'],
      ['a.md', '| k | p |\n|---|---|\n| a   | 1 |\n'],
      ['a.yaml', "# c\n- k: 'a'\n  p: 1 # d\n- {k: b}\n"],
      ['a.py', "x = [«»{'k': 'a', 'p': 1,}]"],
    ]) {
      assert.equal(apply(fileName, text, step), text.replace('«»', '').replace('1', '9.50'), fileName);
    }
  });

  it('adds a column to every row', () => {
    const step = { op: 'update', by: 'k', set: { n: 'v' }, with: jsonList([{ k: 'a', v: 'x,y' }]) };
    assert.equal(apply('a.csv', 'k,m\na,1\nb,2\n', step), 'k,m,n\na,1,"x,y"\nb,2,\n');
  });
});

describe('compare', () => {
  const other = {
    text: '[{"id": 2, "n": "b", "p": 5}, {"id": 1, "n": "a", "p": null}, {"id": 4, "n": "<b>|x"}]',
    fileName: 'new.json',
  };
  const request = requestFor('old.csv', 'id,n,p\n1,a,\n2,b,4\n3,c,1', { op: 'compare', by: 'id', with: other });

  it('lists changed fields by key, across formats', () => {
    const result = JSON.parse(computeDocument(request).text);
    assert.deepEqual([result.equal, result.onlyFirst, result.both.length], [false, [{ id: 3, n: 'c', p: 1 }], 2]);
    assert.deepEqual(result.changed, [{ key: 2, fields: [{ field: 'p', first: 4, second: 5 }] }]);
  });

  it('reports counts first, and shows text as text', () => {
    const { text } = computeDocument(request, { isForDisplay: true });
    assert.deepEqual(text.match(/^#.*/gm), [
      '# Comparison of old.csv and new.json',
      '## Only in old.csv (1)',
      '## Only in new.json (1)',
      '## In both (2)',
      '## Changed (1)',
    ]);
    assert.match(text, /\| 4 +\| \\<b>\\\|x \|/);
    assert.ok(
      text.includes(
        '| key | field | in old.csv | in new.json |\n| --- | ---   | ---        | ---         |\n| 2   | p     | 4 ',
      ),
      text,
    );
  });

  it('compares the values of members', () => {
    assert.equal(onJson({ a: 1, b: 2 }, { op: 'compare', with: jsonList({ b: 3, a: 1 }) }).changed[0].key, 'b');
  });
});
