import { countBelow, IndexBuffer } from '../../algorithms/indexes';
import { SPACE } from '../../text/lines';
import { finder, scanLines, type Spans } from '../../text/spans';
import { cellEnd, QUOTE } from './scan';

/** The form of a cell that has doubled quotes, or spaces or text outside its quotes. Other cells have 0 or 1 pair of quotes. */
export const UNTIDY = 2;
const FORMS = 4;
const MAX_END_IN_TWO_BYTES = 2 ** 16 / FORMS - 1;
/** Beyond this, the index would take more memory than it is worth. */
const MAX_CELLS = 100_000_000;

/**
 * The records of a text, and where their cells end, found in one pass. A cell is one number: four times its end,
 * counted from the start of its record, plus its form. So `a,"b",e` gives 4 × 1, 4 × 5 + 1 and 4 × 7. Two bytes hold that,
 * unless the table has a very long record.
 */
export class CellIndex {
  /** Without their line endings. */
  readonly records: Spans;
  /** Where the cells of each record begin in `cells`, and where those of the last one end. */
  private readonly firstCells: Uint32Array;
  private cells: Uint16Array | Uint32Array = new Uint16Array(1024);
  private count = 0;
  private readonly nextQuote: (from: number) => number;
  private nextDelimiter = -1;

  constructor(
    private readonly text: string,
    start: number,
    private readonly delimiter: string,
  ) {
    this.nextQuote = finder(text, '"');
    const firstCells = new IndexBuffer();
    this.records = scanLines(text, start, Infinity, (from, lineEnd) => {
      firstCells.push(this.count);
      return this.scanRecord(from, lineEnd);
    });
    firstCells.push(this.count);
    this.firstCells = firstCells.toArray();
  }

  /** Returns where the record ends, which is after `lineEnd` if a cell has a line break. */
  private scanRecord(start: number, lineEnd: number): number {
    const { text, delimiter } = this;
    const code = delimiter.charCodeAt(0);
    const hasQuotes = this.nextQuote(start) < lineEnd;
    let { cells, count, nextDelimiter } = this;
    let end = start - 1;
    do {
      const at = end + 1;
      const first = hasQuotes && at !== lineEnd ? text.charCodeAt(at) : 0;
      let form = 0;
      if (first === QUOTE || first === SPACE || at > lineEnd) {
        end = first === QUOTE ? text.indexOf('"', at + 1) + 1 : 0;
        form = end > 0 && (end === lineEnd || text.charCodeAt(end) === code) ? 1 : UNTIDY;
        if (form === UNTIDY) end = cellEnd(text, at, code);
      } else {
        // This is what `finder` does, without a call for each cell.
        if (nextDelimiter < at) nextDelimiter = text.indexOf(delimiter, at);
        if (nextDelimiter < 0) nextDelimiter = text.length;
        end = Math.min(nextDelimiter, lineEnd);
      }
      if (count === cells.length) cells = this.grow(end);
      cells[count++] = (end - start) * FORMS + form;
    } while (end < lineEnd || (end > lineEnd && text.charCodeAt(end) === code));
    if (end - start > MAX_END_IN_TWO_BYTES && cells instanceof Uint16Array) {
      this.cells = new Uint32Array(cells);
      return this.scanRecord(start, lineEnd);
    }
    this.nextDelimiter = nextDelimiter;
    if (count <= cells.length) this.count = count;
    return end;
  }

  /** Makes room for about as many cells as the whole text has, judging by the part up to `offset`. */
  private grow(offset: number): Uint16Array | Uint32Array {
    const { cells } = this;
    if (cells.length === MAX_CELLS) return cells;
    const expected = Math.ceil((1.1 * cells.length * this.text.length) / (offset + 1));
    const Cells = cells instanceof Uint16Array ? Uint16Array : Uint32Array;
    this.cells = new Cells(Math.min(MAX_CELLS, Math.max(expected, Math.ceil(1.5 * cells.length))));
    this.cells.set(cells);
    return this.cells;
  }

  /** The number of the record that starts at each of some ascending offsets. */
  recordsAt(offsets: Uint32Array): Uint32Array {
    const { starts } = this.records;
    let record = countBelow(starts, offsets[0]);
    const records = new Uint32Array(offsets.length);
    for (let at = 0; at < offsets.length; at++) {
      while (starts[record] < offsets[at]) record++;
      records[at] = record;
    }
    return records;
  }

  /** How many cells a record has, or 0 if they are not in the index. */
  width(record: number): number {
    return this.firstCells[record + 1] - this.firstCells[record];
  }

  start(record: number, column: number): number {
    return column === 0 ? this.records.starts[record] : this.end(record, column - 1) + 1;
  }

  end(record: number, column: number): number {
    return this.records.starts[record] + (this.cells[this.firstCells[record] + column] >>> 2);
  }

  /** 0 for a bare cell, 1 for one in quotes, or `UNTIDY`. */
  form(record: number, column: number): number {
    return this.cells[this.firstCells[record] + column] & (FORMS - 1);
  }
}
