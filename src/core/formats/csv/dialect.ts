import { isAscending } from '../../algorithms/indexes';
import { ColumnBuilder, type Column } from '../../model/column';
import { flatText } from '../../model/jsonText';
import { Kind, type Syntax, type Value } from '../../model/value';
import { SPACE, type Range } from '../../text/lines';
import type { Dialect, TableRows } from '../table/dialect';
import { cellEnd, closingQuote, QUOTE, skipSpaces } from './scan';

/** Cells can be copied between tables that have the same delimiter and padding. */
const cellSyntaxes = new Map<string, Syntax>();

export class CsvDialect implements Dialect {
  readonly isForSpreadsheets = true;
  readonly quoteMark = '"';
  readonly cellSyntax: Syntax;
  readonly delimiterCode: number;
  /** The delimiter is always followed by a space, which is then not part of the cell. */
  readonly isPadded: boolean;
  private readonly hasDecimalCommas: boolean;
  /** The column that was last read for every row. A later column is looked for from where that one ends. */
  private lastRead?: { table: TableRows; column: number; ends: Uint32Array };

  constructor(
    readonly delimiter: string,
    { isPadded = false, hasDecimalCommas = false } = {},
  ) {
    this.isPadded = isPadded;
    this.hasDecimalCommas = hasDecimalCommas;
    const key = `${delimiter}${String(isPadded)}`;
    this.cellSyntax = cellSyntaxes.get(key) ?? { spellsCells: true };
    cellSyntaxes.set(key, this.cellSyntax);
    this.delimiterCode = delimiter.charCodeAt(0);
  }

  /** The text of a cell, without its quotes. */
  decode(source: string, start: number, end: number): string {
    const open = skipSpaces(source, start, this.delimiterCode);
    if (source.charCodeAt(open) === QUOTE) {
      const close = closingQuote(source, open);
      if (skipSpaces(source, close + 1, this.delimiterCode) === end)
        return source.slice(open + 1, close).replaceAll('""', '"');
    }
    return this.isPadded ? source.slice(start, end).trim() : source.slice(start, end);
  }

  cells(source: string, rowStart: number, rowEnd: number, names?: (column: number) => string): Value[] {
    const cells: Value[] = [];
    for (let at = rowStart; at <= rowEnd;) {
      const end = cellEnd(source, at, this.delimiterCode);
      const span = { syntax: this.cellSyntax, source, start: this.afterPadding(source, at, cells.length), end };
      cells.push({ kind: Kind.Text, text: this.decode(source, span.start, end), name: names?.(cells.length), span });
      at = end + 1;
    }
    return cells;
  }

  cellAt(table: TableRows, row: number, column: number): Range | undefined {
    const { text } = table;
    const { delimiterCode: delimiter, lastRead } = this;
    const rowEnd = table.ends[row];
    // `lastRead` does not give the end of a cell that was missing or had to be decoded, so such a row is searched from
    // its start.
    const knownEnd = lastRead?.table === table && lastRead.column < column ? lastRead.ends[row] : 0;
    const resumes = knownEnd > 0 && knownEnd < rowEnd;
    let start = resumes ? knownEnd + 1 : table.starts[row];
    for (let at = start, seen = resumes && lastRead ? lastRead.column + 1 : 0; at <= rowEnd; at++) {
      const code = at < rowEnd ? text.charCodeAt(at) : delimiter;
      if (code === QUOTE) at = cellEnd(text, start, delimiter) - 1;
      if (code !== delimiter) continue;
      if (seen++ === column) return { start: this.afterPadding(text, start, column), end: at };
      start = at + 1;
    }
    return undefined;
  }

  column(table: TableRows, column: number, rows: Uint32Array): Column {
    const { text } = table;
    const builder = new ColumnBuilder(rows.length, text);
    for (let position = 0; position < rows.length; position++) {
      const cell = this.cellAt(table, rows[position], column);
      if (!cell) continue;
      const first = text.charCodeAt(cell.start);
      if (first !== QUOTE && first !== SPACE && !this.isPadded)
        builder.setSpan(position, Kind.Text, cell.start, cell.end);
      else builder.setText(position, Kind.Text, this.decode(text, cell.start, cell.end));
    }
    const found = builder.finish();
    if (rows.length === table.starts.length && isAscending(rows)) this.lastRead = { table, column, ends: found.ends };
    return found;
  }

  equalityTexts({ text, starts, ends }: TableRows, rows: Uint32Array): Column {
    const builder = new ColumnBuilder(rows.length, text);
    rows.forEach((row, position): void => {
      if (!this.isPadded && !text.slice(starts[row], ends[row]).includes('"'))
        return builder.setSpan(position, Kind.Text, starts[row], ends[row]);
      // Rows that differ only in their quotes must get the same text. A row that needs quotes is written as JSON, which
      // cannot equal a row that needs none.
      const cells = this.cells(text, starts[row], ends[row]).map((cell) => cell.text);
      const needsQuotes = cells.some((cell) => cell.includes('"') || cell.includes(this.delimiter));
      builder.setText(position, Kind.Text, needsQuotes ? JSON.stringify(cells) : cells.join(this.delimiter));
    });
    return builder.finish();
  }

  private afterPadding(source: string, at: number, column: number): number {
    return this.isPadded && column > 0 && source[at] === ' ' ? at + 1 : at;
  }

  spell(value: Value): string {
    const text = value.kind === Kind.Number && this.hasDecimalCommas ? value.text.replace('.', ',') : flatText(value);
    const needsQuotes = text.includes(this.delimiter) || /["\r\n]|^\s|\s$/.test(text);
    return needsQuotes ? `"${text.replaceAll('"', '""')}"` : text;
  }

  row(cells: readonly string[]): string {
    // An empty line would not be read as a row.
    return cells.join(this.isPadded ? `${this.delimiter} ` : this.delimiter) || '""';
  }
}
