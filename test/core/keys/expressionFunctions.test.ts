import assert from 'node:assert/strict';
import fc from 'fast-check';
import { FUNCTIONS } from '../../../src/core/keys/expression/functions';
import { FUNCTION_GLOSSARY } from '../../../src/core/keys/expression/glossary';
import { LIST_FUNCTIONS } from '../../../src/core/keys/expression/listFunctions';
import { completionsFor } from '../../../src/editor/prompts/completions';
import { isLight } from '../../../src/editor/weight';
import { apply, forAll, onJson, refuses, requestFor } from '../helpers';

const ITEM = { s: 'a-b-c', n: 5, none: null, total: 4, at: '2024-01-01T00:30+02:00' };
const computed = (items, expr, options = {}) =>
  onJson(items, { op: 'set', field: 'out', expr, ...options }).map(({ out }) => out);
const evaluate = (expr) => computed([ITEM], expr)[0];
const onColumn = (cells, expr) =>
  apply('a.tsv', ['k\tv', ...cells.map((cell) => `x\t${cell}`)].join('\n'), { op: 'set', field: 'out', expr })
    .split('\n')
    .slice(1)
    .map((row) => row.split('\t')[2]);

describe('the functions of expressions', () => {
  for (const [expr, expected] of [
    ['replace(s, "-", "$&")', 'a$&b$&c'],
    ['[replace(n, "x", "y"), replace(none, "n", "y"), replace(s, "", "y")]', [5, null, 'a-b-c']],
    ['replacePattern(s, "([AB])-", "$1$1", "i")', 'aabbc'],
    ['s.split("-").slice(1).join("+")', 'b+c'],
    ['[split(s, "-")[-1], split("", "-"), split("😀a", "")]', ['c', [], ['😀', 'a']]],
    ['[slice("😀ab", 0, 2), slice(s, -1)]', ['😀a', 'c']],
    ['[round(2.675, 2), round(-2.5), round(1250, -2), round(-0.2), round(none)]', [2.68, -3, 1300, 0, null]],
    ['[floor(-1.5), ceil(1.2), sqrt(6.25), sqrt(2)]', [-2, 2, 2.5, Math.SQRT2]],
    ['[2 ** 3 ** 2, 2 * 3 ** 2, 1.1 ** 2, 2 ** -2, 9 ** 0.5, (-2) ** 2, 0 ** 0]', [512, 18, 1.21, 0.25, 3, 4, 1]],
    ['[2 ** 3000 % 10, 1 ** 1e300, 0.5 ** 1e300]', [6, 1, 0]],
    ['[year(at), month(at), day(at), weekday(at), weekday("2024-01-07")]', [2024, 1, 1, 1, 7]],
    ['[day(date(at)), day(date(at) + 86400000), year("01/02/2024"), year(none)]', [1, 2, 2024, null]],
    ['formatDate(at, "EEE d MMM yyyy HH:mm xxx")', 'Mon 1 Jan 2024 00:30 +02:00'],
    [`formatDate("2021-01-03", "YYYY-'W'ww D")`, '2020-W53 3'],
    ['[days("2023-12-31T23:59", at), days("2024-03-01", "2024-02-27")]', [1, -3]],
    ['total / total(total)', 1],
  ]) {
    it(`${expr} is ${JSON.stringify(expected)}`, () => assert.deepEqual(evaluate(expr), expected));
  }

  const nested = (call) => Array.from({ length: 9 }).reduce((inner) => call.replace('@', () => inner), 's');
  for (const [expr, message] of [
    ['9 ** 9 ** 9', /limit of 1,000/],
    ['10 ** 1e300', /limit of 1,000/],
    ['-n ** 2', /needs brackets/],
    ['sqrt(-1)', /gives no number/],
    ['0 ** -1', /gives no number/],
    ['round(n, 0.5)', /whole number/],
    ['slice(s, "x")', /whole numbers/],
    ['upper(formatDate(s, "yyyy"))', /no number or date/],
    ['replace(s * 2, "a", "b")', /gives no number/],
    ['year("12:30")', /no number or date/],
    ['month("01/02/2024")', /day or the month first/],
    ['formatDate(at, "YYYY-MM-DD")', /Write yyyy/],
    ['formatDate(at, "yyyy-mm-dd")', /Write MM for the month/],
    ['formatDate(at, "HH:MM")', /Write mm for the minute/],
    ['formatDate(at, "%d/%m")', /codes of strftime/],
    ['formatDate(at, "yyyy-MM-ddTHH")', /letter T/],
    ['replacePattern(s, "(", "")', /not a valid regular expression/],
    ['total(s)', /cannot add "a-b-c"/],
    ['rank()', /does not take 0/],
    [nested('replace(@, "a", "aaaaaaaaaa")'), /limit of 10,000,000/],
    [nested(`replacePattern(@, ".", "$'$'")`), /limit of 10,000,000/],
    [nested('join(split(@, ""), "0123456789012345678901234567890123456789")'), /limit of 10,000,000/],
  ]) {
    it(`refuse ${expr.slice(0, 40)}`, () => refuses(() => evaluate(expr), message));
  }

  it('format a date alike in every time zone, even at an hour that the zone skips', () => {
    const { TZ } = process.env;
    try {
      for (const zone of ['America/New_York', 'Pacific/Kiritimati']) {
        process.env.TZ = zone;
        assert.equal(evaluate('formatDate("2024-03-10 02:30", "D HH:mm X ww")'), '70 02:30 Z 10');
      }
    } finally {
      if (TZ === undefined) delete process.env.TZ;
      else process.env.TZ = TZ;
    }
  });

  it('read values as their column settles them', () => {
    assert.deepEqual(onColumn(['01/02/2024', '13/02/2024', ''], 'month(v)'), ['2', '2', '']);
    assert.deepEqual(onColumn(['01/02/2024 x', '01/13/2024 y'], 'month(slice(v, 0, 10))'), ['1', '1']);
    assert.deepEqual(onColumn(['01/02/2024', '13/02/2024'], 'days(previous(v), v)'), ['', '12']);
    assert.deepEqual(onColumn(['1,500', '2,5', 'NA'], 'total(v)'), ['4', '4', '4']);
    assert.deepEqual(onColumn(['01/03/2024', '13/02/2024', '', '1/3/2024'], 'rank(v)'), ['1', '3', '', '1']);
    refuses(() => onColumn(['1', 'x', '2'], 'rank(v)'), /rank cannot compare "x"/);
  });

  it('look across items in conditions, in keys and within groups', () => {
    const items = [1, 5, 2, 4].map((v, at) => ({ k: 'ab'[at % 2], v }));
    const values = (step) => onJson(items, step).map(({ v }) => v);
    assert.deepEqual(values({ op: 'filter', where: 'v > total(v) / total(1)', base: 1 }), [5, 4]);
    assert.deepEqual(values({ op: 'sort', by: { expr: 'rank(v)' } }), [5, 4, 2, 1]);
    assert.deepEqual(computed(items, 'previous(v)', { by: 'k' }), [null, null, 1, 5]);
    assert.deepEqual(computed(items, 'running(running(index))', { base: 1 }), [1, 4, 10, 20]);
    assert.deepEqual(computed(items, 'total(v)', { by: 'k', where: 'rank(v) == 1' }), [undefined, 9, 3, undefined]);
    assert.equal(apply('a.txt', 'a\nb\nc\n', { op: 'set', expr: 'previous(value) ?? value' }), 'a\na\nb\n');
  });

  const records = fc.array(fc.record({ k: fc.constantFrom('a', 'b'), v: fc.option(fc.integer({ min: -9, max: 9 })) }), {
    minLength: 1,
  });

  it('end each running sum at the total', () => {
    forAll(records, (items) => {
      const [running, total] = ['running', 'total'].map((name) => computed(items, `${name}(v / 10)`, { by: 'k' }));
      items.forEach(({ k }, at) => {
        const group = items.filter((item) => item.k === k);
        assert.equal(total[at], group.reduce((sum, { v }) => sum + (v ?? 0), 0) / 10);
        assert.equal(running[items.lastIndexOf(group[group.length - 1])], total[at]);
      });
    });
  });

  it('rank an item after all that are larger', () => {
    forAll(records, (items) => {
      const larger = ({ k, v }) => items.filter((other) => other.k === k && other.v !== null && other.v > v).length;
      const expected = items.map((item) => (item.v === null ? null : larger(item) + 1));
      assert.deepEqual(computed(items, 'rank(v)', { by: 'k' }), expected);
    });
  });

  it('round as whole-number arithmetic does', () => {
    forAll(fc.bigInt(-(10n ** 25n), 10n ** 25n), fc.integer({ min: -2, max: 3 }), (digits, places) => {
      const unit = 10n ** BigInt(4 - places);
      const expected = ((digits + (digits < 0n ? -unit : unit) / 2n) / unit) * unit;
      assert.deepEqual(onColumn([`${digits}e-4`], `round(v, ${places}) * 10000`), [String(expected)]);
    });
  });

  it('go to the worker if they may be slow', () => {
    const isQuick = (expr) => isLight(requestFor('a.txt', 'a', { op: 'sort', by: { expr } }), undefined);
    assert.deepEqual(['replacePattern(value, "a", "")', '2 ** 9', 'year(value)'].map(isQuick), [false, false, true]);
  });
});

describe('the completions of an expression', () => {
  const fields = ['rate', 'Unit Price'].map((key) => ({ key, type: 'number', sample: '1' }));

  it('describe every function', () => {
    const names = ['field', 'has', 'key', ...FUNCTIONS.keys(), ...LIST_FUNCTIONS.keys()];
    assert.deepEqual(
      FUNCTION_GLOSSARY.map(({ name }) => name),
      names.sort(),
    );
  });

  for (const [typed, expected] of [
    ['1 + ra', ['1 + rate', '1 + rank(']],
    ['abs(un', ['abs(field("Unit Price")']],
    ['rate.ro', ['rate.round(']],
    ['', ['rate', 'field("Unit Price")', 'value', 'index']],
    ['rate', []],
    ['rate == "ra', []],
    ['rate a', []],
  ]) {
    it(`of ${JSON.stringify(typed)}`, () =>
      assert.deepEqual(
        completionsFor(typed, fields).map(({ text }) => text),
        expected,
      ));
  }
});
