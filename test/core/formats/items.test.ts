import assert from 'node:assert/strict';
import fc from 'fast-check';
import { inspect } from '../../../src/core/engine/inspect/inspect';
import { computeDocument } from '../../../src/core/engine/tasks/newDocument';
import { run } from '../../../src/core/engine/tasks/run';
import { operations } from '../../../src/core/operations';
import { apply, forAll, refuses, requestFor } from '../helpers';

const SORT = { op: 'sort' };
const DEEP = { op: 'sort', deep: true };
const TIMED = { start: '^\\d\\d:' };
const crlf = (text) => text.replaceAll('\n', '\r\n');

/** Each case also runs with CRLF, and without its final line ending. */
function check(reading, cases) {
  for (const [name, text, expected, step = SORT, fileName = 'a.txt'] of cases) {
    it(name, () => {
      for (const vary of [(same) => same, crlf, (all) => all.replace(/\n(»?)$/, '$1')])
        assert.equal(apply(fileName, vary(text), { ...step, ...reading }), vary(expected));
    });
  }
}

describe('indented items', () => {
  check({ items: 'indented' }, [
    ['move with their children', 'b\n  z\n  y\na\n\tx\n', 'a\n\tx\nb\n  z\n  y\n'],
    ['keep inner blank lines, and leave outer ones', 'c\n  2\n\n  1\n\n\nb\na\n', 'a\n\n\nb\nc\n  2\n\n  1\n'],
    ['take closing brackets', 'b {\n  x\n} else {\n  y\n}\na {\n}\n', 'a {\n}\nb {\n  x\n} else {\n  y\n}\n'],
    ['take a brace on its own line', 'b\n{\n  x\n}\na\n{\n  y\n}\n', 'a\n{\n  y\n}\nb\n{\n  x\n}\n'],
    ['take end', 'def b\n  x\nrescue\n  y\nend\ndef a\nend\n', 'def a\nend\ndef b\n  x\nrescue\n  y\nend\n'],
    ['take closing tags', '<b>\n  x\n</b>\n<a/>\n', '<a/>\n<b>\n  x\n</b>\n'],
    ['may be called end or done', 'todo\n  x\ndone\n  y\nz\nend\n', 'done\n  y\nend\ntodo\n  x\nz\n'],
    ['leave deeper lines before the first', '  z\nb\na\n', '  z\na\nb\n'],
    ['sort by a first line that is a number', '1.5\n  a\n1.25\n  b\n-3\n', '-3\n1.25\n  b\n1.5\n  a\n'],
    ['are taken whole when selected in part', 'z\nc\n  «x\nb»\n  y\na\n', 'z\nb\n  y\nc\n  x\na\n'],
    ['are the children among which the selection is', 'z\n«  c\n    x\n  b\n»a\n', 'z\n  b\n  c\n    x\na\n'],
    ['are read in any language', '«»b:\n  - 1\na: [\n', 'a: [\nb:\n  - 1\n', SORT, 'a.yaml'],
    ['sort at every depth', 'b {\n\tz\n\t\t2\n\t\t1\n\n\ty\n}\na\n', 'a\nb {\n\ty\n\n\tz\n\t\t1\n\t\t2\n}\n', DEEP],
    ['sort down at every depth', 'a\n  x\n  y\nb\n', 'b\na\n  y\n  x\n', { ...DEEP, order: 'desc' }],
    [
      'keep a level that lacks the key',
      'a 2\n  y\n  x\nb 1\n',
      'b 1\na 2\n  y\n  x\n',
      { ...DEEP, by: { pattern: '\\d' } },
    ],
    ['lose duplicates', 'a\n  x\na\n  y\na\n  x\n', 'a\n  x\na\n  y\n', { op: 'unique' }],
  ]);

  it('keep every line, and each under its parent, in a deep sort', () => {
    const paths = (text) => {
      const above = [];
      return text.split('\n').map((line) => {
        above.splice(line.search(/\S/), Infinity, line);
        return above.join('/');
      });
    };
    forAll(fc.array(fc.tuple(fc.nat(3), fc.constantFrom('a', 'b', 'c')), { minLength: 1 }), (lines) => {
      let depth = -1;
      const text = lines.map(([wanted, word]) => ' '.repeat((depth = Math.min(depth + 1, wanted))) + word).join('\n');
      assert.deepEqual(paths(apply('a.txt', text, { ...DEEP, items: 'indented' })).sort(), paths(text).sort());
    });
  });
});

