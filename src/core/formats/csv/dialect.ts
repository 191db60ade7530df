import { cached } from '../../algorithms/cached';
import { keepLayout } from '../../algorithms/keepLayout';
import type { KeyNumbers } from '../../algorithms/keyNumbers';
import { CollateError } from '../../errors';
import { ColumnBuilder, type Column } from '../../model/column';
import { flatText } from '../../model/jsonText';
import { FieldSpan, type RecordReader } from '../../model/records';
import { takesShortcuts } from '../../model/shortcuts';
import { Kind, type Syntax, type Value } from '../../model/value';
import { BACKSLASH, MAX_ASCII, QUOTE } from '../../text/characters';
import { hasBreak, SPACE, type Range } from '../../text/lines';
import { escapeRegExp } from '../../text/patterns';
import { quoted } from '../../text/phrases';
import type { Dialect, TableRows } from '../../layouts/table/dialect';
import { numberEqualKeys } from '../../types/equality';
import { UNTIDY, type CellIndex } from './cellIndex';
import { cellEnd, closingQuote, skipSpaces, type QuoteRule } from './scan';

/** Cells can be copied between tables that have the same delimiter, quoting and padding. */
const cellSyntaxes = new Map<string, Syntax>();

interface DialectOptions {
  readonly quoting?: QuoteRule;
  readonly isPadded?: boolean;
  readonly hasDecimalCommas?: boolean;
  /** The index of the table's rows. Only a dialect that has one can read a table's columns. */
  readonly index?: CellIndex;
}

export class CsvDialect implements Dialect {
  readonly isForSpreadsheets = true;
  readonly quoteMark?: string;
  readonly cellSyntax: Syntax;
  readonly delimiterCode: number;
  /** The delimiter is always followed by a space, which is then not part of the cell. */
  readonly isPadded: boolean;
  private readonly hasDecimalCommas: boolean;
  readonly rowSeparator?: string;
  private readonly quoting: QuoteRule;
  private readonly needsQuotes: RegExp;
  private readonly index?: CellIndex;

  constructor(
    readonly delimiter: string,
    { quoting = 'double', isPadded = false, hasDecimalCommas = false, index }: DialectOptions = {},
  ) {
    this.index = index;
    this.quoting = quoting;
    this.quoteMark = quoting === 'none' ? undefined : '"';
    this.isPadded = isPadded;
    this.hasDecimalCommas = hasDecimalCommas;
    this.cellSyntax = cached(cellSyntaxes, `${delimiter}${quoting}${String(isPadded)}`, () => ({ holdsCells: true }));
    this.delimiterCode = delimiter.charCodeAt(0);
    this.rowSeparator = isPadded ? undefined : delimiter;
    this.needsQuotes = new RegExp(
      `["\\r\\n${quoting === 'backslash' ? '\\\\' : ''}]|${escapeRegExp(delimiter)}|^\\s|\\s$`,
    );
  }

  /** The text of a cell, without its quotes. */
  decode(source: string, start: number, end: number): string {
    const open = skipSpaces(source, start, this.delimiterCode);
    const { quoting } = this;
    if (source.charCodeAt(open) === QUOTE && quoting !== 'none') {
      const close = closingQuote(source, open, quoting);
      if (close > open && skipSpaces(source, close + 1, this.delimiterCode) === end) {
        const inside = source.slice(open + 1, close);
        return quoting === 'backslash' ? this.unescaped(inside, /\\.|""/g) : inside.replaceAll('""', '"');
      }
    }
    const bare = this.isPadded ? source.slice(start, end).trim() : source.slice(start, end);
    return quoting === 'backslash' ? this.unescaped(bare, /\\./g) : bare;
  }

  /** A backslash before an ordinary character, as in `C:\temp`, is text. */
  private unescaped(text: string, escapes: RegExp): string {
    return text.replace(escapes, (pair) => (['"', '\\', this.delimiter].includes(pair[1]) ? pair[1] : pair));
  }

  cells(source: string, rowStart: number, rowEnd: number, names?: (column: number) => string): Value[] {
    const cells: Value[] = [];
    for (let at = rowStart; at <= rowEnd;) {
      const end = cellEnd(source, at, this.delimiterCode, this.quoting);
      cells.push(
        this.cellIn(source, { start: this.afterPadding(source, at, cells.length), end }, names?.(cells.length)),
      );
      at = end + 1;
    }
    return cells;
  }

  private get rows(): CellIndex {
    if (!this.index) throw new Error('This dialect was made only for writing.');
    return this.index;
  }

  cellAt(table: TableRows, row: number, column: number): Range | undefined {
    const { text } = table;
    const index = this.rows;
    if (column < index.width(row))
      return { start: this.afterPadding(text, index.start(row, column), column), end: index.end(row, column) };
    for (let at = table.starts[row], seen = 0; at <= table.ends[row]; seen++) {
      const end = cellEnd(text, at, this.delimiterCode, this.quoting);
      if (seen === column) return { start: this.afterPadding(text, at, column), end };
      at = end + 1;
    }
    return undefined;
  }

