import assert from 'node:assert/strict';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { run } from '../../../src/core/engine/tasks/run';
import { apply, forAll, notesOf, refuses, requestFor } from '../helpers';
import { rearrange, withPositions } from '../rearrange';

const TO_JSON = { op: 'convert', to: 'json' };
const toJson = (fileName, text, options) => JSON.parse(apply(fileName, text, { ...TO_JSON, ...options }));
const hasHeader = (text) => !run(requestFor('a.csv', text)).description.includes('no header');

describe('the header of a table', () => {
  for (const names of [
    '2024-01,2024-02',
    '2024/1,2024/2',
    '202401,202402',
    '2023,2024',
    '2024-01-31,2024-02-29',
    '1/22/20,1/23/20',
    '31.01.2024,29.02.2024',
    'Jan 2024,Feb 2024',
  ]) {
    it(`may be ${names} over amounts, but not over more of the same`, () => {
      const text = `region,${names}\nwest,150,310\neast,499,705\n`;
      assert.equal(apply('a.csv', text, { op: 'sort', by: 1 }), `region,${names}\neast,499,705\nwest,150,310\n`);
      assert.deepEqual(notesOf('a.csv', text, 'sort'), []);
      assert.ok(!hasHeader(`north,${names}\nwest,${names}\n`));
    });
  }

  it('may be years over amounts of which a few look like years', () => {
    assert.ok(hasHeader('region,2023,2024\nwest,1950,310\neast,499,705\n'));
    assert.ok(!hasHeader('north,1910,2024\nwest,1950,310\neast,499,705\n'));
  });

  it('may be one year, unless that could be one of the amounts', () => {
    assert.ok(hasHeader('land,2023\nPeru,5.5\n'));
    assert.ok(!hasHeader('zinc,2023\nalum,55\n'));
  });

  it('is said to be missing only where that was a guess about a file of tables', () => {
    const text = 'size,10,20\nzinc,1,2\n';
    assert.match(notesOf('a.csv', text, 'sort').join(), /first row as data; the option header/);
    assert.deepEqual(notesOf('a.csv', text, { op: 'sort', header: false }), []);
    assert.deepEqual(notesOf('a.txt', text, { op: 'sort', by: 2 }), []);
    assert.deepEqual(notesOf('a.csv', '', 'sort'), []);
  });
});

describe('a row longer than the header', () => {
  it('is named by its line', () =>
    assert.deepEqual(notesOf('a.csv', 'k,n\n"a\nb",1\n\nb,1,200\nc,2,500\n', 'reverse'), [
      'The row on line 5 has 3 cells, but the header has 2; the next row that is too long is on line 6',
    ]));

  it('is named in another list too', () => {
    const step = { op: 'union', with: { text: 'k,n\nb,1,200\n', fileName: 'b.csv' } };
    assert.match(notesOf('a.csv', 'k,n\na,1\n', step).join(), /In b\.csv: The row on line 2 /);
  });

  it('needs no note if it only ends in a delimiter', () =>
    assert.deepEqual(notesOf('a.csv', 'k,n\nb,1,\na,2,\n', 'reverse'), []));
});

describe('a remark in a table', () => {
  const text = 'k,n\n# top\nc,3\n# one\nb,2\n#two\na,1\n# end\n';

  it('stays in place', () => {
    assert.equal(apply('a.csv', text, 'sort'), 'k,n\n# top\na,1\n# one\nb,2\n#two\nc,3\n# end\n');
    assert.deepEqual(notesOf('a.csv', text, 'sort'), []);
    assert.equal(apply('a.csv', text, { op: 'filter', where: 'n > 5' }), 'k,n\n# top\n# one\n#two\n# end\n');
    assert.equal(apply('a.csv', text, { op: 'set', field: 'n', expr: '0' }), text.replace(/\d/g, '0'));
  });

  it('is no record', () => {
    assert.equal(toJson('a.csv', text).length, 3);
    assert.deepEqual(notesOf('a.csv', text, TO_JSON), ['Comments were left out']);
    assert.equal(toJson('a.csv', '# about\n1,2\n3,4\n').length, 2);
  });

  it('is not repeated for the items that a selected row becomes', () =>
    assert.equal(
      apply('a.csv', 'k,n\n«a b,1»\n# one\nc,2\n', { op: 'explode', field: 'k', separator: ' ' }),
      'k,n\na,1\nb,1\n# one\nc,2\n',
    ));

  it('gets a note if it may be a short row', () =>
    assert.match(notesOf('a.csv', 'c,n,m\n#000,1,1\n#fff,2\n', 'sort').join(), /line 3 as a remark/));

  it('is kept once, whichever rows are moved or dropped', () => {
    const rows = withPositions(fc.array(fc.nat(2), { minLength: 1, maxLength: 6 }));
    forAll(rows, fc.nat(2), fc.boolean(), fc.constantFrom('\n', '\r\n'), ([counts, positions], top, isHeaded, eol) => {
      const remarks = (id, count) => Array.from({ length: count }, (_, at) => `# ${id} ${at}`);
      const body = counts.flatMap((count, row) => [`${row},${row}`, ...remarks(row, count)]);
      const lines = [...(isHeaded ? ['k,n'] : []), ...remarks('top', top), ...body];
      const written = rearrange('a.csv', lines.join(eol) + eol, positions).split(eol);
      assert.equal(written.pop(), '');
      const isRemark = (line) => line.startsWith('#');
      assert.deepEqual(written.filter(isRemark), lines.filter(isRemark));
      const expected = positions.map((row) => `${row},${row}`);
      assert.deepEqual(written.filter((line) => !isRemark(line)).slice(Number(isHeaded)), expected);
    });
  });
});