describe('paragraphs', () => {
  check({ items: 'paragraph' }, [
    ['leave the blank lines where they are', '\nc\n1\n \n\nb\n\na\n2\n', '\na\n2\n \n\nb\n\nc\n1\n'],
    ['are taken whole when selected in part', 'z\n\nc\n«1\n\nb»\n2\n\na\n', 'z\n\nb\n2\n\nc\n1\n\na\n'],
    ['stay below a header', 'z\nb\n\na\n', 'z\na\n\nb\n', { ...SORT, header: true }],
    [
      'match those of another list, whatever its line endings',
      'a\n1\n',
      'a\n1\n\nb\n2\n',
      { op: 'union', with: { text: 'b\r\n2\r\n\r\na\r\n1', items: 'paragraph' } },
    ],
  ]);

  it('come back from an index-tracked sort', () => {
    const text = 'b\n1\n\na\n2\n';
    const indexed = apply('a.txt', text, { op: 'sortIndexed', items: 'paragraph' });
    assert.equal(indexed, '1\ta\n2\n\n0\tb\n1\n');
    assert.equal(apply('a.txt', indexed, { op: 'restoreOrder', items: 'paragraph' }), text);
  });
});

describe('entries that start at a pattern', () => {
  check({ items: TIMED }, [
    [
      'leave the text before the first',
      'log\n10:09 b\n\tat x\n\n\tat y\n\n10:02 a\n',
      'log\n10:02 a\n\n10:09 b\n\tat x\n\n\tat y\n',
    ],
    [
      'match in any of their lines',
      '10:09 b\nCaused\n10:02 a\n',
      '10:09 b\nCaused\n',
      { op: 'filter', contains: 'Caused' },
    ],
  ]);

  for (const [early, late] of [
    ['9:02:59 PM z', '10:09:00 PM a'],
    ['[15/01/2024 10:09:00] z', '[02/02/2024 08:00:00] a'],
    ['2024-01-15T10:00:00+02:00 z', '2024-01-15T09:00:00Z a'],
    ['Jan 15 09:02:00 z', 'Feb  1 10:09:00 a'],
    ['10:09:00.25 z', '10:09:00.5 a'],
  ]) {
    it(`sort by their time: ${early}`, () => {
      const sorted = apply('a.log', `${late}\n at x\n${early}\n`, { ...SORT, items: { start: '^\\S' } });
      assert.equal(sorted, `${early}\n${late}\n at x\n`);
    });
  }

  it('are measured whole', () => {
    const sorted = apply('a.log', '10:02 a\n at x\n10:09 b\n', { ...SORT, as: 'length', items: TIMED });
    assert.equal(sorted, '10:09 b\n10:02 a\n at x\n');
  });

  it('leave no empty line when all go', () => {
    assert.equal(apply('a.log', 'log\n10:02 a\n', { op: 'filter', contains: 'z', items: TIMED }), 'log\n');
  });
});

describe('words', () => {
  check({ items: 'word' }, [
    ['keep the layout', 'd  c\nb a\n', 'a  b\nc d\n'],
    ['are counted on a line each', 'a b a\n', 'a\t2\nb\t1\n', { op: 'count' }],
    ['leave commas in their places', 'pear, fig, 1,000\n', '1,000, fig, pear\n'],
    ['stay within quotes', '<p class="«wide bold ca»rd">\n', '<p class="bold card wide">\n', SORT, 'a.html'],
  ]);
});