  cellIn(source: string, { start, end }: Range, name?: string): Value {
    const span = { syntax: this.cellSyntax, source, start, end };
    return { kind: Kind.Text, text: this.decode(source, start, end), name, span };
  }

  column(table: TableRows, column: number, rows: Uint32Array): Column {
    const { text } = table;
    const builder = new ColumnBuilder(rows.length, text);
    const index = this.rows;
    for (let position = 0; position < rows.length; position++) {
      const row = rows[position];
      const quotes = column < index.width(row) && !this.isPadded ? index.form(row, column) : UNTIDY;
      if (quotes !== UNTIDY) {
        builder.setSpan(position, Kind.Text, index.start(row, column) + quotes, index.end(row, column) - quotes);
      } else {
        const cell = this.cellAt(table, row, column);
        if (cell) builder.setText(position, Kind.Text, this.decode(text, cell.start, cell.end));
      }
    }
    return builder.finish();
  }

  records(table: TableRows, names: readonly string[]): RecordReader {
    const { text } = table;
    const index = this.rows;
    const fields = names.map(() => new FieldSpan());
    const read = (row: number): boolean => {
      if (index.width(row) !== fields.length) return false;
      for (let column = 0, start = table.starts[row]; column < fields.length; column++) {
        const end = index.end(row, column);
        const quotes = this.isPadded ? UNTIDY : index.form(row, column);
        if (quotes !== UNTIDY) fields[column].point(Kind.Text, text, this.cellSyntax, start, end, quotes);
        else fields[column].hold(this.cellIn(text, { start: this.afterPadding(text, start, column), end }));
        start = end + 1;
      }
      return true;
    };
    return { names, fields, isRow: true, read };
  }

  equalityIds({ text, starts, ends }: TableRows, rows: Uint32Array): KeyNumbers {
    const builder = new ColumnBuilder(rows.length, text);
    const isTidy = !this.isPadded && this.quoting !== 'backslash';
    rows.forEach((row, position): void => {
      if (isTidy && !text.slice(starts[row], ends[row]).includes('"'))
        return builder.setSpan(position, Kind.Text, starts[row], ends[row]);
      // Rows that differ only in their quotes must get the same text. A row that needs quotes is written as JSON, which
      // cannot equal a row that needs none.
      const cells = this.cells(text, starts[row], ends[row]).map((cell) => cell.text);
      const needsQuotes = cells.some((cell) => cell.includes('"') || cell.includes(this.delimiter));
      builder.setText(position, Kind.Text, needsQuotes ? JSON.stringify(cells) : cells.join(this.delimiter));
    });
    return numberEqualKeys([[builder.finish()]], {}, 'ordinary');
  }

  private afterPadding(source: string, at: number, column: number): number {
    return this.isPadded && column > 0 && source[at] === ' ' ? at + 1 : at;
  }

  isBare(kind: Kind, source: string, start: number, end: number): boolean {
    if (!takesShortcuts || (kind === Kind.Number && this.hasDecimalCommas)) return false;
    for (let at = start; at < end; at++) {
      const code = source.charCodeAt(at);
      if (code === QUOTE || code === this.delimiterCode || code < SPACE) return false;
      if (code === BACKSLASH && this.quoting === 'backslash') return false;
      // White space needs quotes only at either end. Some characters beyond ASCII are white space.
      if ((code === SPACE || code > MAX_ASCII) && (at === start || at === end - 1)) return false;
    }
    return true;
  }

  serialize(value: Value): string {
    const text = value.kind === Kind.Number && this.hasDecimalCommas ? value.text.replace('.', ',') : flatText(value);
    const isBare = this.isBare(Kind.Text, text, 0, text.length) || !this.needsQuotes.test(text);
    return isBare ? text : this.withQuotes(text);
  }

  /** Writes a text that would usually need quotes, or refuses it if this table's quotes cannot protect it. */
  private withQuotes(text: string): string {
    const { quoting } = this;
    if (quoting === 'backslash') return `"${text.replace(/["\\]/g, '\\$&')}"`;
    if (quoting !== 'double' && (hasBreak(text) || text.includes(this.delimiter))) {
      throw new CollateError(
        `Quotes are read as text in this table, so a cell cannot hold ${hasBreak(text) ? 'a line break' : 'the delimiter'}, as ${quoted(text)} does. Convert the table to CSV first.`,
      );
    }
    return quoting === 'none' ? text : `"${text.replaceAll('"', '""')}"`;
  }

  row(cells: readonly string[]): string {
    const line = cells.join(this.isPadded ? `${this.delimiter} ` : this.delimiter);
    // An empty line would not be read as a row.
    if (line === '' && this.quoting === 'none')
      throw new CollateError('Quotes are read as text in this table, so a row cannot be one empty cell.');
    return line || '""';
  }
}

keepLayout(new CsvDialect(','));
