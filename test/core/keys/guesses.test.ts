// A guess gets a note where the other reading would give another result, and nowhere else.
import assert from 'node:assert/strict';
import { apply, notesOf, onJson, onLines, refuses } from '../helpers';

const filter = (where, more = {}) => ({ op: 'filter', where, ...more });
const set = (expr, more = {}) => ({ op: 'set', field: 'x', expr, ...more });
const sum = (field, more = {}) => ({ op: 'summarize', field, stats: ['sum'], ...more });

function expectNotes(pattern, text, { noted = [], quiet = [] }) {
  for (const step of [...noted, ...quiet]) {
    const count = noted.includes(step) ? 1 : 0;
    it(`${count ? 'notes' : 'is quiet for'} ${JSON.stringify(step)} on ${JSON.stringify(text)}`, () =>
      assert.equal(notesOf('a.csv', text, step).filter((note) => pattern.test(note)).length, count));
  }
}

describe('a guess at the decimal mark', () => {
  for (const [mark, decimal] of [
    ['.', 'comma'],
    [',', 'point'],
  ]) {
    const text = `k;n\na;1${mark}200\nb;950\nc;12${mark}500\n`;
    const steps = [
      { op: 'sort', by: 'n' },
      { op: 'max', by: 'n' },
      { op: 'describe' },
      { op: 'pivot', by: 'k', across: 'k', field: 'n', stat: 'sum' },
      { op: 'partition', where: 'n > 1000' },
      sum('n'),
      sum({ expr: 'n * 2' }),
      filter('n > 1000'),
      filter('n == 1200'),
      set('n * 2'),
      set('total(n)'),
      set('1', { where: 'n > 1000' }),
    ];
    expectNotes(/decimal/, text, {
      noted: steps,
      quiet: [...steps.map((step) => ({ ...step, decimal })), filter('n > 0'), { op: 'sort', by: 'k' }],
    });
    expectNotes(/decimal/, `k;n\na;2${mark}200\nb;1${mark}500\n`, { quiet: [{ op: 'sort', by: 'n' }] });
    expectNotes(/decimal/, `k;n;m\na;1${mark}200;1${mark}5\nb;950;2\n`, { quiet: [sum('n')] });
    expectNotes(/decimal/, `k;n\na;1${mark}200 kB\nb;950 kB\n`, { noted: [sum('n'), filter('n > "1M"')] });

    it(`follows the option decimal: ${decimal}`, () =>
      assert.equal(apply('a.csv', text, filter('n < 1000', { decimal })), 'k;n\nb;950\n'));
  }
  expectNotes(/decimal/, 'k,n\na,1.200\nb,950\n', { quiet: [sum('n'), { op: 'sort', by: 'n' }] });

  const toJson = (more = {}) => ({ op: 'convert', to: 'jsonl', ...more });
  expectNotes(/decimal/, 'k;n\na;1.234\nb;950\n', {
    noted: [toJson(), toJson({ to: 'yaml' })],
    quiet: [toJson({ decimal: 'point' }), toJson({ to: 'csv' })],
  });
  expectNotes(/decimal/, 'k;n;m\na;1.200;1,5\n', { noted: [toJson()] });
  for (const text of ['k,n\na,1.200\n', 'k;n\na;1.200\nb;1.5\n', 'k;n\na;1.200\nb;x\n'])
    expectNotes(/decimal/, text, { quiet: [toJson()] });

  it('converts numbers by the mark that was named', () => {
    assert.equal(
      apply('a.csv', 'n;zip;v\n1.200,50;007;1.5\n-3;1;2\n;2;3\n', toJson({ decimal: 'comma' })),
      '{"n":1200.50,"zip":"007","v":"1.5"}\n{"n":-3,"zip":"1","v":"2"}\n{"n":null,"zip":"2","v":"3"}\n',
    );
    assert.equal(apply('a.csv', 'k;n\na;1,200\n', toJson({ decimal: 'point' })), '{"k":"a","n":1200}\n');
    refuses(() => apply('a.csv', 'k;n\na;1\n', toJson({ to: 'csv', decimal: 'point' })), /applies only/);
  });

  it('writes statistics with the mark that was named', () => {
    const mean = (decimal) => ({ op: 'summarize', field: 'n', stats: ['mean'], decimal });
    const text = 'k;n\na;1.200\na;1\n';
    assert.equal(apply('a.csv', text, mean('comma')), 'mean\n600,5\n');
    assert.equal(apply('a.csv', text.replace('.', ','), mean('point')), 'mean\n600.5\n');
    assert.equal(apply('a.csv', text, mean('comma'), toJson()), '{"mean":600.5}\n');
    assert.equal(
      apply('a.csv', text, { op: 'pivot', across: 'k', field: 'n', stat: 'mean', decimal: 'comma' }),
      'a\n600,5\n',
    );
  });

  it('writes the results of set with the mark that was named', () => {
    assert.equal(apply('a.csv', 'k;n\na;1.900\n', set('n / 32', { decimal: 'comma' })), 'k;n;x\na;1.900;59,375\n');
    assert.equal(apply('a.csv', 'k;n\na;1,900\n', set('n / 32', { decimal: 'point' })), 'k;n;x\na;1,900;59.375\n');
  });
});

