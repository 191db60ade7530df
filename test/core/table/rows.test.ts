import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import fc from 'fast-check';
import { inspect, prepare } from '../../../src/core';
import { forAll, refuses, requestFor } from '../helpers';
import { allRows, linesOf, namesOf, open, tableOf } from './shown';

const CSV = 'k,n\nb,2\na,10\nb,3\n';
const JSON_TEXT = '[{"k": "b", "n": 2}, {"k": "a", "n": 10}, {"k": "b", "n": 3}]';
const shown = (...args) => linesOf(tableOf(...args));
const textAt = (text, { range }) => text.slice(range.start, range.end);

describe('the grid of a table', () => {
  it('shows records with their original indexes, and marks the key', () => {
    const table = tableOf('a.csv', CSV, { op: 'filter', where: 'n > 2' }, { op: 'sort', by: 'N' });
    assert.deepEqual(linesOf(table), ['3 b|3', '2 a|10']);
    assert.equal(table.overview.counts, '3 → 2 rows');
    assert.deepEqual(
      table.overview.columns.map(({ isKey, sorted, alignsRight }) => [isKey, sorted, alignsRight]),
      [
        [false, undefined, false],
        [true, 'asc', true],
      ],
    );
    assert.equal(textAt(CSV, table.originOf(1)), 'a,10');
    assert.deepEqual([table.originOf(2), table.rows(2, 5), table.rows(-1, 5)], [undefined, [], []]);
  });

  it('shows ragged, nested and mixed records', () => {
    const table = tableOf('a.json', '[{"a": null}, {"b": {"x": [1, "y"]}, "a": "1\\n2"}, 7]');
    assert.deepEqual(namesOf(table), ['a', 'b', 'value']);
    assert.deepEqual(linesOf(table), ['1 null||', '2 1↵2|{x: [1, "y"]}|', '3 ||7']);
    assert.ok(table.rows(0, 1)[0].cells.every(({ isMissing }) => isMissing));
    assert.deepEqual(shown('a.csv', 'k,n\na\nb,1,x\n'), ['1 a||', '2 b|1|x']);
  });

  it('numbers the columns of a table without a header, and names the members of an object', () => {
    assert.deepEqual(namesOf(tableOf('a.csv', '1,2\n3,4\n')), ['column 1', 'column 2']);
    assert.deepEqual(shown('a.json', '{"a": 1, "b": "x"}'), ['1 a|1', '2 b|x']);
    assert.deepEqual(shown('a.yaml', 'a: {x: 1}\nb: {y: 2}\n'), ['1 a|1|', '2 b||2']);
  });

  it('keeps its columns in their places after a sort, and when no row is left', () => {
    const text = '[{"a": 2, "b": 0}, {"c": 0, "a": 1}]';
    assert.deepEqual(namesOf(tableOf('a.json', text, { op: 'sort', by: 'a' })), ['a', 'b', 'c']);
    assert.deepEqual(namesOf(tableOf('a.json', text, { op: 'filter', where: 'a > 2' })), ['a', 'b', 'c']);
  });

  it('gives a nested key a column of its own', () => {
    const table = tableOf('a.json', '[{"u": {"x": 2}, "z": 0}, {"u": {"x": 1}}]', { op: 'sort', by: 'u.x' });
    assert.deepEqual(linesOf(table), ['2 {x: 1}|1|', '1 {x: 2}|2|0']);
    assert.deepEqual(
      table.overview.columns.map(({ isKey }) => isKey),
      [false, true, false],
    );
  });

  it('shows an array that an object wraps, at the cursor that an inspection gives for it', () => {
    for (const [fileName, text] of [
      ['a.json', `{"v": 1, "data": ${JSON_TEXT}}`],
      ['a.yaml', 'v: 1\ndata:\n  - k: b\n    n: 2\n  - k: a\n    n: 10\n  - k: b\n    n: 3\n'],
    ]) {
      const request = { fileName, text, selections: [[0, 0]], steps: [] };
      assert.deepEqual(namesOf(open(request)), ['name', 'value']);
      const [{ offset }] = inspect(request, { takesLists: false }).innerLists;
      assert.deepEqual(linesOf(open({ ...request, selections: [[offset, offset]] })), ['1 b|2', '2 a|10', '3 b|3']);
    }
  });

  it('marks the cells that a step has changed, but not a renamed one', () => {
    const doubled = { op: 'set', field: 'n', expr: 'n * 2', where: 'k == "b"' };
    const rename = { op: 'rename', names: { k: 'key' } };
    for (const [fileName, text] of [
      ['a.csv', CSV],
      ['a.json', JSON_TEXT],
    ]) {
      assert.deepEqual(shown(fileName, text, doubled, rename, 'reverse'), ['~3 b|3→6', '2 a|10', '~1 b|2→4']);
      const update = { op: 'update', by: 'k', set: { n: 'm' }, with: { text: 'k,m\na,10\nb,3', fileName: 'b.csv' } };
      assert.deepEqual(shown(fileName, text, update), ['~1 b|2→3', '2 a|10', '3 b|3']);
    }
    assert.deepEqual(shown('a.json', '[1, 2]', { op: 'set', expr: 'value * value' }), ['1 1', '~2 2→4']);
  });

  it('gives counts bars, and leads from a count to its first item', () => {
    const table = tableOf('a.csv', CSV, { op: 'count', by: 'k' }, 'reverse');
    assert.deepEqual(
      allRows(table).map(({ cells }) => cells.map(({ bar }) => bar)),
      [
        [undefined, 0.5],
        [undefined, 1],
      ],
    );
    assert.deepEqual([table.overview.counts, textAt(CSV, table.originOf(1))], ['3 rows → 2 records', 'b,2']);
  });

  it('puts the answer to a question above its data', () => {
    const table = tableOf('a.csv', CSV, { op: 'check', where: 'n > 1' });
    assert.equal(table.overview.counts, 'All of the 3 items match.');
    assert.deepEqual(linesOf(table).slice(0, 2), [' matching|3', ' total|3']);
  });

  it('describes a long list from a sample, but offers all its values to a filter', () => {
    const text = `k,n\n${Array.from({ length: 20_000 }, (_, at) => `${at === 9001 ? 'rare' : 'usual'},${at}`).join('\n')}`;
    const table = tableOf('a.csv', text);
    assert.deepEqual(table.overview.notes, ['The columns and their charts come from a sample of 1,000 rows']);
    assert.deepEqual(table.choices(0).values, [
      { label: 'usual', count: 19_999 },
      { label: 'rare', count: 1 },
    ]);
    assert.deepEqual(linesOf(table, table.rows(19_999, 9)), ['20000 usual|19999']);
  });

  it('has a column for a rare field of JSON records', () => {
    const records = Array.from({ length: 20_000 }, (_, at) => (at === 9001 ? { a: at, rare: 1 } : { a: at }));
    const table = tableOf('a.json', JSON.stringify(records));
    assert.deepEqual(linesOf(table, table.rows(9001, 1)), ['9002 9001|1']);
  });

  it('builds only the rows that are asked for', () => {
    const numbers = Array.from({ length: 100_000 }, (_, at) => (at === 50_001 ? 'x' : at));
    const table = tableOf('a.json', JSON.stringify(numbers), { op: 'set', expr: 'value * 2' });
    assert.equal(table.rows(49_901, 100).length, 100);
    refuses(() => table.rows(50_001, 1), /gives no number/);
  });

  it('limits the columns, but keeps the key, and cuts long values', () => {
    const record = Object.fromEntries(Array.from({ length: 300 }, (_, at) => [`f${at}`, at]));
    const table = tableOf('a.json', JSON.stringify([record, record]), { op: 'sort', by: 'f250' });
    assert.deepEqual([table.overview.notes, namesOf(table).at(-1)], [['Only 201 of 300 columns are shown'], 'f250']);
    const [{ cells }] = allRows(tableOf('a.json', JSON.stringify([{ a: Array(9000).fill(1), b: 'x'.repeat(9000) }])));
    assert.deepEqual(
      cells.map(({ text }) => [text.length, text.at(-1)]),
      [
        [501, '…'],
        [501, '…'],
      ],
    );
  });
});