describe('the quotes of a table', () => {
  const stray = 'n\tv\n1\t"open\n2\t"plain"\n3\t12"\n';

  it('are text where they would join lines that each have all their tabs', () => {
    const cells = (fileName, text, options) => toJson(fileName, text, options).map(({ v }) => v);
    assert.deepEqual(cells('a.tsv', stray), ['"open', 'plain', '12"']);
    assert.deepEqual(cells('a.csv', `Title\n\n${stray}# end\n`), ['"open', 'plain', '12"']);
    assert.deepEqual(cells('a.tsv', stray, { quoting: 'none' }), ['"open', '"plain"', '12"']);
    assert.deepEqual(cells('a.tsv', 'n\tv\n1\t"a\n# b"\n2\tc\n'), ['a\n# b', 'c']);
    assert.deepEqual(cells('a.tsv', 'n\tv\n1\t"a\n2\tb"\n', { quoting: 'double' }), ['a\n2\tb']);
  });

  it('get a note only if they could be read both ways', () => {
    assert.match(notesOf('a.tsv', 'n\tv\n1\t"a\n2\tb"\n', 'sort').join(), /quote on line 2 as text.*quoting/);
    assert.deepEqual(notesOf('a.tsv', 'n\tv\n1\t"a\n2\tb\n', 'sort'), []);
  });

  it('refuse a cell that they cannot protect', () => {
    const set = (expr, quoting) => ({ op: 'set', field: 'v', expr, quoting });
    refuses(() => apply('a.tsv', stray, set('"a\\tb"')), /cannot hold the delimiter/);
    refuses(() => apply('a.csv', 'n,v\n1,x\n', set('"a\\nb"', 'none')), /cannot hold a line break/);
    assert.equal(apply('a.csv', 'n,v\n1,x\n', set(`'"a'`, 'none')), 'n,v\n1,"a\n');
  });

  it('are written with backslashes so that they read back, here and in another parser', () => {
    forAll(fc.string({ unit: fc.constantFrom(...'a,"\\\n '), minLength: 1 }), (value) => {
      const step = { op: 'set', field: 'v', expr: JSON.stringify(value), quoting: 'backslash' };
      const text = apply('a.csv', 'v,n\nx,1\n', step);
      assert.deepEqual(toJson('a.csv', text, { quoting: 'backslash' }), [{ v: value, n: 1 }]);
      assert.equal(parse(text, { escape: '\\' })[1][0], value);
    });
  });

  it('may be escaped in a bare cell too', () =>
    assert.deepEqual(toJson('a.csv', 'v,n\n5\\" a\\, C:\\temp,1\n', { quoting: 'backslash' }), [
      { v: '5" a, C:\\temp', n: 1 },
    ]));

  it('are written anew for a table with other quoting', () => {
    const other = { text: 'v,n\n"a \\"b\\"",2\n', fileName: 'b.csv', quoting: 'backslash' };
    assert.equal(apply('a.csv', 'v,n\nx,1\n', { op: 'union', with: other }), 'v,n\nx,1\n"a ""b""",2\n');
  });
});

describe('a cell that no double holds', () => {
  for (const cell of ['12e4567', '1e-999', '9'.repeat(400)]) {
    it(`keeps its column text, as ${cell.slice(0, 10)} does`, () =>
      assert.deepEqual(toJson('a.csv', `id,n\n${cell},0e9\n7,1e3\n`), [
        { id: cell, n: 0 },
        { id: '7', n: 1000 },
      ]));
  }

  it('is quoted in YAML', () =>
    assert.match(apply('a.csv', 'id,n\n12e4567,1\n', { op: 'convert', to: 'yaml' }), /id: ["']12e4567/));
});
