// The index of a table's cells, beside a model that reads the text one cell after another.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { UNTIDY } from '../../src/core/formats/csv/cellIndex';
import { indexCells } from '../../src/core/formats/csv/cellScanner';
import { CsvDialect } from '../../src/core/formats/csv/dialect';
import { cellEnd } from '../../src/core/formats/csv/scan';
import { WINDOW } from '../../src/core/text/marks';
import { forAll } from './helpers';

function modelOf(text, delimiter) {
  const records = [];
  for (let at = 0; at < text.length;) {
    const cells = [[at, cellEnd(text, at, delimiter.charCodeAt(0))]];
    for (let end = cells[0][1]; text[end] === delimiter; end = cells.at(-1)[1])
      cells.push([end + 1, cellEnd(text, end + 1, delimiter.charCodeAt(0))]);
    records.push(cells);
    at = cells.at(-1)[1] + (text.startsWith('\r\n', cells.at(-1)[1]) ? 2 : 1);
  }
  return records;
}

function assertIndexed(index, model, text, delimiter) {
  const dialect = new CsvDialect(delimiter);
  const found = Array.from(index.records.starts, (_, record) =>
    Array.from({ length: index.width(record) }, (__, column) => {
      const [start, end, form] = ['start', 'end', 'form'].map((method) => index[method](record, column));
      if (form !== UNTIDY) assert.equal(text.slice(start + form, end - form), dialect.decode(text, start, end));
      return [start, end];
    }),
  );
  assert.deepEqual(found, model);
  assert.deepEqual(
    [...index.records.ends],
    model.map((cells) => cells.at(-1)[1]),
  );
}

const CELLS = ['', 'a', ' a', 'é', '漢😀', '\ud83d', 'a"b', '""', '"a"', '"a""b"', '""""', '"a\r\nb"', ' "a" ', '"a"b'];

const table = fc
  .tuple(
    fc.constantFrom(',', '\t', ' ', '¦'),
    // The first record ends close to the end of a window, so the rest crosses it at some place.
    fc.oneof(fc.constant(1), fc.integer({ min: WINDOW - 60, max: WINDOW + 2 }), fc.constant(WINDOW + 5000)),
    fc.array(
      fc.tuple(fc.array(fc.constantFrom(...CELLS, '"a|b"'), { maxLength: 4 }), fc.constantFrom('\n', '\r\n', '\r')),
    ),
    fc.constantFrom('', 'z', '"z"'),
  )
  .map(([delimiter, length, rows, last]) => {
    const body = rows.map(([cells, eol]) => cells.join('|') + eol).join('');
    return { delimiter, text: `${'x'.repeat(length)}\n${body}${last}`.replaceAll('|', delimiter) };
  });

describe('the index of cells', () => {
  it('finds the records and cells that reading one after another finds', () => {
    forAll(table, ({ text, delimiter }) =>
      assertIndexed(indexCells(text, 0, delimiter), modelOf(text, delimiter), text, delimiter),
    );
  });

  it('can be narrowed to any of its records', () => {
    forAll(table, fc.nat(), ({ text, delimiter }, bits) => {
      const isKept = (_, record) => ((bits >> record) & 1) === 1;
      const index = indexCells(text, 0, delimiter);
      const kept = { starts: index.records.starts.filter(isKept), ends: index.records.ends.filter(isKept) };
      assertIndexed(index.narrowedTo(kept), modelOf(text, delimiter).filter(isKept), text, delimiter);
    });
  });

  it('grows for a table whose later rows have far more cells', () => {
    const text = `${'a long first cell\n'.repeat(5000)}${'1,"2",é,,,,,,\n'.repeat(5000)}`;
    assertIndexed(indexCells(text, 0, ','), modelOf(text, ','), text, ',');
  });
});