describe('several currencies', () => {
  expectNotes(/currencies/, 'k,p\nus,$5\neu,€7\nus,USD 6\n', {
    noted: [
      sum('p'),
      sum({ expr: 'p * 2' }),
      { op: 'sort', by: 'p' },
      { op: 'sort', by: [{ expr: 'length(k)' }, 'p'] },
      { op: 'min', by: 'p' },
      { op: 'nearest', by: 'p', to: 6 },
      { op: 'describe' },
      set('running(p)'),
      filter('p > 5'),
    ],
    quiet: [
      { op: 'sort', by: ['k', 'p'] },
      sum('p', { by: 'k' }),
      set('total(p)', { by: 'k' }),
      { op: 'summarize', field: 'p', stats: ['distinct'] },
    ],
  });
  expectNotes(/currencies/, 'a,b\n$5,€7\n$6,€2\n', {
    noted: [set('a + b'), set('sum(a, b)'), filter('a < b')],
    quiet: [set('a / b'), filter('a > 1 && b > 1')],
  });
});

describe('percentages beside a bare number', () => {
  expectNotes(/"95%" as 0\.95/, 'k,use\na,95%\nb,5%\n', {
    noted: [filter('use > 90'), filter('90 < use'), filter('use == 95'), { op: 'nearest', by: 'use', to: 90 }],
    quiet: [filter('use > 0.9'), filter('use > "90%"'), filter('use > 99'), filter('use * 100 > 90'), sum('use')],
  });
  expectNotes(/"95%" as 0\.95/, 'k,use\na,95%\nb,90\n', { noted: [{ op: 'sort', by: 'use' }, sum('use')] });
});

describe('times of day beside a bare date', () => {
  const day = '"2024-03-31"';
  expectNotes(/midnight/, 'k,at\na,2024-03-31T10:00\nb,2024-03-30T09:00\n', {
    noted: [
      ...['<=', '>', '==', '!='].map((operator) => filter(`at ${operator} ${day}`)),
      ...['>=', '<', '=='].map((operator) => filter(`${day} ${operator} at`)),
      filter(`"2024-03-01" <= at <= ${day}`),
      filter(`date(at) > date(${day})`),
      set(`at in [${day}]`),
    ],
    quiet: [`at < ${day}`, `at >= ${day}`, 'at <= "2024-04-01"', 'at <= "2024-03-31T00:00"'].map((one) => filter(one)),
  });
  expectNotes(/midnight/, 'at,due\n2024-03-31T10:00,2024-03-31\n', { noted: [filter('at > due')] });
  expectNotes(/midnight/, 'k,at\na,31 Mar 2024\nb,2024-03-31T00:00\n', { quiet: [filter(`at <= ${day}`)] });
});

