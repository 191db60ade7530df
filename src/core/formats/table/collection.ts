import { CollateError } from '../../errors';
import type { Arrangement, Collection, FileType, FormatId } from '../../model/collection';
import type { Column } from '../../model/column';
import { textValue } from '../../model/construct';
import { findName, type Field } from '../../model/field';
import { fieldNamesOf } from '../../model/fieldNames';
import type { List, Traits } from '../../model/list';
import { columnName, distinctNames } from '../../model/names';
import { childrenOf, Kind, spelling, type RowPatch, type Syntax, type Value } from '../../model/value';
import { lineEndingOf, type Range } from '../../text/lines';
import type { Output } from '../../text/output';
import type { Spans } from '../lines/scan';
import { withEntries, writeLines } from '../lines/write';
import { cellsUnder, isTabular, numberedColumns } from './columns';
import { cellText, type Dialect } from './dialect';
import { Spanned } from '../spanned';

/** What a reader found. The range starts at or before the header; the spans are those of the rows. */
export interface TableParts extends Range, Spans, Pick<Traits, 'hasDecimalCommas'> {
  readonly format: FormatId;
  readonly description: string;
  readonly fileType?: FileType;
  readonly dialect: Dialect;
  readonly text: string;
  readonly header?: Range;
  /** Where the line under the header ends, if the dialect has one. */
  readonly ruleEnd?: number;
  /** What the reader assumed. */
  readonly notes?: readonly string[];
}

/** Rows of cells under an optional header: CSV, a Markdown table, or text in columns. */
export class Table extends Spanned implements Collection {
  readonly noun = 'row';
  readonly format: FormatId;
  readonly description: string;
  readonly fileType?: FileType;
  readonly notes?: readonly string[];
  readonly hasDecimalCommas?: boolean;
  readonly fields?: readonly string[];
  readonly repeatedFields: readonly string[];
  private readonly headerCells: readonly Value[];
  private readonly rowSyntax: Syntax;

  constructor(protected readonly parts: TableParts) {
    super(parts.text, parts, parts);
    const { dialect, text, header } = parts;
    ({ format: this.format, description: this.description, fileType: this.fileType, notes: this.notes } = parts);
    this.hasDecimalCommas = parts.hasDecimalCommas;

    this.headerCells = header ? dialect.cells(text, header.start, header.end) : [];
    const names = this.headerCells.map((cell, column) => (cell.text.trim() === '' ? columnName(column) : cell.text));
    const fields = header && distinctNames(names);
    this.fields = fields;
    this.repeatedFields = names.filter((name, column) => fields?.[column] !== name);
    const nameOf = fields && ((column: number): string => fields.at(column) ?? columnName(column));
    this.rowSyntax = { children: ({ source, start, end }) => dialect.cells(source, start, end, nameOf) };
  }

  value(row: number): Value {
    const span = { syntax: this.rowSyntax, source: this.text, start: this.starts[row], end: this.ends[row] };
    return {
      kind: this.fields ? Kind.Object : Kind.Array,
      text: '',
      span,
      isRow: true,
      item: { collection: this, row },
    };
  }

  column(field: Field | undefined, rows: Uint32Array): Column | undefined {
    const { fields = [] } = this;
    let column = typeof field === 'number' ? field - 1 : -1;
    if (typeof field === 'object') column = fields.indexOf(findName(fields, field.name) ?? field.name);
    return column < 0 ? undefined : this.parts.dialect.column?.(this, column, rows);
  }

  identities(rows: Uint32Array): Column | undefined {
    return this.parts.dialect.identities?.(this, rows);
  }

  holds(list: List): boolean {
    return list.source === this || isTabular(list);
  }

  embeds(): boolean {
    return false;
  }

