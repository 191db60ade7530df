import assert from 'node:assert/strict';
import fc from 'fast-check';
import { apply, forAll, notesOf, onJson, refuses } from '../helpers';

const rename = (names) => ({ op: 'rename', names });
const omit = (...fields) => ({ op: 'omit', fields });
const split = (field, separator, ...into) => ({ op: 'split', field, separator, into });
const explode = (field, separator) => ({ op: 'explode', field, separator });
const fill = (...fields) => ({ op: 'fill', fields });
const nested = (to) => ({ op: 'convert', to, nested: true });
const quote = (how) => ({ op: 'convert', to: 'list', quote: how });

/** Each case is a title, a file name, a text, the steps, and the result or the pattern of the refusal. */
function cases(table) {
  for (const [title, fileName, text, steps, expected] of table)
    it(title, () => {
      const result = () => apply(fileName, text, ...[steps].flat());
      if (expected instanceof RegExp) refuses(result, expected);
      else assert.equal(result(), expected);
    });
}

const NAMES = ['a', 'b', 'constructor', '__proto__'];
const joined = (rows, line, separator = '\n') => rows.map(line).join(separator);
const members = (names, row, member, separator) => names.map((name, at) => member(name, row[at])).join(separator);

/** Writers of a table in each format, with odd spacing, quotes and comments for an operation to leave alone. */
const FORMATS = {
  'a.csv': (names, rows) =>
    `${joined([names, ...rows], (row) => row.map((cell) => `"${cell}"`).join(','), '\r\n')}\r\n`,
  'a.tsv': (names, rows) => `${joined([names, ...rows], (row) => row.join('\t'))}\n`,
  'a.txt': (names, rows) => `${joined([names, ...rows], (row) => ` ${row.join('   ')}`)}\n`,
  'a.md': (names, rows) =>
    `${joined([names, names.map(() => ':-:'), ...rows], (row) => `|  ${row.join(' |  ').replaceAll('_', '\\_')} |`)}\n`,
  'a.json': (names, rows) =>
    `[${joined(rows, (row) => `{ ${members(names, row, (name, cell) => `"${name}" :${cell}`, ', ')} }`, ', // c\n')}]`,
  'a.jsonl': (names, rows) =>
    `${joined(rows, (row) => `{${members(names, row, (name, cell) => `"${name}":  ${cell}`, ',')}}`)}\n`,
  'a.yaml': (names, rows) =>
    `${joined(rows, (row) => `# c\n-   ${members(names, row, (name, cell) => `'${name}' :  ${cell} # ${cell}`, '\n    ')}`)}\n`,
  'a.yml': (names, rows) =>
    `${joined(rows, (row) => `- { ${members(names, row, (name, cell) => `${name}:  ${cell}`, ', ')} } # c`)}\n`,
  'a.js': (names, rows) =>
    `x = [«»${joined(rows, (row) => `{ ${members(names, row, (name, cell) => `${name} : ${cell}`, ', ')} }`, ',\n')}];`,
  'a.py': (names, rows) =>
    `x = [«»${joined(rows, (row) => `{${members(names, row, (name, cell) => `'${name}': ${cell}`, ', ')}}`, ',\n')}]`,
};
const plain = (text) => text.replace('«»', '');
const marked = (text) => text.replace('x = [', 'x = [«»');
const cell = fc.constantFrom('1.0', '2', '3e1', '-4.50');
const tables = fc.array(fc.array(cell, { minLength: 4, maxLength: 4 }), { minLength: 2, maxLength: 4 });