describe('numbers that may be versions', () => {
  const table = (name) => `${name},k\n3.10,a\n3.9,b\n3.12,c\n`;
  expectNotes(/semver/, table('python'), {
    noted: [
      { op: 'sort', by: 'python' },
      { op: 'max', by: 'python' },
      { op: 'summarize', field: 'python', stats: ['max'] },
      filter('python >= 3.10'),
      filter('"3.10" <= python'),
    ],
    quiet: [{ op: 'sort', by: 'python', as: 'number' }, filter('python > 2.7'), filter('python >= "v3.10"')],
  });
  expectNotes(/semver/, 'k,p\na,3.90\nb,3.10\nc,3.25\n', { quiet: [{ op: 'sort', by: 'p' }, filter('p > 3.2')] });
  expectNotes(/semver/, 'k,p\na,3.9\nb,3.10\nc,4.0\n', { quiet: [{ op: 'max', by: 'p' }] });

  it('takes the name of the field as the answer', () => {
    const order = (name, step = { op: 'sort', by: name }) =>
      apply('a.csv', table(name), step)
        .match(/\b[abc]\b/g)
        .join('');
    for (const name of ['version', 'Python Version', 'appVersion', 'min_version', 'release'])
      assert.equal(order(name), 'bac');
    for (const name of ['conversion', 'server', 'version_share']) assert.equal(order(name), 'acb');
    assert.equal(order('version', 'sort'), 'bac');
    assert.equal(order('version', filter('version >= "3.10"')), 'ac');
  });

  it('reads versions beyond semver', () => {
    const ascending = ['1.2.3', '1.2.3.9', '1.2.3.10', '2.0.dev2', '2.0a3.dev1', '2.0a3', '2.0a10', '2.0b1', '2.0rc1'];
    ascending.push(
      '2.0',
      '2.0.post1',
      '[2.1.0-rc.1] - 2024-02-01',
      'Version 2.1 (March)',
      'v2.2: Fixes',
      '[Unreleased]',
    );
    const misfits = ['5kg', '3 apples'];
    assert.deepEqual(onLines([...misfits, ...ascending.toReversed()], { op: 'sort', as: 'semver' }), [
      ...ascending,
      ...misfits,
    ]);
  });
});

describe('slips in an expression', () => {
  const items = [
    { user: { id: 1 }, tags: ['a'], note: null },
    { user: {}, tags: [], note: null },
  ];

  it('refuses a path that no item has', () => {
    for (const [where, name] of [
      ['user.di != 1', /"user\.di"/],
      ['user["di"] > 1', /"user\.di"/],
      ['field("user").di > 1', /"user\.di"/],
      ['value.usr == 1', /"value\.usr"/],
      ['tags[1] == "a"', /"tags\[1\]"/],
      ['user != null && user.di > 1', /"user\.di"/],
      ['(user.id ?? user.di) > 1', /"user\.di"/],
    ])
      refuses(() => onJson(items, filter(where)), name);
    refuses(() => onJson(items, { op: 'sort', by: { expr: 'user.di' } }), /"user\.di"/);
  });

  it('takes a path that some item has, or that may be missing', () => {
    for (const [where, count] of [
      ['user.id == 1', 1],
      ['tags[-1] == "a"', 1],
      ['note.length > 0', 0],
      ['(user.a ?? user.b ?? 1) == 1', 2],
      ['(extra ?? 1) == 1', 2],
      ['null == user.a', 2],
      ['user.a in [1, null]', 2],
      ['user.a != null && user.a > 1', 0],
      ['note != null && note.a > 1', 0],
    ])
      assert.equal(onJson(items, filter(where)).length, count, where);
  });

  it('refuses a function of texts on nothing but records or arrays', () => {
    refuses(() => apply('a.csv', 'a,n\nx ,1\n', set('trim(value)')), /trim needs a text.*whole row/);
    refuses(() => onJson(items, filter('matches(value, "a")')), /whole record/);
    refuses(() => onJson(items, filter('user.toLowerCase() == "a"')), /user is a whole record/);
    refuses(() => onJson(items, filter('tags.startsWith("a")')), /whole array/);
    assert.deepEqual(onJson([{ a: { b: 1 } }, { a: 'x' }], filter('startsWith(a, "x")')), [{ a: 'x' }]);
  });

  it('either writes a date or names the pattern, whatever its letters are', () => {
    for (const letter of 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ')
      for (const pattern of [letter, letter.repeat(6), `${letter}o`, `${letter}${letter}o`, `${letter}'x'o`]) {
        try {
          assert.match(onJson(['2024-03-01'], { op: 'set', expr: `formatDate(value, "${pattern}")` })[0], /\w/);
        } catch (problem) {
          assert.match(problem.message, /^The date pattern/, pattern);
        }
      }
    assert.deepEqual(onJson(['2024-03-01'], { op: 'set', expr: 'formatDate(value, "do MMM")' }), ['1st Mar']);
  });
});
