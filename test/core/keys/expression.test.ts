import assert from 'node:assert/strict';
import { apply, onJson, refuses } from '../helpers';

const ITEM = { n: 2, s: 'Ab c', 'Unit Price': '1,200.50', tags: ['x', 'y'], none: null, user: { id: 7 } };
const evaluate = (expr) => onJson([ITEM], { op: 'pluck', field: { expr } })[0];

describe('expressions', () => {
  for (const [expr, expected] of [
    ['0.1 + 0.2', 0.3],
    ['1 / 3', 1 / 3],
    ['-n * 3 % 4', -2],
    ['1 / 0', null],
    ['none + 1', null],
    ['s * 2', null],
    ['field("Unit Price") > 1000', true],
    ['field("Unit Price") + 1', 1201.5],
    ['n + "1"', '21'],
    ['n == "2.0"', true],
    ['n === "2"', false],
    ['9007199254740993 > 9007199254740992', true],
    ['none < 1 || none >= 1', false],
    ['none == null', true],
    ['none ?? index', 0],
    ['user.id', 7],
    ['value.tags[1]', 'y'],
    ['tags.length', 2],
    ['n > 1 ? "big" : "small"', 'big'],
    ['!(n && none)', true],
    ['length("😀")', 1],
    ['words(s)', 2],
    ['sum(1, n, "3")', 6],
    ['max([1, 10, 9])', 10],
    ['min(n, none, 5)', 2],
    ['abs(-n)', 2],
    ['upper(trim(" a ")) + lower(s)', 'Aab c'],
    ['contains(tags, "x") && !contains(tags, "")', true],
    ['s.startsWith("Ab") && endsWith(s, "c")', true],
    ['matches(s, "^\\w+\\s")', true],
    ['matches(s, "^\\\\w+\\\\s")', true],
    ['matches(s, "AB", "i")', true],
    ['number("$5")', 5],
    ['number(s)', null],
    ['date("1970-01-02")', 86_400_000],
    ['date("2/1/1970", "dmy") > date("Jan 1, 1970")', true],
    ['n == 2 and s == "x" or n == 2', true],
    ['"y" in tags and "id" in user and "b c" in s and !(3 in [1, 2])', true],
    ['s.toLowerCase().includes("ab")', true],
    ['[1 < n < 3, 1 < n < 2, 3 > n >= 2]', [true, false, true]],
    ['"Mar 1 2000" < "Jan 1 2009" && "Jan 1 2009" >= "2009-01-01"', true],
    ['"2024-01-01T01:00+02:00" < "2023-12-31T23:30Z"', true],
    ['"03/04/2020" > "2019-12-31"', true],
    ['"\\u00e9\\u0022"', 'é"'],
    ['value.constructor ?? null', null],
    ['user.__proto__ ?? null', null],
    ['s["constructor"] ?? null', null],
  ]) {
    it(`${expr} is ${JSON.stringify(expected)}`, () => assert.deepEqual(evaluate(expr), expected));
  }

  for (const [expr, message] of [
    ['n = 2', /Column 3 .*write ==/],
    ['n > ', /Column 5/],
    ['n > 1 && nope(n)', /Column 10 .*only these functions/],
    ['Unit Price > 1', /Column 6 .*field\("Unit Price"\)/],
    ['n | 1', /Column 3 .*no operator \|/],
    ['abs(1, 2)', /does not take 2/],
    ['"open', /Column 6 .*unclosed quote/],
    ['process.exit()', /only these functions/],
    ['globalThis', /No item has the field "globalThis"/],
    ['date("1/2/2024")', /dateOrder/],
    ['"03/04/2020" > "2020-03-15"', /"03\/04\/2020" could have the day or the month first/],
    ['s > 2015-01-01', /Column 5 .*a date goes in quotes: "2015-01-01"/],
    ['"Unit Price" > 8', /write field\("Unit Price"\)/],
    ['s == rain', /No item has the field "rain". A text goes in quotes/],
    ['matches(s, "(")', /not a valid regular expression/],
    ['1+'.repeat(1000) + '1', /limit of 2,000/],
  ]) {
    it(`refuses ${expr.slice(0, 30)}`, () => refuses(() => evaluate(expr), message));
  }

  it('take cells at their word', () => {
    const text = 'k,on,a,b\nx,false,10,9\ny,TRUE,9,10\nz,,1,';
    assert.equal(apply('a.csv', text, { op: 'filter', where: 'on && on == true && a < b' }), 'k,on,a,b\ny,TRUE,9,10');
  });

  it('let a field called value win', () => {
    assert.deepEqual(onJson(['a', 'b'], 'count', { op: 'filter', where: 'value == "b" && value.count == 1' }), [
      { value: 'b', count: 1 },
    ]);
  });

  it('read decimal commas where the values show them, as a sort does', () => {
    assert.equal(apply('a.txt', '1,500\n2,5\n', { op: 'filter', where: 'value > 2' }), '2,5\n');
    const grouped = apply('a.csv', 'k;n\na;1,500\nb;2,5\n', { op: 'count', by: { expr: 'n < 2' } });
    assert.equal(grouped, 'value;count\ntrue;1\nfalse;1\n');
  });
});