describe('rename', () => {
  cases([
    [
      'keeps the quotes and padding of a header',
      'a.csv',
      '"a", b\n"1", 2.0\n',
      rename({ a: 'id', b: 'x,y' }),
      '"id", "x,y"\n"1", 2.0\n',
    ],
    ['swaps two columns’ names', 'a.csv', 'a,b\n1,2\n3\n', rename({ a: 'b', b: 'a' }), 'b,a\n1,2\n3\n'],
    ['takes a column by number', 'a.csv', 'a,a,b\n1,2,3\n', rename({ 2: 'c', b: 'd' }), 'a,c,d\n1,2,3\n'],
    ['keeps a formula text', 'a.csv', 'a,b\n1,2\n', rename({ a: '=x' }), "'=x,b\n1,2\n"],
    [
      'keeps a table without outer bars',
      'a.md',
      'a | b\n--|--:\n1 | 2\n',
      rename({ b: 'c|d' }),
      'a | c\\|d\n--|--:\n1 | 2\n',
    ],
    [
      'follows a path',
      'a.yaml',
      '- u: # c\n      a: |\n        x\n',
      rename({ 'u.a': 'u.b' }),
      '- u: # c\n      b: |\n        x\n',
    ],
    ['renames a JSON object’s own member', 'a.json', '{"a" : 1, "b": 2}', rename({ a: 'c' }), '{"c" : 1, "b": 2}'],
    [
      'renames a YAML mapping’s own member',
      'a.yaml',
      'a:   [1] # c\nb: 2\n',
      rename({ a: 'c' }),
      'c:   [1] # c\nb: 2\n',
    ],
    [
      'quotes a key in code only if it must',
      'a.js',
      'x = [«»{a: 1, b}]',
      rename({ a: 'c d', b: 'e' }),
      'x = [{"c d": 1, "e": b}]',
    ],
    [
      'goes on to later steps',
      'a.csv',
      '"a",b\n2,x\n1,y\n',
      [rename({ a: 'c' }), { op: 'sort', by: 'c' }, omit('b')],
      '"c"\n1\n2\n',
    ],
    [
      'changes only selected records',
      'a.jsonl',
      '«{"a":1}\n{"a":2}\n»{"a":3}\n',
      rename({ a: 'b' }),
      '{"b":1}\n{"b":2}\n{"a":3}\n',
    ],
    ['refuses some rows of a table', 'a.csv', 'a,b\n«1,2\n3,4\n»5,6\n', rename({ a: 'b', b: 'a' }), /unselected rows/],
    ['refuses a column that exists', 'a.csv', 'a,b\n1,2\n', rename({ a: 'b' }), /already.*"b"/],
    ['refuses a member that exists', 'a.json', '[{"a":1},{"a":1,"b":2}]', rename({ a: 'b' }), /already.*"b"/],
    ['refuses an unknown field', 'a.json', '[{"a":1}]', rename({ z: 'b' }), /No item has the field "z"/],
    ['refuses a space in text in columns', 'a.txt', 'a b\n1 2\n', rename({ a: 'c d' }), /cannot hold "c d"/],
    [
      'refuses a merged member',
      'a.yaml',
      'd: &d\n  a: 1\nl:\n  «»- <<: *d\n    b: 2\n',
      rename({ a: 'c' }),
      /<< would still/,
    ],
  ]);
  for (const [fileName, write] of Object.entries(FORMATS))
    it(`changes only the names in ${fileName}, and back`, () =>
      forAll(tables, fc.shuffledSubarray([...NAMES, 'e', 'f'], { minLength: 4, maxLength: 4 }), (rows, names) => {
        const pairs = (from, to) => rename(Object.fromEntries(from.map((name, at) => [name, to[at]])));
        const there = apply(fileName, write(NAMES, rows), pairs(NAMES, names));
        assert.equal(there, plain(write(names, rows)));
        assert.equal(apply(fileName, marked(there), pairs(names, NAMES)), plain(write(NAMES, rows)));
      }));
});

describe('changing an item that is an alias', () => {
  it('says that it was written out', () =>
    assert.match(notesOf('a.yaml', '- &x\n  a: 1\n- *x\n', rename({ a: 'b' })).join(), /what an alias stands for/));
});

describe('omit', () => {
  cases([
    [
      'keeps the comments of what stays',
      'a.jsonc',
      '[{\n  // A\n  "a": 1, // a\n  "b": 2 // b\n}]',
      omit('b'),
      '[{\n  // A\n  "a": 1 // a\n}]',
    ],
    ['follows a path', 'a.json', '[{"u": {"a": 1, "b": 2.0}}, {}]', omit('u.a'), '[{"u": {"b": 2.0}}, {}]'],
    ['removes every member of the name', 'a.json', '[{"a":1,"b":2,"a":3}]', omit('a'), '[{"b":2}]'],
    ['keeps columns aligned', 'a.txt', 'a    b   c\n1000 2   x y\n', omit('b'), 'a    c\n1000 x y\n'],
    ['keeps a row whose last cell is empty', 'a.csv', 'a,b\n,1\nx,2\n', omit('b'), 'a\n""\nx\n'],
    ['takes a table without a header', 'a.csv', '1,"2",3\n4,5,6\n', omit(1), '"2",3\n5,6\n'],
    ['keeps a tuple of one a tuple', 'a.py', 'x = [«»(1, 2), (3, 4)]', omit(2), 'x = [(1,), (3,)]'],
    ['keeps the spaces around a line', 'a.jsonl', '  {"a":1,"b":2} \n', omit('a'), '  {"b":2} \n'],
    ['leaves alone a line without the field', 'a.jsonl', '{"a":1}\n {"b":2}\t\n', omit('a'), '{}\n {"b":2}\t\n'],
    ['leaves an empty mapping', 'a.yaml', '- a: 1\n- a: 2\n  b: 3\n', omit('a'), '- {}\n- b: 3\n'],
    ['refuses every column', 'a.csv', 'a,b\n1,2\n', omit('a', 'b'), /at least one column/],
    ['refuses some rows of a table', 'a.csv', '«1,2\n3,4\n»5,6\n', omit(1), /unselected rows/],
  ]);
  for (const [fileName, write] of Object.entries(FORMATS))
    it(`gives ${fileName} as if it never had the fields`, () =>
      forAll(tables, fc.shuffledSubarray(NAMES, { minLength: 1, maxLength: 3 }), (rows, dropped) => {
        const kept = (row) => row.filter((_, at) => !dropped.includes(NAMES[at]));
        assert.equal(apply(fileName, write(NAMES, rows), omit(...dropped)), plain(write(kept(NAMES), rows.map(kept))));
      }));
});

