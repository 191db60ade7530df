// What a column's header shows and offers, and the filter step that a choice becomes.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { evaluate } from '../../src/core/engine/run/evaluate';
import { parseRequest } from '../../src/core/engine/run/request';
import { choicesOf } from '../../src/core/engine/table/choices';
import { filterStepFor } from '../../src/core/engine/table/condition';
import { profileOf } from '../../src/core/engine/table/profile';
import { columnOptionsFor, tryKeyColumn } from '../../src/core/keys/extract';
import { namedField } from '../../src/core/keys/path';
import { childrenOf } from '../../src/core/model/value';
import { forAll, refuses } from './helpers';

const listOf = (source, steps) => evaluate(parseRequest({ ...source, steps })).results[0].list;

function open(source, field = 'x', steps = []) {
  const list = listOf(source, steps);
  const key = { field: typeof field === 'string' ? namedField(field) : field };
  const read = [tryKeyColumn(list, key), columnOptionsFor(list, key)];
  const stepFor = (choice) => filterStepFor(field, choice, ...read);
  return {
    profile: profileOf(...read),
    choices: choicesOf(...read),
    where: (choice) => stepFor(choice).where,
    kept(choice) {
      const kept = listOf(source, [...steps, stepFor(choice)]);
      return Array.from({ length: kept.length }, (_, at) => Number(childrenOf(kept.value(at))[0].text));
    },
  };
}

const quote = (cell) => `"${cell.replaceAll('"', '""')}"`;
const csv = (cells, { name = 'x', delimiter = ',' } = {}) => ({
  fileName: 'a.csv',
  header: true,
  delimiter,
  text: [['id', quote(name)], ...cells.map((cell, at) => [at, quote(cell)])]
    .map((row) => row.join(delimiter))
    .join('\n'),
});
const json = (values, name = 'x') => ({
  fileName: 'a.json',
  text: `[${values.map((value, at) => `{"id": ${at}${value ? `, ${JSON.stringify(name)}: ${value}` : ''}}`).join()}]`,
});
const ticking = (...values) => ({ values, keepsMissing: false });

/** Columns in ascending order. Cells in one inner array have the same value. */
const ORDERED = [
  [
    ['-2.5'],
    ['0', '-0'],
    ['1', '1.0', '01', ' 1'],
    ['1.10', '1.1'],
    ['1e3', '1000', '1,000.0'],
    ['9007199254740992'],
    ['9007199254740993'],
  ],
  [['-1,5'], ['0,25'], ['1,5', '1,50'], ['2'], ['1.234,5']],
  [['5%'], ['$0.50', '50%'], ['$1,200.00']],
  [
    ['2023-12-31'],
    ['2024-02-01', '1 Feb 2024'],
    ['2024-02-02T00:00:00Z', '2024-02-02 00:00'],
    ['2024-02-02T10:30:00.5Z'],
    ['2024-03-01'],
  ],
  [['2024-01-31T23:30:00-05:00'], ['2024-02-03'], ['2024-02-05T00:30:00+02:00'], ['9999-12-31']],
  [['13/01/2024', '2024-01-13'], ['14/02/2024'], ['25/12/2024', '25.12.2024']],
  [['9:30', '09:30', '9:30 AM'], ['13:05', '1:05 PM'], ['23:59:59']],
  [['900 KB'], ['1.5 MB', '1500 KB'], ['2 GB']],
  [['0,5 MB'], ['1,25 MB'], ['2,5 GB']],
  [['45s'], ['90s', '1m30s'], ['1.5h', '1h30m']],
  [['0,5s'], ['1,5s'], ['2,25h']],
];
const GAPS = ['', ' ', 'NA', '-'];
const FAMILIES = [
  ...ORDERED.map((column) => column.flat()),
  ['01/02/2024', '02/01/2024', '1/2/2024', '2024-02-01', '13/01/2024', '01/13/2024'],
  ['true', 'TRUE', 'yes', 'false', 'no'],
  [
    'Oslo',
    'oslo',
    'Oslo ',
    'a"b',
    "it's",
    'a\\b',
    '\\d',
    '\\u0041',
    'a\nb',
    'a\r\nb',
    '\b\f\t',
    'é😀',
    '(a|b',
    'null',
    'A1',
    'id',
  ],
  ['1.10', '1.1', '1.10.0', '1.10.2'],
];
const cells = fc
  .subarray(FAMILIES, { minLength: 1, maxLength: 2 })
  .chain((families) => fc.array(fc.constantFrom(...families.flat(), ...GAPS), { minLength: 1, maxLength: 14 }));
