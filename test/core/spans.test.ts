// The paths that work on spans and whole columns, beside the plain ones that decode each item.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { parse as parseJsonc, type ParseError } from 'jsonc-parser';
import { computeDocument } from '../../src/core/engine/tasks/newDocument';
import { run } from '../../src/core/engine/tasks/run';
import { withoutShortcuts } from '../../src/core/model/shortcuts';
import { readsAsNumber } from '../../src/core/text/characters';
import { parseDate, parseIsoDay } from '../../src/core/types/dates';
import { divide, Exact, total } from '../../src/core/types/exact';
import { apply, forAll } from './helpers';

function outcomeOf(work) {
  try {
    return work();
  } catch (problem) {
    if (problem.name !== 'CollateError') throw problem;
    return problem.message;
  }
}

/** Returns whether the steps ran, so that a test can tell that it did not only compare refusals. */
function assertSameOutcome(request) {
  const outcomes = () => [() => run(request), () => computeDocument(request)].map(outcomeOf);
  const fast = outcomes();
  assert.deepEqual(fast, withoutShortcuts(outcomes));
  return typeof fast[0] !== 'string';
}

function forMostRunning(...args) {
  const check = args.pop();
  const ran = [];
  forAll(...args, (...values) => void ran.push(check(...values)));
  assert.ok(ran.filter(Boolean).length > ran.length / 3, 'Most of the requests were refused.');
}

const number = fc.oneof(
  fc.integer({ min: -20, max: 20 }).map(String),
  fc
    .tuple(fc.integer({ min: -9999, max: 9999 }), fc.nat(7))
    .map(([units, places]) => (units / 10 ** places).toFixed(places)),
  fc.constantFrom('0', '-0', '1.50', '1.234', '0.1', '1e3', '999999999999999', '9007199254740993', '1073741824'),
);
const oddCell = fc.constantFrom(
  ...[
    '',
    'NA',
    'x',
    'Oslo',
    ' x ',
    '007',
    '.5',
    '5.',
    '=1+1',
    '-x',
    '2024-03-01',
    '2024-02-30',
    '1.10.2',
    'é😀',
    'a\\b',
  ],
  ...['""', '"7"', '"x"', '"1,5"', '"1,234"', '"a""b"', '"a\nb"', ' "x" ', '"x"y', 'x"y'],
);

const csvOf = (header) =>
  fc
    .tuple(
      fc.array(
        fc.oneof(
          {
            weight: 12,
            arbitrary: fc.tuple(fc.nat(3), fc.oneof(number, number, number, oddCell), fc.oneof(number, oddCell)),
          },
          { weight: 1, arbitrary: fc.array(oddCell, { minLength: 1, maxLength: 5 }) },
        ),
        { maxLength: 8 },
      ),
      fc.constantFrom(',', ',', ';', '\t', ', '),
      fc.constantFrom('\n', '\r\n'),
    )
    .map(([rows, between, eol]) => [header, ...rows].map((cells) => cells.join(between) + eol).join(''));

const jsonValue = fc.oneof(
  number,
  fc.constantFrom('null', 'true', '"x"', '"\\u0078"', '"7"', '""', '"=1"', '"a,\\"b"', '"2024-03-01"', '1.5', '15e-1'),
  fc.constantFrom('"a b"', '"a "', '"\u00a0=1"', '"a\u3000"', '"é"', '"@a"', '"+a"', '"a;b"', '"a,b"'),
  fc.constantFrom('[]', '[1, 2]', '[1.0,2,]', '{"p": 1, "q": [{}]}', '{"q":[{ }],/* c */"p":1}'),
);
const jsonRecord = fc
  .tuple(
    fc.array(fc.tuple(fc.constantFrom('"k"', '"a"', '"b"', '"\\u0061"', '"a.p"'), jsonValue), { maxLength: 2 }),
    fc.tuple(fc.nat(2), jsonValue, jsonValue),
    fc.constantFrom(':', ': '),
    fc.nat(3),
  )
  .map(([odd, [k, a, b], colon, usual]) => {
    const members = [
      ...(usual > 0
        ? [
            ['"k"', k],
            ['"a"', a],
            ['"b"', b],
          ]
        : []),
      ...(usual < 2 ? odd : []),
    ];
    return `{${members.map((member) => member.join(colon)).join(',')}}`;
  });
const jsonItems = fc.array(fc.oneof({ weight: 12, arbitrary: jsonRecord }, { weight: 1, arbitrary: jsonValue }), {
  maxLength: 8,
});

const document = fc.oneof(
  csvOf(['k', 'a', 'b']).map((text) => ({ text, fileName: 'a.csv', header: true })),
  csvOf(['k', '"a"', 'b']).map((text) => ({ text, fileName: 'a.csv', header: true })),
  jsonItems.map((items) => ({ text: `[\n  ${items.join(',\n  ')}\n]`, fileName: 'a.json' })),
  jsonItems.map((items) => ({
    text: items.map((item) => ` ${item}\n`.slice(item.length % 2)).join(''),
    fileName: 'a.jsonl',
  })),
);

