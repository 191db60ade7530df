import assert from 'node:assert/strict';
import { columnOf } from '../../../src/core/model/column';
import { numberValue, textValue } from '../../../src/core/model/construct';
import { inferColumn, readColumn } from '../../../src/core/types/infer';

const cells = (...texts) => columnOf(texts.length, (at) => textValue(texts[at]));
const valuesOf = (...texts) => [...inferColumn(cells(...texts)).values];

describe('the type of a column', () => {
  for (const [type, ...texts] of [
    ['number', '1', '$2.50', 'NA', '', '#DIV/0!', '-'],
    ['number', '１２.５', '3'],
    ['number', '1', 'inf', '-Infinity'],
    ['date', '2024-01-05', 'TBD', 'Jan 6, 2024'],
    ['date', '1/15/24', '12/20/23'],
    ['date', '15-Mar-24', '1-Jan-99'],
    ['date', '03/2024', '12/2023'],
    ['time', '9:30', '13:00:05', '9 pm'],
    ['duration', '9:30', '45:10'],
    ['duration', '5m', '1h30m', '0', '2 days', 'PT1H'],
    ['size', '900K', '1.5 GB', '2Gi', '512'],
    ['size', '512m', '2g'],
    ['boolean', 'TRUE', 'false', 'n/a'],
    ['boolean', 'yes', 'No'],
    ['text', '1.10.12', '1.9.11'],
    ['text', '19.03.12', '20.10.17'],
    ['text', 'NA', 'NO', 'SE'],
    ['text', 'NA', '-', ''],
    ['text', '500m', '2'],
    ['text', '500g', '2t'],
    ['text', '12A', '3B'],
    ['text', '9:00-17:00'],
    ['text', 'Mar-24', 'Jan-25'],
    ['text', 'May', 'June'],
    ['text', '15/01', '16/01'],
    ['text', '02134-1234', '10001'],
  ]) {
    it(`is ${type} for ${texts.join(' | ')}`, () => assert.equal(inferColumn(cells(...texts)).type, type));
  }

  it('is text if a single cell anywhere does not fit', () => {
    const texts = Array.from({ length: 1000 }, (_, at) => (at === 777 ? 'soon' : String(at)));
    assert.equal(inferColumn(cells(...texts)).type, 'text');
  });

  it('comes with the values, the missing cells and what was assumed', () => {
    const { values, missing, placeholders, assumed } = inferColumn(cells('1,5', '', 'NA', '1.000'));
    assert.deepEqual([[...values], missing, placeholders], [[1.5, NaN, NaN, 1000], [1, 2], [2]]);
    assert.equal(assumed.decimal, 'comma');
    assert.deepEqual(inferColumn(cells('a', ' ', 'NA')).missing, [1]);
  });

  it('takes a typed NaN as missing, and the infinities as numbers', () => {
    const typed = inferColumn(columnOf(3, (at) => numberValue(['NaN', '-Infinity', '1'][at])));
    assert.deepEqual([typed.type, typed.placeholders, [...typed.values]], ['number', [0], [NaN, -Infinity, 1]]);
  });

  it('settles what K and B mean by all of the sizes', () => {
    assert.deepEqual(valuesOf('1K', '1Ki', '1.5 MB', '2B'), [1000, 1024, 1_500_000, 2]);
    assert.deepEqual(valuesOf('1010K', '1.0M'), [1010 * 1024, 1024 * 1024]);
    assert.deepEqual(valuesOf('900K', '1.2B'), [900_000, 1_200_000_000]);
    assert.deepEqual(valuesOf('1,5G', '2M'), [1_500_000_000, 2_000_000]);
  });

  it('gives durations in seconds', () => {
    assert.deepEqual(
      valuesOf('200ms', '-5s', '1h 30m', '1 hour and 5 minutes', 'P1DT1M', '2 days, 3:04:05', '3:05'),
      [0.2, -5, 5400, 3900, 86_460, 183_845, 185],
    );
  });

  it('can be named, which takes more spellings and lists the misfits', () => {
    const { values, misfits } = readColumn(cells('90', '2H', 'soon', '30m1h'), 'duration');
    assert.deepEqual(
      [[...values], misfits],
      [
        [90, 7200, NaN, NaN],
        [2, 3],
      ],
    );
  });
});