describe('lines with a selected part', () => {
  check({ items: 'line' }, [
    ['move among the selected lines', 'a «3»\nz\nb «1»\n', 'b 1\nz\na 3\n'],
    ['count a cursor as an empty key', 'a «3»\nb«»\nc «1»\n', 'c 1\na 3\nb\n'],
    ['are duplicates by that part', 'a «1»\nb «1»\nc «2»\n', 'a 1\nc 2\n', { op: 'unique' }],
    ['are lines in code too', 'f(«2»);\ng(«1»);\n', 'g(1);\nf(2);\n', SORT, 'a.js'],
  ]);
});

describe('nested Markdown lists', () => {
  check({}, [
    [
      'sort at every depth',
      '- «»b\n  - z\n    - 2\n    - 1\n  - y\n- a\n',
      '- a\n- b\n  - y\n  - z\n    - 1\n    - 2\n',
      DEEP,
      'a.md',
    ],
    ['keep their numbers', '9. «»b\n   1. z\n   2. y\n10. a\n', '9. a\n10. b\n    1. y\n    2. z\n', DEEP, 'a.md'],
    ['may start on the line of their parent', '«»- z\n- - b\n  - a\n', '- - a\n  - b\n- z\n', DEEP, 'a.md'],
    [
      'leave code alone',
      '- «»b\n  ```\n  - z\n  - y\n  ```\n- a\n',
      '- a\n- b\n  ```\n  - z\n  - y\n  ```\n',
      DEEP,
      'a.md',
    ],
    [
      'may be several in an item',
      '> - «»b\n>   - z\n>   - y\n>\n>   or\n>   - 2\n>   - 1\n',
      '> - b\n>   - y\n>   - z\n>\n>   or\n>   - 1\n>   - 2\n',
      DEEP,
      'a.md',
    ],
  ]);
});