const { amount, condition } = fc.letrec((tie) => ({
  amount: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom('a', 'b', 'k', 'field("a")', 'field(3)', '2', '3', '0', '0.1', '1e2', '1024'),
    fc
      .tuple(tie('amount'), fc.constantFrom('+', '-', '*', '/', '%'), tie('amount'))
      .map((parts) => `(${parts.join(' ')})`),
    fc
      .tuple(fc.constantFrom('-', '+', 'abs', 'floor', 'ceil', 'round'), tie('amount'))
      .map(([name, x]) => `${name}(${x})`),
    fc.tuple(tie('amount'), fc.constantFrom('1', '2', '-1', 'k')).map(([x, places]) => `round(${x}, ${places})`),
  ),
  condition: fc.oneof(
    { maxDepth: 2 },
    fc
      .tuple(
        tie('amount'),
        fc.constantFrom('<', '<=', '>', '>=', '==', '!='),
        fc.oneof(tie('amount'), fc.constantFrom('"x"', '""', '"7"', '"2024-03-01"')),
      )
      .map((parts) => parts.join(' ')),
    fc.constantFrom(
      'contains(b, "x")',
      'a.startsWith("1")',
      'endsWith(b, "")',
      'b',
      '0 < a < 5',
      'b < "m"',
      '"x" <= b',
      'a > "NA"',
    ),
    fc
      .tuple(tie('condition'), fc.constantFrom('&&', '||', 'and', 'or'), tie('condition'))
      .map((parts) => `(${parts.join(' ')})`),
    tie('condition').map((inner) => `!(${inner})`),
  ),
}));

const expressionStep = fc.oneof(
  fc.record({ op: fc.constant('set'), field: fc.constantFrom('a', 'c'), expr: fc.oneof(amount, amount, condition) }),
  condition.map((where) => ({ op: 'filter', where })),
  condition.map((where) => ({ op: 'set', field: 'c', expr: 'b', where })),
  amount.map((expr) => ({ op: 'sort', by: { expr } })),
);
const other = csvOf(['k', 'a', 'd']).map((text) => ({ text, fileName: 'b.csv', header: true }));
const step = fc.oneof(
  expressionStep,
  fc.constantFrom(
    ...['json', 'jsonl', 'csv', 'yaml'].map((to) => ({ op: 'convert', to })),
    { op: 'convert', to: 'csv', separator: ';' },
    { op: 'pluck', fields: ['b', 'K'] },
    { op: 'pluck', fields: ['b', 'k'] },
    { op: 'pluck', fields: [2, 'a'] },
    { op: 'pluck', field: 'a.p' },
    { op: 'omit', fields: ['a'] },
    { op: 'rename', names: { a: 'b', b: 'a' } },
    { op: 'sort', by: 'b' },
    { op: 'unique' },
    { op: 'group', by: 'k' },
    { op: 'partition', where: 'k > 1' },
    { op: 'describe' },
  ),
  fc.record({
    op: fc.constant('join'),
    by: fc.constant('k'),
    kind: fc.constantFrom('inner', 'left', 'full'),
    with: other,
  }),
  fc.record({ op: fc.constant('compare'), by: fc.constant('k'), with: other }),
  fc.record({ op: fc.constant('update'), by: fc.constant('k'), set: fc.constant({ e: 'd' }), with: other }),
);

