import assert from 'node:assert/strict';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { run } from '../../../src/core/engine/tasks/run';
import { apply, forAll, notesOf, refuses, requestFor } from '../helpers';
import { rearrange, withPositions } from '../rearrange';

const cell = fc.record({
  text: fc.string({ unit: fc.constantFrom(...'a1 ,;"\n\té'), maxLength: 4 }),
  isQuoted: fc.boolean(),
});
const row = fc.array(cell, { minLength: 2, maxLength: 2 }).map((cells) => [{ text: 'id' }, ...cells]);
const writeCell = ({ text, isQuoted }) =>
  isQuoted || /[,;"\n\t ]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
const toJson = (text, options, fileName = 'a.csv') =>
  JSON.parse(apply(fileName, text, { op: 'convert', to: 'json', ...options }));

describe('CSV', () => {
  it('parses to exactly the chosen rows after any permutation or subset', () => {
    const dialect = fc.record({
      delimiter: fc.constantFrom(...',;\t|'),
      eol: fc.constantFrom('\n', '\r\n'),
      isEnded: fc.boolean(),
    });
    forAll(
      withPositions(fc.array(row, { maxLength: 6 })),
      dialect,
      ([rows, positions], { delimiter, eol, isEnded }) => {
        const text =
          [['a', 'b', 'c'].join(delimiter), ...rows.map((cells) => cells.map(writeCell).join(delimiter))].join(eol) +
          (isEnded ? eol : '');
        assert.equal(rearrange('a.csv', text, [...rows.keys()]), text);
        const expected = positions.map((at) => rows[at].map((one) => one.text));
        assert.deepEqual(parse(rearrange('a.csv', text, positions), { delimiter }), [['a', 'b', 'c'], ...expected]);
        const decoded = toJson(text).map((record) => Object.values(record).map(String));
        assert.deepEqual(decoded, parse(text, { delimiter }).slice(1));
      },
    );
  });

  const CLEAN = [
    { name: 'b', qty: 12 },
    { name: 'a', qty: 3 },
  ];
  for (const [form, text] of Object.entries({
    'a BOM and a sep line': '\ufeffsep=|\r\nname|qty\r\nb|12\r\na|3\r\n',
    'titles as a spreadsheet pads them': 'Stock,\nMarch,\n,\nname,qty\nb,12\na,3\n,\n,\n',
    'a title without a blank line': 'Stock\nname;qty\nb;12\na;3',
    remarks: '# exported on 3 May, 2026\nname,qty\nb,12\na,3',
    'blank lines': '\nname,qty\n\nb,12\n\na,3\n\n',
    'mixed line endings': 'name,qty\rb,12\r\na,3\n',
    'spaces after the commas': 'name, "qty"\nb, 12\na, 3',
    'spaces after the commas, but not before quotes': 'name, qty\nb,"12"\na, 3',
    'a code fence': '```csv\nname,qty\nb,12\na,3\n```\n',
    'every cell quoted': '"name";"qty"\n"b";"12"\n"a";"3"',
  })) {
    it(`reads a table with ${form}`, () => {
      assert.deepEqual(JSON.parse(apply('a.csv', text, { op: 'convert', to: 'json' }).replace('\ufeff', '')), CLEAN);
      assert.equal(apply('a.csv', text, { op: 'first', n: 9 }), text);
    });
  }

  it('says what it detected', () => {
    const rows = 'x;1,5\n'.repeat(1204);
    assert.equal(run(requestFor('a.csv', `k;v\n${rows}`)).description, 'CSV, semicolon, header, 1,204 rows');
    assert.equal(run(requestFor('a.csv', rows)).description, 'CSV, semicolon, no header, 1,204 rows');
    assert.equal(run(requestFor('a.csv', 'land,2023,2024\nPeru,5.5,6')).description, 'CSV, comma, header, 1 row');
  });

  it('notes a header that it had to assume, and can be told otherwise', () => {
    assert.match(notesOf('a.csv', 'z,y\nb,x', 'sort')[0], /first row as the header.*option header/);
    assert.equal(apply('a.csv', 'z,y\nb,x', { op: 'sort', header: false }), 'b,x\nz,y');
    assert.equal(apply('a.csv', '9,9\n8,8\n2,2\n1,1', { op: 'sort', header: 2 }), '9,9\n8,8\n1,1\n2,2');
  });

  it('names the option where the delimiter is ambiguous', () => {
    refuses(() => apply('a.csv', 'a,b;c\nd,e;f', 'sort'), /semicolon or by the comma. Set delimiter/);
    assert.deepEqual(toJson('a,b;c\nd,e;f', { delimiter: 'semicolon' }), [{ 'a,b': 'd,e', c: 'f' }]);
  });

  it('keeps every cell under repeated and empty names, and in ragged rows', () => {
    assert.deepEqual(toJson('v,v,\n1,2,3,4\n5'), [{ v: 1, v_2: 2, 'column 3': 3, 'column 4': 4 }, { v: 5 }]);
    refuses(() => apply('a.csv', 'v,v\n1,2', { op: 'sort', by: 'v' }), /More than one column is called "v".*by number/);
  });

  it('reads a stray quote as text, and refuses one that would swallow rows', () => {
    assert.deepEqual(toJson('k,n\n5" nail,1\n"big" one,2'), [
      { k: '5" nail', n: 1 },
      { k: '"big" one', n: 2 },
    ]);
    refuses(() => toJson('k,n\n"big,1\nb,"2"'), /Line 2, column 1: the quote/);
    refuses(() => toJson('k,n\n"a \\"b\\", c",1'), /Line 2.*backslash/);
  });

  it('lets other columns settle the decimal mark', () => {
    assert.equal(apply('a.csv', 'a;b\n1.200;0,5\n950;1,5', { op: 'sort', by: 'a' }), 'a;b\n950;1,5\n1.200;0,5');
    assert.equal(apply('a.csv', 'price\n10,5\n9,75', { op: 'sort', by: 'price' }), 'price\n9,75\n10,5');
  });

  it('restores the order to the byte', () => {
    for (const text of ['T\r\n\r\nindex,"v"\r\n"9",b\r\n1\r\n5,"a\nb",x', '3,c\n1,a\n', 'a, n\nz, 1\ny, 2\n']) {
      assert.equal(apply('a.csv', apply('a.csv', text, 'sortIndexed'), 'restoreOrder'), text);
    }
  });

  it('reads plain text as a table only when a key names a column', () => {
    assert.equal(apply('a.txt', 'z\tqty\nb\t1\n', 'sort'), 'b\t1\nz\tqty\n');
    assert.equal(apply('a.txt', 'b c,10\na d,9', { op: 'sort', by: 2 }), 'a d,9\nb c,10');
    assert.equal(
      apply('a.txt', 'PID  CMD\n 12  zsh\n  3  init\n', { op: 'sort', by: 'pid' }),
      'PID  CMD\n  3  init\n 12  zsh\n',
    );
    refuses(() => apply('a.txt', 'name\tqty\na\t1', { op: 'sort', by: 'qtty' }), /name, qty/);
  });

  it('adds no spaces because one cell is a space', () =>
    assert.equal(apply('a.csv', '"id","name","x"\n1,"b", \n', 'number'), 'index,"id","name","x"\n0,1,"b", \n'));

  it('is one column when only some of its values hold another delimiter', () =>
    assert.equal(apply('a.csv', 'tags\nz|y\nb|c\na\n', 'sort'), 'tags\na\nb|c\nz|y\n'));

  it('is still a table between a title and a footer', () => {
    assert.equal(apply('a.csv', 'T\n\nk;n\nb;x\nend', 'sort'), 'T\n\nk;n\nb;x\nend');
    assert.equal(apply('a.csv', 'T\nk;n\nb;x\na;y\nend', 'sort'), 'T\nk;n\na;y\nb;x\nend');
  });

  it('says so when only their shape makes the first rows titles', () =>
    assert.match(notesOf('a.csv', 'zed,,\nbob,x,y\nal,z,w\n', 'sort').join(), /header to be on line 2, below titles/));
});