describe('each group alone', () => {
  const dropA = { op: 'filter', pattern: '^a', invert: true };
  const addZ = { op: 'union', with: { text: '["z"]' } };
  check({ eachGroup: true }, [
    ['in lines', '\nd\nc\n \n\nb\na\n', '\nc\nd\n \n\na\nb\n'],
    [
      'under comments',
      '# z\nd\nc\n\n// z\n; y\n-- x\nb\na\n\n# b\n# a\n',
      '# z\nc\nd\n\n// z\n; y\n-- x\na\nb\n\n# b\n# a\n',
      SORT,
    ],
    ['with the comment still on top in reverse', '# x\na\nb\n\nc\nd\n', '# x\nb\na\n\nd\nc\n', { op: 'reverse' }],
    [
      'where marks start no comment',
      '#fff\n#abc\n\n--zip\n--all\n\n#red\n#blue\n',
      '#abc\n#fff\n\n--all\n--zip\n\n#blue\n#red\n',
    ],
    ['each with its own type', '1.5\n1.25\n\nb\na\n', '1.25\n1.5\n\na\nb\n'],
    [
      'with the date order that another group shows',
      '01/03/2024\n02/02/2024\n\n22/04/2024\n',
      '02/02/2024\n01/03/2024\n\n22/04/2024\n',
    ],
    ['within a selection', 'z\n«y\nx\n\nc\nb»\na\n', 'z\nx\ny\n\nb\nc\na\n'],
    ['for duplicates', 'a\na\n\na\nb\na\n', 'a\n\na\nb\n', { op: 'unique' }],
    ['for new items', '# x\nb\n\nc\nd\n', '# x\n0\tb\n\n0\tc\n1\td\n', { op: 'number' }],
    ['for groups', 'a\nb\na\n\nc\nc\n', 'a\na\n\nb\n\nc\nc\n', { op: 'group' }],
    ['in indented items', '# x\nd\n  1\nc\n\nb\na\n', '# x\nc\nd\n  1\n\na\nb\n', { ...SORT, items: 'indented' }],
    [
      'in CSV',
      'k,n\nd,1\n"c""",2\n\n# x\nb,3\na,4\n',
      'k,n\n"c""",2\nd,1\n\n# x\na,4\nb,3\n',
      { ...SORT, by: 'k' },
      'a.csv',
    ],
    ['in CSV that changes columns', 'k,n\nd,1\n\nb,3\n', 'index,k,n\n0,d,1\n\n0,b,3\n', { op: 'number' }, 'a.csv'],
    [
      'in CSV that gains rows',
      'k\na\n\nb\n',
      'k\na\nz\n\nb\nz\n',
      { op: 'union', with: { text: 'k\nz', format: 'csv' } },
      'a.csv',
    ],
    ['in JSON', '[\n  4,\n  3,\n\n  // x\n  2,\n  1\n]\n', '[\n  3,\n  4,\n\n  // x\n  1,\n  2\n]\n', SORT, 'a.jsonc'],
    [
      'in JSON that gains items',
      '[\n  "a",\n  "b",\n\n  "c"\n]\n',
      '[\n  "a",\n  "b",\n  "z",\n\n  "c",\n  "z"\n]\n',
      addZ,
      'a.json',
    ],
    [
      'where each item has a comment',
      '[\n  // b\n  2,\n  // a\n  1\n]\n',
      '[\n  // a\n  1,\n  // b\n  2\n]\n',
      SORT,
      'a.jsonc',
    ],
    [
      'where a group goes',
      '[\n  // x\n  "a",\n\n  // y\n  "ab",\n  "c"\n]\n',
      '[\n  // y\n  "c"\n]\n',
      dropA,
      'a.jsonc',
    ],
    [
      'in YAML',
      'k:\n  # x\n  «»d: 1\n  c: 2\n\n  # y\n  b: 3\n  a: 4\n',
      'k:\n  # x\n  c: 2\n  d: 1\n\n  # y\n  a: 4\n  b: 3\n',
      SORT,
      'a.yaml',
    ],
    ['in YAML whose first item goes', '# x\n- a\n- b\n\n# y\n- ab\n- c\n', '# x\n- b\n\n# y\n- c\n', dropA, 'a.yaml'],
    [
      'in an INI section',
      '[s]\n; x\n«»d=1\nc=2\n\n; y\nb=3\na=4\n',
      '[s]\n; x\nc=2\nd=1\n\n; y\na=4\nb=3\n',
      SORT,
      'a.ini',
    ],
    ['in Markdown', '1. «»d\n2. c\n\n3. b\n4. a\n', '1. c\n2. d\n\n3. a\n4. b\n', SORT, 'a.md'],
    [
      'in a literal',
      'A = [\n  # x\n  «»"d",\n  "c",\n\n  # y\n  "b",\n  "a",\n]\n',
      'A = [\n  # x\n  "c",\n  "d",\n\n  # y\n  "a",\n  "b",\n]\n',
      SORT,
      'a.py',
    ],
    [
      'in statements',
      '«// x\nd();\nc();\n\n// y\nb();\na();»\n',
      '// x\nc();\nd();\n\n// y\na();\nb();\n',
      SORT,
      'a.dart',
    ],
  ]);

  it('gives a new document one header, and leads back to the source', () => {
    const request = { ...requestFor('a.csv', 'k,n\nd,1\nc,2\n\nb,3\na,4\n', SORT), eachGroup: true };
    const { text, trace, summary } = computeDocument(request, { isForDisplay: true });
    assert.equal(text, 'k,n\nc,2\nd,1\n\na,4\nb,3\n');
    assert.deepEqual([...trace.indexes], [1, 0, 3, 2]);
    assert.equal(summary, 'Sorted 4 rows. Took each of 2 groups alone');
  });

  it('keeps the blank line in a new document where the last row of a group went', () => {
    const request = requestFor('a.csv', 'k,n\nd,1\nc,2\n\nb,3\na,4\n', { op: 'first', n: 1, eachGroup: true });
    assert.equal(computeDocument(request).text, 'k,n\nd,1\n\nb,3\n');
  });

  it('reads keys with escapes from a long file', () => {
    const filler = 'x'.repeat(10_000);
    const text = apply('a.csv', `k,n\nc,1\n"b""",2\n\na,${filler}\n`, { ...SORT, by: 'k', eachGroup: true });
    assert.equal(text, `k,n\n"b""",2\nc,1\n\na,${filler}\n`);
  });
});