describe('split', () => {
  const byPattern = (pattern) => ({ op: 'split', field: 'w', pattern, into: ['a', 'b'] });
  cases([
    [
      'gives the last field the rest',
      'a.csv',
      'w,z\nA de V,"1"\nBo,2\n',
      split('w', ' ', 'a', 'b'),
      'a,b,z\nA,de V,"1"\nBo,,2\n',
    ],
    [
      'keeps its place in JSON',
      'a.json',
      '[{"w": "1-2", "z": 1.0}, {"w": "3"}]',
      split('w', '-', 'a', 'b'),
      '[{"a": "1", "b": "2", "z": 1.0}, {"a": "3", "b": null}]',
    ],
    [
      'keeps comments in YAML',
      'a.yaml',
      '- w: p q # c\n  z: 1\n',
      split('w', ' ', 'a', 'b'),
      '- a: p # c\n  b: q\n  z: 1\n',
    ],
    [
      'keeps markup',
      'a.md',
      '| w | z |\n|:--|--:|\n| *p*;q | 1 |\n',
      split('w', ';', 'a', 'b'),
      '| a | b | z |\n|:--| --- |--:|\n| *p* | q | 1 |\n',
    ],
    ['keeps a formula text', 'a.csv', 'w,z\np;=q,1\n', split('w', ';', 'w', 'b'), "w,b,z\np,'=q,1\n"],
    ['cuts at a pattern', 'a.csv', 'w,z\np12q3r,1\n', byPattern('\\d+'), 'a,b,z\np,q3r,1\n'],
    ['takes the groups of a pattern', 'a.csv', 'w,z\n12kg,1\n', byPattern('(\\d+)(\\w+)'), 'a,b,z\n12,kg,1\n'],
    ['refuses text that the groups miss', 'a.csv', 'w,z\nkg,1\n', byPattern('(\\d+)(\\w+)'), /does not match/],
    ['refuses a name that exists', 'a.csv', 'w,z\np q,1\n', split('w', ' ', 'a', 'z'), /already.*"z"/],
    ['refuses an array', 'a.json', '[{"w":[1]}]', split('w', ' ', 'a', 'b'), /not text/],
  ]);
});

describe('explode', () => {
  cases([
    [
      'repeats the other cells as they are',
      'a.csv',
      'id,t\n"1",a;b\n2,\n',
      explode('t', ';'),
      'id,t\n"1",a\n"1",b\n2,\n',
    ],
    [
      'keeps an item with an empty array',
      'a.jsonl',
      '{"t":[1.0,2]}\n{"t":[]}\n{}\n',
      explode('t'),
      '{"t":1.0}\n{"t":2}\n{"t":null}\n{}\n',
    ],
    [
      'writes an item’s comment once',
      'a.yaml',
      '# c\n- id: 1\n  t: [a, b]\n',
      explode('t'),
      '# c\n- id: 1\n  t: a\n- id: 1\n  t: b\n',
    ],
    ['takes whole lines, and trims', 'a.txt', 'a; b\nc\n', { op: 'explode', separator: ';', trim: true }, 'a\nb\nc\n'],
    ['takes selected rows', 'a.csv', 'id,t\n«1,a;b\n2,c\n»3,d;e\n', explode('t', ';'), 'id,t\n1,a\n1,b\n2,c\n3,d;e\n'],
    ['asks for a separator', 'a.csv', 'id,t\n1,a\n', explode('t'), /give a separator/],
    [
      'is sized first',
      'a.jsonl',
      JSON.stringify({ big: 'x'.repeat(1e5), t: ';'.repeat(1e4) }),
      explode('t', ';'),
      /limit/,
    ],
  ]);
});

