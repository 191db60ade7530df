import { IndexBuffer, ITEMS_TO_ESTIMATE_BY } from '../../algorithms/indexes';
import { MAX_ASCII, QUOTE } from '../../text/characters';
import { afterBreak, CR, LF, SPACE } from '../../text/lines';
import { findMarks, markTable, type Marks } from '../../text/marks';
import { CellIndex, FORMS, UNTIDY, type Cells } from './cellIndex';
import { cellEnd } from './scan';

/** A record that fits in a window of marks is shorter than this. */
const MAX_END_IN_TWO_BYTES = 2 ** 16 / FORMS - 1;
/** Beyond this, the index would take more memory than it is worth. */
const MAX_CELLS = 100_000_000;

/** The number of the mark that closes the quote at mark `open`, or -1 if the window ends first. */
function closingMark({ codes, offsets, count, length }: Marks, open: number): number {
  for (let mark = open + 1; mark < count; mark++) {
    const at = offsets[mark];
    if (codes[at] !== QUOTE) continue;
    if (at + 1 === length) break;
    if (codes[at + 1] !== QUOTE) return mark;
    mark++;
  }
  return -1;
}

function hasQuoteBetween({ codes, offsets }: Marks, open: number, close: number): boolean {
  for (let mark = open + 1; mark < close; mark++) if (codes[offsets[mark]] === QUOTE) return true;
  return false;
}

function formOf(text: string, start: number, end: number): number {
  const first = start < end ? text.charCodeAt(start) : 0;
  if (first === QUOTE) return text.indexOf('"', start + 1) === end - 1 ? 1 : UNTIDY;
  return first === SPACE && text.slice(start, end).includes('"') ? UNTIDY : 0;
}

class CellScanner {
  private readonly starts = new IndexBuffer();
  private readonly ends = new IndexBuffer();
  private readonly firstCells = new IndexBuffer();
  private cells: Cells = new Uint16Array(0);
  private count = 0;
  /** Where the next record starts. */
  private next: number;

  constructor(
    private readonly text: string,
    private readonly start: number,
    private readonly delimiter: number,
  ) {
    this.next = start;
  }

  scan(): CellIndex {
    const { text, starts, ends, firstCells, delimiter } = this;
    const table = delimiter <= MAX_ASCII ? markTable([delimiter, QUOTE, LF, CR]) : undefined;
    while (this.next < text.length) {
      const from = this.next;
      if (table) this.scanWindow(findMarks(text, from, table), table);
      if (this.next === from) this.scanRecord();
    }
    firstCells.push(this.count);
    return new CellIndex({ starts: starts.toArray(), ends: ends.toArray() }, firstCells.toArray(), this.cells);
  }

  /** Enters the records that end in a window. It reads only their marks, and leaves an unusual record to `scanRecord`. */
  private scanWindow(marks: Marks, isMark: Uint8Array): void {
    const { codes, offsets, count: markCount } = marks;
    const { delimiter, next: base } = this;
    let cells = this.roomFor(this.count + markCount);
    let { count } = this;
    let recordStart = 0;
    let cellStart = 0;
    let form = 0;
    for (let mark = 0; mark < markCount; mark++) {
      const at = offsets[mark];
      if (at < cellStart) continue;
      const code = codes[at];
      if (code !== QUOTE) {
        cells[count++] = (at - recordStart) * FORMS + form;
        form = 0;
        cellStart = at + 1;
        if (code === delimiter) continue;
        this.endRecord(base + at, count);
      } else {
        if (at === cellStart) {
          const close = closingMark(marks, mark);
          if (close < 0) return;
          if (isMark[codes[offsets[close] + 1]] === 1) {
            form = hasQuoteBetween(marks, mark, close) ? UNTIDY : 1;
            mark = close;
            continue;
          }
        } else if (codes[cellStart] !== SPACE) continue;
        this.scanRecord();
        cells = this.roomFor(this.count + markCount);
      }
      count = this.count;
      recordStart = cellStart = this.next - base;
    }
  }

  /** Enters the next record, whatever it is like. */
  private scanRecord(): void {
    const { text, delimiter, next: start } = this;
    let { count } = this;
    let end = start - 1;
    do {
      const cellStart = end + 1;
      end = cellEnd(text, cellStart, delimiter);
      if (end - start > MAX_END_IN_TWO_BYTES && this.cells instanceof Uint16Array)
        this.cells = new Uint32Array(this.cells);
      this.roomFor(count + 1)[count++] = (end - start) * FORMS + formOf(text, cellStart, end);
    } while (text.charCodeAt(end) === delimiter);
    this.endRecord(end, count);
  }

  private endRecord(end: number, count: number): void {
    const { text, starts } = this;
    starts.push(this.next);
    this.ends.push(end);
    this.firstCells.push(this.count);
    if (count <= MAX_CELLS) this.count = count;
    this.next = afterBreak(text, end);
    if (starts.length === ITEMS_TO_ESTIMATE_BY)
      for (const buffer of [starts, this.ends, this.firstCells]) buffer.expect(this.shareDone);
  }

  private get shareDone(): number {
    return (this.next - this.start) / (this.text.length - this.start);
  }

  /** If `needed` cells do not fit, this makes room for about as many as the whole text has, judging by the part so far. */
  private roomFor(needed: number): Cells {
    const { cells } = this;
    if (needed <= cells.length || cells.length === MAX_CELLS) return cells;
    const expected = this.count === 0 ? 0 : (1.1 * this.count) / this.shareDone;
    const Type = cells instanceof Uint16Array ? Uint16Array : Uint32Array;
    this.cells = new Type(Math.min(MAX_CELLS, Math.ceil(Math.max(needed, expected, 1.5 * cells.length))));
    this.cells.set(cells);
    return this.cells;
  }
}

export function indexCells(text: string, start: number, delimiter: string): CellIndex {
  return new CellScanner(text, start, delimiter.charCodeAt(0)).scan();
}