describe('items in text', () => {
  it('lead back to the source from a deep sort', () => {
    const request = requestFor('a.txt', 'b\n  z\n  y\na\n', { ...DEEP, items: 'indented' });
    const { trace } = computeDocument(request, { isForDisplay: true });
    assert.deepEqual([...trace.originStarts], [10, 0]);
    assert.deepEqual([...trace.starts], [0, 2]);
  });

  it('give what lines give, where each is one line', () => {
    const outcome = (request) => {
      try {
        return run(request).text;
      } catch (problem) {
        assert.equal(problem.name, 'CollateError', problem.stack);
        return 'refused';
      }
    };
    for (const { id, example } of operations.filter((one) => one.id !== 'shuffle')) {
      const request = { text: '3\n1\n2\n1\n', steps: [{ op: id, ...example.options }] };
      for (const reading of [{ items: 'indented' }, { items: { start: '.' } }, { eachGroup: true }])
        assert.equal(outcome({ ...request, ...reading }), outcome(request), `${id} ${JSON.stringify(reading)}`);
    }
  });

  for (const [reading, text, message] of [
    [{ items: 'sentence' }, 'a', /items must be one of line, indented/],
    [{ items: { start: 'a', end: 'b' } }, 'a', /items must be/],
    [{ items: { start: '(' } }, 'a', /not a valid regular expression/],
    [{ items: TIMED }, 'a', /No line matches/],
    [{ items: TIMED }, '«a»\n10:00', /No item is in the selection/],
    [{ items: 'word', format: 'json' }, '[]', /cannot go with the format json/],
    [{ items: 'paragraph', eachGroup: true }, 'a', /group of one item/],
    [{ eachGroup: 'yes' }, 'a', /true or false/],
  ]) {
    it(`refuse ${JSON.stringify(reading)} on ${JSON.stringify(text)}`, () => {
      refuses(() => apply('a.txt', text, { ...SORT, ...reading }), message);
    });
  }
});

describe('the choices of what an item is', () => {
  for (const [text, expected, fileName = 'a.txt'] of [
    ['b\na\n', ''],
    ['', ''],
    ['b\na\n\n\n', ''],
    ['pear\nfig\nplum\n\nkiwi\nlime\n', ''],
    ['b\n\na\n\nc\n', ''],
    ['b\n a\nc\n', ''],
    ['100 x\n  9 y\n 10 z\n200 w\n', ''],
    ['10:09 b\n10:02 a\n', ''],
    ['b\n  x\na\n', 'indented lines'],
    ['b\n  x\na\n', '', 'a.py'],
    ['2024-01-15 10:09:00 b\nCaused by x\n2024-01-15 10:02:00 a\n', 'entries lines'],
    ['Jan 15 10:09:00 b\n\tat x\nJan 15 10:02:00 a\n', 'entries indented lines', 'a.log'],
    ['id "yes"\nis "ja"\n\nid "no"\nis "nein"\n', 'paragraphs groups lines'],
    ['smtp_user\nsmtp_host\nsmtp_port\n\ndb_user\ndb_name\n', 'groups paragraphs lines'],
  ]) {
    it(`for ${JSON.stringify(text)} in ${fileName} are ${expected || 'none'}`, () => {
      const { itemChoices } = inspect({ text, fileName, steps: [] }, { takesLists: false });
      assert.equal(itemChoices.map(({ kind }) => kind).join(' '), expected);
    });
  }
});