describe('the groups of a table', () => {
  const GROUPED = ['▾ b (2)', '1 b|2', '3 b|3', '▾ a (1)', '2 a|10'];

  it('are the same whether the result nests them or not', () => {
    assert.deepEqual(shown('a.csv', CSV, { op: 'group', by: 'k' }), GROUPED);
    assert.deepEqual(shown('a.json', JSON_TEXT, { op: 'group', by: 'k' }), GROUPED);
    assert.deepEqual(shown('a.json', JSON_TEXT, { op: 'group', by: 'k', shape: 'list' }), GROUPED);
    assert.deepEqual(shown('a.txt', 'x\ny\nx', 'group'), ['▾ x (2)', '1 x', '3 x', '▾ y (1)', '2 y']);
  });

  it('follow later steps, and may overlap or be empty', () => {
    assert.deepEqual(
      shown('a.json', JSON_TEXT, { op: 'group', by: 'k' }, 'sort', { op: 'first', n: 1 }),
      GROUPED.slice(3),
    );
    assert.deepEqual(shown('a.json', '[5, 6, 7]', { op: 'chunk', size: 2, step: 1 }), [
      '▾ Chunk 1 (2)',
      '1 5',
      '2 6',
      '▾ Chunk 2 (2)',
      '2 6',
      '3 7',
    ]);
    assert.deepEqual(shown('a.json', '[5]', { op: 'partition', where: 'value > 5' }), [
      '▾ Matching (0)',
      '▾ Rest (1)',
      '1 5',
    ]);
  });

  it('fold and unfold', () => {
    const table = tableOf('a.csv', CSV, { op: 'group', by: 'k' });
    assert.equal(table.overview.counts, '3 rows in 2 groups');
    assert.equal(table.fold(0).rowCount, 3);
    assert.deepEqual(linesOf(table), ['▸ b (2)', '▾ a (1)', '2 a|10']);
    assert.equal(textAt(CSV, table.originOf(2)), 'a,10');
    table.fold(2);
    table.fold(0);
    assert.deepEqual(linesOf(table), GROUPED);
  });

  it('show each selection, and each group between blank lines, under its own headings', () => {
    assert.deepEqual(shown('a.txt', '«a\na»\nx\n«c\nd»', 'unique'), [
      '▾ List at line 1 (1)',
      '1 a',
      '-2 a',
      '▾ List at line 4 (2)',
      '1 c',
      '2 d',
    ]);
    assert.deepEqual(shown('a.txt', 'a\n\nb\n', { op: 'group', eachGroup: true }), [
      '▾ List at line 1: a (1)',
      '1 a',
      '▾ List at line 3: b (1)',
      '1 b',
    ]);
  });
});