const name = fc.constantFrom(
  'x',
  'value',
  'index',
  'in',
  'null',
  'Unit Price',
  'a"b\\',
  'a.b',
  '2024',
  'größe',
  'length',
);
const JSON_VALUES = [
  '1',
  '1.0',
  '"1"',
  '-1',
  '1e0',
  'true',
  '"true"',
  '"TRUE"',
  'null',
  '""',
  '" "',
  '[]',
  '{"a": 1}',
  '',
];
const table = fc.oneof(
  fc
    .tuple(cells, name, fc.constantFrom(',', ';'))
    .map(([texts, field, delimiter]) => ({ texts, field, source: csv(texts, { name: field, delimiter }) })),
  fc
    .tuple(
      fc.oneof(
        cells.map((texts) => texts.map((text) => JSON.stringify(text))),
        fc.array(fc.constantFrom(...JSON_VALUES)),
      ),
      name,
    )
    .map(([values, field]) => ({
      texts: [...values, 'null'].map((value) =>
        value.startsWith('"') ? JSON.parse(value) : value === 'null' ? '' : value,
      ),
      field,
      source: json([...values, 'null'], field),
    })),
);

describe('the filter that ticked values become', () => {
  it('keeps as many items as are counted beside each value, and those that are written so', () => {
    forAll(table, fc.infiniteStream(fc.boolean()), ({ texts, field, source }, coins) => {
      const { choices, kept } = open(source, field);
      const having = (labels) => texts.flatMap((text, at) => (labels.includes(text) ? at : []));
      for (const { label, count } of choices.values) {
        assert.deepEqual(kept(ticking(label)), having([label]));
        assert.equal(having([label]).length, count);
      }
      const missing = kept({ values: [], keepsMissing: true });
      assert.equal(missing.length, choices.missing);
      const values = choices.values.map(({ label }) => label).filter(() => coins.next().value);
      const expected = [...having(values), ...missing].sort((a, b) => a - b);
      assert.deepEqual(kept({ values, keepsMissing: true }), expected);
      if (values.length > 0) assert.deepEqual(kept(ticking(...values)), having(values));
    });
  });

  it('reads as a person would write it', () => {
    const cities = csv(['Oslo', 'Rome', 'Bern', ''], { name: 'city' });
    assert.equal(open(cities, 'city').where(ticking('Oslo', 'Rome')), 'city in ["Oslo", "Rome"]');
    assert.equal(open(cities, 2).where(ticking('Oslo')), 'field(2) == "Oslo"');
    assert.equal(open(cities, 'city').where({ values: ['Bern'], keepsMissing: true }), 'city in ["Bern", null]');
    assert.equal(open(csv(['1', '-2.5', '3'])).where(ticking('1', '-2.5')), 'x in [1, -2.5]');
    assert.equal(open(json(['true', 'false'])).where(ticking('true')), 'x == true');
    assert.equal(open(csv(['1', '1.0'])).where(ticking('1')), 'x == "1"');
    assert.equal(open(json(['1', '1.0'])).where(ticking('1')), 'matches(x, "^1$")');
  });

  it('names what it leaves out when that is shorter, and refuses what fits neither way', () => {
    const names = Array.from({ length: 600 }, (_, at) => `customer ${at}`);
    const { where, kept, choices } = open(csv([...names, '']));
    assert.deepEqual([choices.values.length, choices.unlisted, choices.missing], [500, 100, 1]);
    assert.equal(where(ticking(...names.slice(1))), '!(x in ["customer 0", null])');
    assert.equal(kept(ticking(...names.slice(0, 500))).length, 500);
    refuses(() => where(ticking(...names.slice(300))), /Tick fewer or shorter values: a filter holds 2,000 characters/);
    refuses(() => where(ticking()), /Tick at least one value/);
  });

  it('keeps the values that are not listed if they are ticked', () => {
    const names = Array.from({ length: 600 }, (_, at) => `customer ${at}`);
    const { where, kept } = open(csv(names));
    const allButOne = { ...ticking(...names.slice(1, 500)), keepsUnlisted: true };
    assert.equal(where(allButOne), '!(x in ["customer 0", null])');
    assert.equal(kept(allButOne).length, 599);
    assert.deepEqual(kept({ ...ticking('customer 3'), keepsUnlisted: true }).slice(0, 2), [3, 500]);
  });

  it('counts arrays and objects among the values that are not listed', () => {
    const { kept, choices } = open(json(['"a"', '"b"', '["a"]', '{"k": 1}', 'null']));
    assert.equal(choices.unlisted, 2);
    assert.deepEqual(kept({ ...ticking('b'), keepsUnlisted: true }), [1, 2, 3]);
    assert.deepEqual(kept(ticking('b')), [1]);
  });
});

