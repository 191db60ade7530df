import { SPACE } from '../../text/lines';
import { finder } from '../../text/spans';
import type { TableRows } from '../table/dialect';
import { cellEnd, QUOTE } from './scan';

const MAX_ROW_LENGTH = 0xffff;

/** The form of a cell that has doubled quotes, or spaces or text outside its quotes. Other cells have 0 or 1 pair of quotes. */
export const UNTIDY = 2;

/**
 * Where the cells of a table end, found in one pass. The ends count from the start of their row, so that two bytes hold
 * each: `a,bcd,e` gives 1, 5, 7. A row that is very long, or has another number of cells than `width`, is left out.
 */
export class CellIndex {
  private readonly ends: Uint16Array;
  private readonly forms?: Uint8Array;
  private readonly isIndexed: Uint8Array;

  constructor(
    private readonly table: TableRows,
    readonly width: number,
    private readonly delimiter: string,
  ) {
    const { text, starts } = table;
    // Every cell takes a character at least. If there are fewer, most rows are short and the index would be wasted.
    const rowCount = starts.length * width <= 2 * text.length ? starts.length : 0;
    this.ends = new Uint16Array(rowCount * width);
    this.forms = text.includes('"') ? new Uint8Array(rowCount * width) : undefined;
    this.isIndexed = new Uint8Array(starts.length);
    this.scan(rowCount);
  }

  private scan(rowCount: number): void {
    const { table, width, delimiter, ends, forms } = this;
    const { text } = table;
    const code = delimiter.charCodeAt(0);
    const nextQuote = finder(text, '"');
    let nextDelimiter = -1;
    for (let row = 0; row < rowCount; row++) {
      const rowStart = table.starts[row];
      const rowEnd = table.ends[row];
      const lastCell = (row + 1) * width;
      const hasQuotes = nextQuote(rowStart) < rowEnd;
      let cell = row * width;
      let at = rowStart;
      for (; at <= rowEnd && cell < lastCell; cell++) {
        let end: number;
        const first = hasQuotes ? text.charCodeAt(at) : 0;
        if (forms && (first === QUOTE || first === SPACE)) {
          end = first === QUOTE ? text.indexOf('"', at + 1) + 1 : 0;
          const isTidy = end > 0 && (end === rowEnd || text.charCodeAt(end) === code);
          if (!isTidy) end = cellEnd(text, at, code);
          forms[cell] = isTidy ? 1 : UNTIDY;
        } else {
          // This is what `finder` does, without a call for each cell.
          if (nextDelimiter < at) nextDelimiter = text.indexOf(delimiter, at);
          if (nextDelimiter < 0) nextDelimiter = text.length;
          end = Math.min(nextDelimiter, rowEnd);
        }
        ends[cell] = end - rowStart;
        at = end + 1;
      }
      this.isIndexed[row] = Number(cell === lastCell && at > rowEnd && rowEnd - rowStart <= MAX_ROW_LENGTH);
    }
  }

  has(row: number): boolean {
    return this.isIndexed[row] === 1;
  }

  start(row: number, column: number): number {
    return column === 0 ? this.table.starts[row] : this.end(row, column - 1) + 1;
  }

  end(row: number, column: number): number {
    return this.table.starts[row] + this.ends[row * this.width + column];
  }

  /** 0 for a bare cell, 1 for one in quotes, or `UNTIDY`. */
  form(row: number, column: number): number {
    return this.forms ? this.forms[row * this.width + column] : 0;
  }
}
