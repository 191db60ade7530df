import { Kind, type Syntax, type Value } from '../../model/value';
import { flatText } from '../json/spell';
import type { Dialect } from '../table/dialect';
import { cellEnd, closingQuote, QUOTE, skipSpaces } from './scan';

/** Cells can be copied between tables that have the same delimiter and padding. */
const cellSyntaxes = new Map<string, Syntax>();

export class CsvDialect implements Dialect {
  readonly cellSyntax: Syntax;
  readonly delimiterCode: number;

  constructor(
    readonly delimiter: string,
    /** The delimiter is always followed by a space, which is then not part of the cell. */
    readonly isPadded = false,
    private readonly hasDecimalCommas = false,
  ) {
    const key = `${delimiter}${String(isPadded)}`;
    this.cellSyntax = cellSyntaxes.get(key) ?? {};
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
      const start = this.isPadded && cells.length > 0 && at < end && source[at] === ' ' ? at + 1 : at;
      const span = { syntax: this.cellSyntax, source, start, end };
      cells.push({ kind: Kind.Text, text: this.decode(source, start, end), name: names?.(cells.length), span });
      at = end + 1;
    }
    return cells;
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