describe('the filter that a range becomes', () => {
  it('keeps the values from one end to the other', () => {
    const ranked = fc.constantFrom(...ORDERED).chain((column) => {
      const all = column.flatMap((texts, rank) => texts.map((text) => ({ text, rank })));
      const end = fc.option(fc.constantFrom(...all), { nil: undefined });
      return fc.tuple(
        fc.shuffledSubarray([...all, ...GAPS.map((text) => ({ text, rank: NaN }))], {
          minLength: all.length + GAPS.length - 1,
        }),
        end,
        end,
      );
    });
    forAll(ranked, ([rows, from, to]) => {
      const { choices, kept } = open(csv(rows.map(({ text }) => text)));
      const within = (low, high) => rows.flatMap(({ rank }, at) => (rank >= low && rank <= high ? at : []));
      assert.deepEqual(kept(choices.range), within(0, Infinity));
      const range = { from: from?.text, to: to?.text };
      if (from?.rank > to?.rank) refuses(() => kept(range), /The range is empty/);
      else assert.deepEqual(kept(range), within(from?.rank ?? 0, to?.rank ?? Infinity));
    });
  });

  it('covers the whole of a last day, week or month', () => {
    const times = ['02-28 23:59', '03-01 00:00', '03-31 00:00', '03-31 23:59:59.5', '04-01 00:00', '04-05 00:00'];
    const { kept, where } = open(csv(times.map((time) => `2010-${time}`)));
    assert.equal(where({ from: '2010-03-01', to: '2010-03-31' }), 'x >= "2010-03-01" && x < "2010-04-01"');
    for (const to of ['2010-03-31', '31 March 2010', '31/03/2010', '2010-W13-3', '2010-03', 'March 2010'])
      assert.deepEqual(kept({ from: '2010-03-01', to }), [1, 2, 3], to);
    assert.deepEqual(kept({ to: '2010-W13' }), [0, 1, 2, 3, 4]);
    assert.deepEqual(kept({ from: '2010-03-31 12:00', to: '2010-03-31' }), [3]);
    assert.deepEqual(kept({ to: '2010-03-31 00:00' }), [0, 1, 2]);
    assert.deepEqual(kept({ from: '2010-04-02', to: '9999-12-31' }), [5]);
    refuses(() => kept({ from: '2010-04-01', to: '2010-03-31' }), /The range is empty/);
  });

  it('takes a time with an offset to be on the day that it is written with', () => {
    const times = ['02-28T23:30-05:00', '03-01T00:30+02:00', '03-31T23:30-04:00', '04-01T00:30+02:00'];
    const { kept } = open(csv([...times.map((time) => `2010-${time}`), '', 'NA']));
    assert.deepEqual(kept({ from: '2010-03-01', to: '2010-03-31' }), [1, 2]);
  });

  it('writes its ends so that they mean the same on other data', () => {
    assert.equal(open(csv(['9,5', '30'])).where({ from: '10,5', to: '20' }), '10.5 <= x <= 20');
    assert.equal(open(csv(['13/01/2024', '01/03/2024'])).where({ from: '01/02/2024' }), 'x >= "2024-02-01"');
    assert.equal(open(csv(['1,5 MB', '3 GB'])).where({ from: ' ', to: '2,5 GB' }), 'x <= "2.5 GB"');
    assert.equal(open(csv(['1', 'Infinity'])).where({ from: '1', to: 'Infinity' }), 'x >= 1');
  });

  it('reads the column as the rows that an earlier step left out show it', () => {
    const days = csv(['13/01/2024', '01/02/2024', '02/01/2024']);
    assert.deepEqual(open(days, 'x', [{ op: 'filter', where: 'id > 0' }]).kept({ from: '01/02/2024' }), [1]);
  });

  it('takes the point of a calculated number among decimal commas as a point', () => {
    const source = csv(['2,25', '4,5'], { delimiter: ';' });
    const { choices, kept } = open(source, 'y', [{ op: 'set', field: 'y', expr: 'x / 2' }]);
    assert.deepEqual(kept(choices.range), [0, 1]);
  });

  it('refuses ends that it cannot read, and columns without an order', () => {
    refuses(() => open(csv(['1', '2'])).where({ from: 'ten' }), /"ten" is not a number, such as "1"/);
    refuses(() => open(csv(['45s', '2h'])).where({ to: '90' }), /"90" is not a duration/);
    refuses(() => open(csv(['2024-01-05'])).where({ to: '01/02/2024' }), /day or the month first/);
    for (const texts of [
      ['a', 'b'],
      ['01/02/2024', '03/04/2024'],
    ]) {
      assert.equal(open(csv(texts)).choices.range, undefined);
      refuses(() => open(csv(texts)).where({ from: texts[0] }), /no order/);
    }
  });
});

describe("a column's profile", () => {
  it('counts every value in one bar of a histogram', () => {
    forAll(fc.array(fc.oneof(fc.integer(), fc.double({ noNaN: true })), { minLength: 1 }), (numbers) => {
      const { kind, bars } = open(csv(numbers.map(String))).profile.chart;
      assert.equal(kind, 'histogram');
      assert.equal(
        bars.reduce((sum, { count }) => sum + count, 0),
        numbers.length,
      );
    });
  });

  it('gives a few whole numbers a bar each, and counts placeholders as missing', () => {
    assert.deepEqual(open(csv(['1', '3', '3', 'NA'])).profile, {
      type: 'number',
      missingShare: 0.25,
      chart: {
        kind: 'histogram',
        bars: [
          { label: '1', count: 1 },
          { label: 'Between 1 and 3', count: 0 },
          { label: '3', count: 2 },
        ],
      },
    });
  });

  it('shows the commonest words, and names a column of arrays', () => {
    assert.deepEqual(open(csv(['SE', 'NA', 'NA'])).profile.chart.bars, [
      { label: 'NA', count: 2 },
      { label: 'SE', count: 1 },
    ]);
    assert.equal(open(json(['[1]', 'null'])).profile.type, 'array');
  });
});