describe('the table of a comparison', () => {
  const other = { text: 'k,n,m\na,11,\nc,1,\nb,2,\nd,4,x', fileName: 'b.csv', uri: 'file:///b.csv' };

  it('shows what was changed, removed and added, cell by cell', () => {
    const table = tableOf('a.csv', `${CSV}d,4\n`, { op: 'compare', by: 'k', with: other });
    assert.deepEqual(linesOf(table), [
      '▾ Changed (2)',
      '~2 a|10→11|',
      '~4 d|4|→x',
      '▾ Only in a.csv (1)',
      '-3 b|3|',
      '▾ Only in b.csv (1)',
      '+2 c|1|',
      '▾ The same in both (1)',
      '1 b|2|',
    ]);
    assert.deepEqual([table.originOf(6).uri, textAt(other.text, table.originOf(6))], [other.uri, 'c,1,']);
    assert.deepEqual(
      table.overview.columns.flatMap(({ actions }) => actions),
      [],
    );
  });

  it('leads nowhere from an item of the clipboard, and to the source from a second selection', () => {
    assert.equal(tableOf('a.txt', 'a', { op: 'compare', with: { text: 'a\nz' } }).originOf(1), undefined);
    assert.deepEqual(tableOf('a.json', '[«[1, 2]», «[2, 1, 3]»]', 'compare').originOf(1), {
      range: { start: 16, end: 17 },
    });
  });
});

