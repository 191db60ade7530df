import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Lines } from '../../src/core/formats/lines/collection';
import { List } from '../../src/core/model/list';
import { withinBarriers } from '../../src/core/model/withinBarriers';
import { forAll, jsonList, notesOf, refuses, requestFor } from './helpers';
import { apply, loadGrammars, run } from './withGrammars';

describe('a last row named Total', () => {
  const descending = { op: 'sort', by: 'n', order: 'desc' };

  it('stays last in a sort, in any table', () => {
    for (const label of ['Total', 'TOTAL:', 'Grand total', 'Total (EUR)']) {
      const text = `k,n\na,1\nb,2\n${label},3\n`;
      assert.equal(apply('a.csv', text, descending), `k,n\nb,2\na,1\n${label},3\n`);
      assert.match(notesOf('a.csv', text, descending).join(), /stayed last/);
    }
    const table = (...rows) => `| k | n |\n| - | - |\n${rows.join('')}| **Total** | 3 |\n`;
    const [a, b] = ['| a | 1 |\n', '| b | 2 |\n'];
    assert.equal(apply('a.md', table(a, b), descending), table(b, a));
  });

  it('stays last after a step that changed the rows', () => {
    const steps = [{ op: 'set', field: 'm', expr: 'n * 2' }, descending];
    assert.equal(apply('a.csv', 'k,n\na,1\nb,2\nTotal,3\n', ...steps), 'k,n,m\nb,2,4\na,1,2\nTotal,3,6\n');
    const swapped = apply('a.csv', 'k,n\na,1\nb,2\nTotal,3\n', { op: 'pluck', fields: ['n', 'k'] }, descending);
    assert.equal(swapped, 'n,k\n2,b\n1,a\n3,Total\n');
  });

  it('gives no note where it would be last anyway', () => {
    assert.deepEqual(notesOf('a.csv', 'k,n\nb,2\na,1\nTotal,3\n', { op: 'sort', by: 'n' }), []);
  });

  it('is a row like any other if it is a title or a category', () => {
    assert.equal(apply('a.csv', 'k,n\na,1\nTotal Recall,3\n', descending), 'k,n\nTotal Recall,3\na,1\n');
    assert.equal(apply('a.csv', 'k,n\nTotal,2\na,1\nTotal,3\n', descending), 'k,n\nTotal,3\nTotal,2\na,1\n');
  });
});

describe('what a dedupe or a join drops', () => {
  before(() => loadGrammars('a.js', 'a.css'));
  const warningsOf = (fileName, text) => run(requestFor(fileName, text, 'unique')).warnings;

  it('is no binding of a destructuring', () => {
    assert.equal(apply('a.js', 'const { «»id, id: k, id: k, id } = r;', 'unique'), 'const { id, id: k } = r;');
    assert.equal(apply('a.js', 'function f({ «»id: a, id: b }) {}', 'unique'), 'function f({ id: a, id: b }) {}');
  });

  it('is warned of if it had another value', () => {
    for (const [fileName, text] of [
      ['a.json', '{«»"p": 1, "p": 2}'],
      ['a.js', 'x = { «»p: 1, p: 2 };'],
      ['a.json', '{«»"p": {"a": 1}, "p": {"a": 2}}'],
    ])
      assert.match(warningsOf(fileName, text).join(), /duplicate of p that had another value/);
    assert.deepEqual(warningsOf('a.json', '{«»"p": 1, "p": 1}'), []);
  });

  it('is counted by an inner join, and only by that', () => {
    const join = (kind) => ({ op: 'join', by: 'id', kind, with: jsonList([{ id: 1, u: 1 }]) });
    const text = '[{"id": 1}, {"id": 2}, {"v": 3}]';
    assert.match(notesOf('a.json', text, join('inner')).join(), /Left out 2 items with no match/);
    assert.doesNotMatch(notesOf('a.json', text, join('left')).join(), /Left out/);
  });

  it('is no value of the other object', () => {
    const joined = (own, other, kind) =>
      JSON.parse(apply('a.json', JSON.stringify(own), { op: 'join', kind, with: jsonList(other) }));
    assert.deepEqual(joined({ a: 1 }, { a: 2 }), { a: { value: 1, value_2: 2 } });
    assert.deepEqual(joined({ a: { x: 1 } }, { b: { value: 2 } }, 'full'), { a: { x: 1 }, b: { value: 2 } });
    refuses(() => joined({ a: { x: 1 }, b: [1] }, { a: { y: 1 }, b: [2] }), /is an array/);
  });

  it('is not the space of an empty custom property', () => {
    assert.equal(apply('a.css', '.a { «»top: 0; --e: ; --f:  ; }', 'sort'), '.a { --e: ; --f:  ; top: 0; }');
  });
});

describe('pairs that keep their order', () => {
  function sortedWith(words, pairs) {
    const barriers = [{ stops: 'reordering' as const, reason: 'Held', pairs }];
    const collection = Object.assign(new Lines(words.join('\n')), { meaning: { barriers } });
    const input = List.over(collection);
    const wanted = input.pick([...words.keys()].sort((a, b) => words[a].localeCompare(words[b])));
    const notes: string[] = [];
    const held = withinBarriers(
      wanted,
      { input, origins: [collection], isSort: true },
      { note: (one) => notes.push(one) },
    );
    return { rows: [...held.rows], notes };
  }

  it('let the smallest item go next that waits for no other', () => {
    assert.deepEqual(sortedWith(['z', 'a', 'm'], [[0, 1]]), { rows: [2, 0, 1], notes: ['Held'] });
    assert.deepEqual(sortedWith(['a', 'z', 'm'], [[0, 1]]), { rows: [0, 2, 1], notes: [] });
  });

  it('give the order that the plain rule gives', () => {
    const words = fc.uniqueArray(fc.stringMatching(/^[a-z]{2}$/), { minLength: 2, maxLength: 12 });
    forAll(words, fc.array(fc.tuple(fc.nat(), fc.nat())), (all, picks) => {
      const pairs = picks
        .map((pair) => pair.map((n) => n % all.length).sort((a, b) => a - b))
        .filter(([a, b]) => a < b);
      const expected: number[] = [];
      while (expected.length < all.length) {
        const isReady = (row) => !expected.includes(row) && pairs.every(([a, b]) => b !== row || expected.includes(a));
        expected.push([...all.keys()].filter(isReady).sort((a, b) => all[a].localeCompare(all[b]))[0]);
      }
      assert.deepEqual(sortedWith(all, pairs).rows, expected);
    });
  });
});

describe('groups that replace an ignore file', () => {
  it('give a warning if a pattern passes a negation', () => {
    const request = requestFor('.gitignore', '*.log\n!keep.log\n*.tmp\n', { op: 'group', by: { pattern: '^.' } });
    assert.match(run({ ...request, output: 'replace' }).warnings.join(), /"\*\.tmp" on line 3 moved ahead/);
  });
});
