import { keepLayout } from '../../algorithms/keepLayout';
import { countBelow, IndexBuffer } from '../../algorithms/indexes';
import { MAX_ASCII, QUOTE } from '../../text/characters';
import { afterBreak, CR, LF, SPACE } from '../../text/lines';
import { findMarks, markTable, type Marks } from '../../text/marks';
import { CellIndex, FORMS, UNTIDY, type CellOffsets } from './cellIndex';
import { findPlainRecords } from './plainRecords';
import { cellEnd, type QuoteRule } from './scan';

/** A record that fits in a window of marks is shorter than this. */
const MAX_END_IN_TWO_BYTES = 2 ** 16 / FORMS - 1;
/** Beyond this, the index would take more memory than it is worth. */
const MAX_CELLS = 100_000_000;

function formOf(text: string, start: number, end: number, quoting: QuoteRule): number {
  if (quoting === 'none') return 0;
  if (quoting !== 'double') return /["\\]/.test(text.slice(start, end)) ? UNTIDY : 0;
  const first = start < end ? text.charCodeAt(start) : 0;
  if (first === QUOTE) return text.indexOf('"', start + 1) === end - 1 ? 1 : UNTIDY;
  return first === SPACE && text.slice(start, end).includes('"') ? UNTIDY : 0;
}

class CellScanner {
  private readonly starts = new IndexBuffer();
  private readonly ends = new IndexBuffer();
  private readonly firstCells = new IndexBuffer();
  private cells: CellOffsets = new Uint16Array(0);
  private count = 0;
  /** Where the next record starts. */
  private next: number;

  constructor(
    private readonly text: string,
    private readonly start: number,
    private readonly delimiter: number,
    private readonly quoting: QuoteRule,
  ) {
    this.next = start;
  }

  scan(): CellIndex {
    const { text, starts, ends, firstCells, delimiter } = this;
    const marks = this.quoting === 'double' ? [delimiter, QUOTE, LF, CR] : [delimiter, LF, CR];
    const table = delimiter <= MAX_ASCII && ['double', 'none'].includes(this.quoting) ? markTable(marks) : undefined;
    while (this.next < text.length) {
      if (table) this.scanWindow(findMarks(text, this.next, table));
      else this.scanRecord();
    }
    firstCells.push(this.count);
    return new CellIndex({ starts: starts.toArray(), ends: ends.toArray() }, firstCells.toArray(), this.cells);
  }

  /** Enters the records that start in a window. The unusual ones, and one that runs past its end, are read from the text. */
  private scanWindow({ codes, offsets, count, length }: Marks): void {
    const { text, starts, ends, firstCells, delimiter, next: base } = this;
    const marks = offsets.subarray(0, count);
    const window = codes.subarray(0, length);
    while (this.next < base + length) {
      const cells = this.roomFor(this.count + count);
      const rest = marks.subarray(countBelow(marks, this.next - base));
      const found = findPlainRecords(window, rest, this.next - base, delimiter, cells, this.count);
      // Past its limit, the index holds only the records.
      const isHeld = this.count + count <= MAX_CELLS;
      starts.pushAll(found.starts, base);
      ends.pushAll(found.ends, base);
      firstCells.pushAll(isHeld ? found.firstCells : found.firstCells.fill(this.count), 0);
      if (isHeld) this.count = found.cellCount;
      this.next = base + found.next;
      if (this.next < text.length) this.scanRecord();
    }
    if (base === this.start) for (const buffer of [starts, ends, firstCells]) buffer.expect(this.shareDone);
  }

  /** Enters the next record, whatever it is like. */
  private scanRecord(): void {
    const { text, delimiter, quoting, next: start } = this;
    let { count } = this;
    let end = start - 1;
    do {
      const cellStart = end + 1;
      end = cellEnd(text, cellStart, delimiter, quoting);
      if (end - start > MAX_END_IN_TWO_BYTES && this.cells instanceof Uint16Array)
        this.cells = new Uint32Array(this.cells);
      this.roomFor(count + 1)[count++] = (end - start) * FORMS + formOf(text, cellStart, end, quoting);
    } while (text.charCodeAt(end) === delimiter);
    this.starts.push(start);
    this.ends.push(end);
    this.firstCells.push(this.count);
    if (count <= MAX_CELLS) this.count = count;
    this.next = afterBreak(text, end);
  }

  private get shareDone(): number {
    return (this.next - this.start) / (this.text.length - this.start);
  }

  /** If `needed` cells do not fit, this makes room for about as many as the whole text has, judging by the part so far. */
  private roomFor(needed: number): CellOffsets {
    const { cells } = this;
    if (needed <= cells.length || cells.length === MAX_CELLS) return cells;
    const expected = this.count === 0 ? 0 : (1.1 * this.count) / this.shareDone;
    const Type = cells instanceof Uint16Array ? Uint16Array : Uint32Array;
    this.cells = new Type(Math.min(MAX_CELLS, Math.ceil(Math.max(needed, expected, 1.5 * cells.length))));
    this.cells.set(cells);
    return this.cells;
  }
}

keepLayout(new CellScanner('', 0, 0, 'double'));

export function indexCells(text: string, start: number, delimiter: string, quoting: QuoteRule = 'double'): CellIndex {
  return new CellScanner(text, start, delimiter.charCodeAt(0), quoting).scan();
}