describe('working on spans and columns', () => {
  it('gives what decoding each item gives, for any pipeline', () => {
    for (const length of [1, 2, 3])
      forMostRunning(document, fc.array(step, { minLength: length, maxLength: length }), (source, steps) =>
        assertSameOutcome({ ...source, steps }),
      );
  });

  it('evaluates an expression a column at a time as it does for each item', () => {
    const table = fc
      .array(fc.tuple(fc.nat(3), number, number), { minLength: 20, maxLength: 30 })
      .map((rows) => ({ text: `k,a,b\n${rows.join('\n')}`, fileName: 'a.csv' }));
    forMostRunning(fc.oneof(table, document), expressionStep, (source, one) =>
      assertSameOutcome({ ...source, steps: [one] }),
    );
    // A key never refuses an item, so every value is compared.
    forMostRunning(table, amount, (source, expr) =>
      assertSameOutcome({ ...source, steps: [{ op: 'pluck', field: { expr } }] }),
    );
  });

  it('looks cells up among constants, and tests a chained range, as it does for each item', () => {
    const constants = fc.constantFrom(
      ['0', '1', '-3', '1.5', '1.234', '7', '1e3'],
      ['"x"', '""', '"7"', '"NA"', '"Oslo"', '"1,5"', '"1.10.2"', '"2024-03-01"', '"2024-02-30"'],
      ['true', 'false'],
      ['1', '"x"', 'true', '"1 Mar 2024"', '"5s"', 'k'],
    );
    const field = fc.constantFrom('a', 'b', 'k');
    const order = fc.constantFrom('<', '<=', '>', '>=');
    const end = fc.constantFrom('-5', '0', '1.5', '12', 'k', 'a + 1', '"2024-01-01"', '"2024-03-01"');
    const where = fc.oneof(
      fc
        .tuple(
          field,
          constants.chain((some) => fc.shuffledSubarray([...some, 'null'])),
        )
        .map(([x, some]) => `${x} in [${some}]`),
      fc
        .tuple(field, fc.constantFrom('==', '!='), fc.constantFrom('null', 'true', '-1', '"A1"'))
        .map((parts) => parts.join(' ')),
      fc.tuple(end, order, field, order, end).map((parts) => parts.join(' ')),
      fc.tuple(end, order, field, order, end, order, end).map((parts) => parts.join(' ')),
    );
    forMostRunning(document, where, fc.boolean(), (source, one, isNegated) =>
      assertSameOutcome({ ...source, steps: [{ op: 'filter', where: isNegated ? `!(${one})` : one }] }),
    );
  });

  it('writes a long list within a result as it writes a short one', () => {
    const rows = Array.from({ length: 100 }, (_, at) => `${at},${at % 9 === 0 ? '' : `${at}.50`},"x""${at}"`);
    const text = `k,a,b\n${rows.join('\n')}\n7`;
    for (const steps of [
      [{ op: 'compare', by: 'k', with: { text: text.replace('5.50', '5'), fileName: 'b.csv' } }],
      [
        { op: 'convert', to: 'json' },
        { op: 'partition', where: 'k > 5' },
      ],
    ])
      assert.ok(assertSameOutcome({ text, fileName: 'a.csv', steps }));
  });

  it('checks the records after many alike as strictly as the first', () => {
    const record = '{"k": 1, "a": "x\\n", "b": {"p": [1.5e3, true]}}';
    const many = `${record},`.repeat(600);
    forAll(
      fc.nat(record.length),
      fc.nat(2),
      fc.constantFrom(...'"\\{}[],:.e0 x\t/', '', '/**/'),
      (at, removed, added) => {
        const changed = record.slice(0, at) + added + record.slice(at + removed);
        const errors: ParseError[] = [];
        const expected = parseJsonc(`[${changed}]`, errors, { allowTrailingComma: true });
        const found = outcomeOf(() => [
          apply('a.json', `[${many}${changed}]`, { op: 'last', n: 1 }, { op: 'convert', to: 'jsonl' }),
        ]);
        if (errors.length > 0) assert.match(found, /invalid JSON/);
        else assert.deepEqual(JSON.parse(found[0]), JSON.parse(JSON.stringify(expected.at(-1))));
        assertSameOutcome({ text: `[${many}${changed}]`, fileName: 'a.json', steps: [{ op: 'count', by: 'a' }] });
      },
    );
  });

  it('finds the cells of a row that is too long for two bytes', () => {
    const long = 'x'.repeat(70_000);
    assert.equal(apply('a.csv', `a,b,c\n${long},2,3\n1,1,4`, { op: 'pluck', fields: ['c', 'b'] }), 'c,b\n3,2\n4,1');
  });

  it('summarizes by scaled integers as decimal.js does', () => {
    forAll(fc.array(number, { minLength: 1 }), (texts) => {
      const sorted = texts.map((text) => new Exact(text)).sort((a, b) => a.comparedTo(b));
      const median = sorted[(sorted.length - 1) >> 1].plus(sorted[sorted.length >> 1]).div(2);
      const expected = [total(sorted), divide(total(sorted), sorted.length), sorted[0], sorted.at(-1), median];
      const stats = ['sum', 'mean', 'min', 'max', 'median'];
      const found = apply('a.csv', `n,m\n${texts.join(',x\n')},x`, { op: 'summarize', field: 'n', stats });
      assert.equal(found.split('\n')[1], expected.map((one) => (one.isZero() ? '0' : one.toString())).join());
    });
  });

  it('tells the texts that are written back as the same number', () => {
    forAll(fc.oneof(number, fc.stringMatching(/^-?[01.e]{0,18}$/)), (text) =>
      assert.equal(readsAsNumber(text), Number.isFinite(Number(text)) && String(Number(text)) === text),
    );
  });

  it('reads the usual timestamps as it reads any other', () => {
    const parts = [
      ['2024-02-29', '2023-02-29', '0050-01-01', '2024-13-01'],
      ['T', ' '],
      ['00:00', '23:59:60', '24:00:00', '25:00', '09:61', '12:30:15.123456789'],
      ['', 'Z', '+02:00', '-0530'],
    ];
    forAll(fc.tuple(...parts.map((options) => fc.constantFrom(...options))), fc.boolean(), (picked, isLenient) => {
      const read = (text) => parseDate(text, { order: 'dmy', isLenient });
      // A space in front keeps a text from the shortcut.
      assert.deepEqual(read(picked.join('')), read(` ${picked.join('')}`));
    });
  });

  it('reads a day from its digits as Date does', () => {
    forAll(fc.constantFrom('0050', '1900', '2024', '9999'), fc.nat(13), fc.nat(32), (year, month, day) => {
      const text = [year, ...[month, day].map((part) => String(part).padStart(2, '0'))].join('-');
      const isReal = new Date(text).toJSON()?.startsWith(text);
      assert.equal(parseIsoDay(` ${text} `, 1, 11), isReal ? Date.parse(text) / 1000 : NaN);
    });
  });
});
