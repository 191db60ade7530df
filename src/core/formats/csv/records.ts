import type { Spans } from '../../text/spans';
import type { CellIndex } from './cellIndex';
import type { CsvDialect } from './dialect';

/** All the records of a text, before it is known which of them are rows. It is valid until the index is narrowed. */
export class Records implements Spans {
  readonly starts: Uint32Array;
  readonly ends: Uint32Array;

  constructor(
    readonly text: string,
    private readonly index: CellIndex,
    private readonly dialect: CsvDialect,
  ) {
    ({ starts: this.starts, ends: this.ends } = index.records);
  }

  /** How many cells a record has, even if it is past the limit of the index. */
  width(record: number): number {
    return this.index.width(record) || this.cells(record).length;
  }

  /** Whether a record has anything but blank cells after its first `count`. */
  isFilledPast(record: number, count: number): boolean {
    const { index } = this;
    if (this.width(record) <= count) return false;
    // Some programs end every row with a delimiter, which needs no decoding.
    if (index.width(record) === count + 1 && index.start(record, count) === this.ends[record]) return false;
    return this.cells(record).some((cell, column) => column >= count && cell.trim() !== '');
  }

  private cells(record: number): string[] {
    return this.dialect.cells(this.text, this.starts[record], this.ends[record]).map(({ text }) => text);
  }
}