describe('fill', () => {
  cases([
    ['copies the cell above', 'a.csv', 'k,v\n,0\n"a",1\n,\n,3\n', fill('k', 'v'), 'k,v\n,0\n"a",1\n"a",1\n"a",3\n'],
    [
      'fills null and missing members',
      'a.json',
      '[{"k": 0}, {"k": null}, {"v": 1}]',
      fill('k'),
      '[{"k": 0}, {"k": 0}, {"v": 1, "k": 0}]',
    ],
    ['fills YAML', 'a.yaml', '- k: a\n- k:\n  v: 1 # c\n', fill('k'), '- k: a\n- k: a\n  v: 1 # c\n'],
  ]);
  it('says what it left empty', () =>
    assert.match(notesOf('a.csv', 'k,v\n,0\na,1\n', fill('k')).join(), /Left 1 field empty/));
});

describe('convert with nested', () => {
  cases([
    [
      'names columns by path',
      'a.json',
      '[{"u":{"t":[1,2]},"a.b":3},{"u":null}]',
      nested('csv'),
      'u.t[0],u.t[1],"[""a.b""]"\n1,2,3\n,,',
    ],
    [
      'ends an array at its last value',
      'a.csv',
      't[0],t[1],No.\n1,2,x\n3,,y\n',
      nested('jsonl'),
      '{"t":[1,2],"No.":"x"}\n{"t":[3],"No.":"y"}\n',
    ],
    [
      'takes an abbreviation for no path',
      'a.csv',
      'No. of rooms,b\n1,2\n',
      nested('jsonl'),
      '{"No. of rooms":1,"b":2}\n',
    ],
    ['quotes a step that starts with a space', 'a.json', '[{"No":{" of":1}}]', nested('csv'), '"No["" of""]"\n1'],
    ['refuses a column and a path below it', 'a.csv', 'a,a.b\n1,2\n', nested('json'), /"a" and "a.b"/],
    ['refuses a value and an object in one field', 'a.json', '[{"a":1},{"a":{"b":2}}]', nested('csv'), /"a" and "a.b"/],
    ['refuses a huge index', 'a.csv', 'a[999999999],b\n1,2\n', nested('json'), /most of its array/],
  ]);
  const name = fc.constantFrom(...NAMES, 'a.b', 'x[0]', 'p q', '0', 'No. of');
  const objectOf = (value) =>
    fc
      .uniqueArray(fc.tuple(name, value), { minLength: 1, maxLength: 3, selector: ([key]) => key })
      .map(Object.fromEntries);
  const leaf = fc.constantFrom(1, -2.5, 'x', 'y, z', [], {});
  const within = (value) => fc.oneof(leaf, objectOf(value), fc.array(value, { minLength: 1, maxLength: 3 }));
  for (const [to, fileName] of [
    ['csv', 'a.csv'],
    ['markdown', 'a.md'],
  ])
    it(`goes to ${to} and back`, () =>
      forAll(objectOf(within(within(leaf))), (record) => {
        const records = [
          { id: 1, ...record },
          { id: 2, ...record },
        ];
        const table = apply('a.json', JSON.stringify(records), nested(to));
        assert.deepEqual(JSON.parse(apply(fileName, table, nested('json'))), JSON.parse(JSON.stringify(records)));
      }));
  it('nests the names of JSON records', () =>
    assert.deepEqual(onJson([{ 'u.n': 1 }], nested('json')), [{ u: { n: 1 } }]));
});

describe('convert with quote', () => {
  cases([
    ['none', 'a.txt', 'a,b\nc\n', quote('none'), 'a,b, c\n'],
    ['single', 'a.txt', 'o\'c"\\\n1\n', quote('single'), "'o\\'c\"\\\\', '1'\n"],
    ['double', 'a.txt', 'a"\n1\n', quote('double'), '"a\\"", "1"\n'],
    ['sql keeps types', 'a.json', '[1.50, "2", null, true, "o\'c"]', quote('sql'), "1.50, '2', NULL, TRUE, 'o''c'"],
    ['sql gives a column one type', 'a.csv', 'z,n\n007,1.50\n12,\n', quote('sql'), "('007', 1.50), ('12', NULL)\n"],
    ['sql lines up the fields of records', 'a.json', '[{"a":1,"b":2},{"b":3}]', quote('sql'), '(1, 2), (NULL, 3)'],
    ['refuses another format', 'a.txt', 'a\n', { op: 'convert', to: 'csv', quote: 'sql' }, /only with to set to list/],
  ]);
});

describe('a short row under two names that differ only in case', () => {
  it('keeps its cell when a step names the column that it lacks', () => {
    const text = 'k,n,K\nb,1,u\na,2\n';
    assert.equal(apply('a.csv', text, { op: 'omit', fields: ['K'] }), 'k,n\nb,1\na,2\n');
    assert.equal(apply('a.csv', text, { op: 'rename', names: { K: 'z' } }), 'k,n,z\nb,1,u\na,2\n');
    assert.equal(apply('a.csv', text, { op: 'set', field: 'K', expr: '9' }), 'k,n,K\nb,1,9\na,2,9\n');
  });
});