  write(out: Output, arrangement: Arrangement): void {
    const { dialect } = this.parts;
    const own = this.fields ?? [];
    const columns = this.columnsFor(arrangement);
    const isReshaped = columns.length !== own.length || columns.some((name, at) => name !== own[at]);
    const keepsPlaces = own.every((name, at) => name === columns[at]);
    this.writeHead(out, isReshaped ? columns : undefined, arrangement.slots.length > 0);

    const cellsOf = cellsUnder(columns);
    const entry = (position: number): number | Value => {
      const found = arrangement.entry(position);
      return typeof found === 'number' ? this.value(found) : found;
    };
    writeLines(out, this, keepsPlaces ? arrangement : withEntries(arrangement, entry), (value) => {
      if (keepsPlaces && value.span?.syntax === this.rowSyntax) out.add(spelling(value.span));
      else if (!keepsPlaces || !this.writePatched(out, value))
        out.add(dialect.row(cellsOf(value).map((cell) => cellText(dialect, cell))));
    });
    if (this.length === 0 && arrangement.slots.length > 0) out.copy(this.text, this.headEnd, this.end);
  }

  private get headEnd(): number {
    return this.parts.ruleEnd ?? this.parts.header?.end ?? this.starts.at(0) ?? this.end;
  }

  private columnsFor({ lists, isPartial }: Arrangement): readonly string[] {
    const own = this.fields ?? [];
    const needed = [...new Set(lists.flatMap((list) => (list.source === this ? own : fieldNamesOf(list))))];
    if (isPartial && (own.length === 0 ? needed.length > 0 : !own.every((name) => needed.includes(name)))) {
      throw new CollateError(
        'The result has other columns than the rows around it. Send it to a new document instead.',
      );
    }
    // A Markdown table is no table without a header.
    return needed.length > 0 || !this.parts.dialect.rule ? needed : numberedColumns(lists[0]);
  }

  /** Everything before the first row. `columns` is given if the header must change. */
  private writeHead(out: Output, columns: readonly string[] | undefined, hasRows: boolean): void {
    const { text, header, dialect } = this.parts;
    const eol = lineEndingOf(text);
    const { headEnd } = this;
    out.copy(text, this.start, columns ? (header?.start ?? headEnd) : headEnd);
    if (columns?.length === 0 || (!columns && !header)) return;
    if (columns) {
      const places = columns.map((name) => this.fields?.indexOf(name) ?? -1);
      out.add(
        dialect.row(columns.map((name, at) => cellText(dialect, this.headerCells[places[at]] ?? textValue(name)))),
      );
      if (dialect.rule) out.add(eol + dialect.rule(places));
    }
    if (!hasRows) out.copy(text, this.ends.at(-1) ?? headEnd, this.end);
    else if (header && this.length > 0) out.copy(text, headEnd, this.starts[0]);
    else out.add(eol);
  }

  private writeCells(out: Output, { span, cells }: RowPatch): boolean {
    const { dialect } = this.parts;
    const { source, start, end } = span;
    // The last changed cell is the one that a short row would lack.
    const last =
      span.syntax === this.rowSyntax ? dialect.cellAt?.(source, start, end, cells[cells.length - 1].column) : undefined;
    if (!last || (last.start === start && last.end === end)) return false;
    let copied = start;
    for (let at = 0; at < cells.length; at++) {
      const cell = (at < cells.length - 1 ? dialect.cellAt?.(source, start, end, cells[at].column) : undefined) ?? last;
      out.copy(source, copied, cell.start);
      out.add(cellText(dialect, cells[at].value));
      copied = cell.end;
    }
    out.copy(source, copied, end);
    return true;
  }

  /** Writes a row whose cells changed in their places, copying all else. Returns false for any other value. */
  private writePatched(out: Output, value: Value): boolean {
    if (value.patch) return this.writeCells(out, value.patch);
    const { edit } = value;
    const span = edit?.original.span;
    if (!edit || span?.syntax !== this.rowSyntax) return false;
    const [before, after] = [childrenOf(edit.original), childrenOf(value)];
    if (before.length !== after.length || before.length === 1 || edit.rows.some((row, at) => row !== at)) return false;
    let copied = span.start;
    before.forEach((cell, at) => {
      if (cell === after[at] || !cell.span) return;
      out.copy(span.source, copied, cell.span.start);
      out.add(cellText(this.parts.dialect, after[at]));
      copied = cell.span.end;
    });
    out.copy(span.source, copied, span.end);
    return true;
  }
}