describe('the text of a table', () => {
  it('marks what moves, what is new and what goes', () => {
    assert.deepEqual(shown('a.txt', 'd\na\nb\na\nc\n', 'unique', 'sort'), ['2 a', '3 b', '-4 a', '5 c', '>1 d']);
    assert.deepEqual(shown('a.txt', 'a\nb', { op: 'union', with: { text: 'b\nz' } }), ['1 a', '2 b', '+2 z']);
    assert.deepEqual(shown('a.txt', 'a\nB', { op: 'set', expr: 'upper(value)' }), ['~1 a→A', '2 B']);
  });

  it('marks as few lines as moved as can be', () => {
    const longestRise = (numbers) => {
      const lengths = [];
      for (const [at, number] of numbers.entries())
        lengths.push(1 + Math.max(0, ...lengths.filter((_, before) => before < at && numbers[before] < number)));
      return Math.max(...lengths);
    };
    forAll(fc.array(fc.constantFrom(...'abcdefgh'), { minLength: 1, maxLength: 15 }), (lines) => {
      const rows = allRows(tableOf('a.txt', lines.join('\n'), 'unique', 'sort'));
      const indexes = (wanted) => rows.filter(({ change }) => wanted.includes(change)).map(({ index }) => index);
      const inPlace = indexes([undefined, 'removed']);
      assert.deepEqual(
        inPlace,
        inPlace.toSorted((a, b) => a - b),
      );
      assert.deepEqual(
        [rows.length, indexes([undefined]).length],
        [lines.length, longestRise(indexes([undefined, 'moved']))],
      );
    });
  });

  it('folds a long run of removed lines', () => {
    const table = tableOf('a.txt', `${'x\n'.repeat(30)}hit\nx\n`, { op: 'filter', contains: 'hit' });
    assert.deepEqual(linesOf(table), ['▸ Removed (30)', '31 hit', '-32 x']);
    assert.deepEqual([table.overview.counts, table.fold(0).rowCount], ['32 → 1 line', 33]);
  });

  it('gives each line of an item a row, in any window', () => {
    const table = tableOf('a.txt', 'b\r\n  1\r\n  2\r\nc\r\na\r\n  3\r\n', { op: 'sort', items: 'indented' });
    const lines = ['>3 a', '>   3', '1 b', '   1', '   2', '2 c'];
    for (const first of lines.keys())
      assert.deepEqual(linesOf(table, table.rows(first, 2)), lines.slice(first, first + 2));
  });

  it('shows code after its syntax tree has been freed', async () => {
    const imports = 'import «»b from "b";\nimport a from "a";\nimport c from "c";\n';
    const request = requestFor('a.ts', imports, { op: 'reverse' }, { op: 'group', by: 'module' });
    await prepare(request, (name) => readFile(`dist/grammars/${name}`));
    assert.deepEqual(linesOf(open(request)).slice(0, 2), ['▾ c (1)', '3 import c from "c";']);
    // A sample of so many imports leaves some unread. The second parse overwrites the memory of the first one's tree.
    const lines = Array.from({ length: 6000 }, (_, at) => `import a${at} from "m${at}";`);
    const table = tableOf('a.ts', `«»${lines.join('\n')}`, 'number');
    tableOf('a.ts', `enum A { «»x, y }\n${'f(1 + 2);\n'.repeat(6000)}`);
    assert.deepEqual(
      table.rows(1000, 5000).map(({ cells }) => `${cells.at(-1).text}`),
      lines.slice(1000),
    );
  });

  it('shows the written text of a conversion, or its beginning', () => {
    assert.deepEqual(shown('a.txt', 'a\nb', { op: 'convert', to: 'list', quote: 'single' }), [" 'a', 'b'"]);
    const long = tableOf('a.txt', 'a\n'.repeat(400), { op: 'convert', to: 'yaml' }).overview;
    assert.deepEqual([long.rowCount, long.notes], [300, ['Only the beginning is shown']]);
  });
});
