import { CollateError } from '../../errors';
import {
  withEntries,
  withValues,
  type Arrangement,
  type Collection,
  type FileType,
  type FormatId,
  type Meaning,
} from '../../model/collection';
import { fieldOf, findName, type Field } from '../../model/field';
import { cellsUnder, fieldNamesOf, headerCell } from '../../model/fieldNames';
import type { List, Shortcuts, Traits } from '../../model/list';
import { columnName, distinctNames } from '../../model/names';
import type { Output } from '../../model/output';
import { childrenOf, Kind, NULL, spelling, type Syntax, type Value } from '../../model/value';
import { contains, lineEndingOf, type Range } from '../../text/lines';
import type { Spans } from '../../text/spans';
import { writeLines } from '../separated';
import { Spanned } from '../spanned';
import { CellSerializer } from './cells';
import { isTabular, numberedColumns } from './columns';
import type { Dialect } from './dialect';
import { writeChangedCells, writeEditedRow } from './patch';
import { recordWriter } from './records';
import { inMannerOf, splicedLine } from './splice';
import { totalRowBarriers } from './totalRow';

/** What a format found of a table. The range starts at or before the header, and the spans are those of the rows. */
export interface TableParts extends Range, Spans, Pick<Collection, 'format' | 'description' | 'notes' | 'decimalHint'> {
  readonly fileType?: FileType;
  readonly dialect: Dialect;
  readonly text: string;
  readonly header?: Range;
  /** Where the line under the header ends, if the dialect has one. */
  readonly ruleEnd?: number;
  /** The lines below the header that are no rows, and stay in place. */
  readonly remarks?: readonly Range[];
}

/** Rows of cells under an optional header: CSV, a Markdown table, or text in columns. */
export class Table extends Spanned implements Collection {
  readonly noun = 'row';
  readonly format: FormatId;
  readonly description: string;
  readonly fileType?: FileType;
  readonly notes?: Collection['notes'];
  readonly decimalHint?: Traits['decimalHint'];
  readonly fields?: readonly string[];
  readonly repeatedFields: readonly string[];
  readonly shortcuts: Shortcuts = {
    column: (field, rows, isShown) => {
      const column = this.columnFor(field);
      return column < 0 ? undefined : this.parts.dialect.column?.(this, column, rows, isShown);
    },
    rowText: (row) => this.spellingOf(row),
    fieldReader: (field) => this.fieldReader(field),
    records: () => this.fields && this.parts.dialect.records?.(this, this.fields),
    equalityIds: (rows) => this.parts.dialect.equalityIds?.(this, rows),
  };
  private readonly headerCells: readonly Value[];
  private readonly rowSyntax: Syntax;
  private knownMeaning?: Meaning;

  constructor(protected readonly parts: TableParts) {
    super(parts.text, parts, parts);
    const { dialect, text, header } = parts;
    ({ format: this.format, description: this.description, fileType: this.fileType, notes: this.notes } = parts);
    this.decimalHint = parts.decimalHint;
    this.headerCells = header ? dialect.cells(text, header.start, header.end) : [];
    const names = this.headerCells.map((cell, column) => (cell.text.trim() === '' ? columnName(column) : cell.text));
    const fields = header && distinctNames(names);
    this.fields = fields;
    this.repeatedFields = names.filter((name, column) => fields?.[column] !== name);
    const nameOf = fields && ((column: number): string => fields.at(column) ?? columnName(column));
    this.rowSyntax = { children: ({ source, start, end }) => dialect.cells(source, start, end, nameOf) };
  }

  get meaning(): Meaning {
    return (this.knownMeaning ??= { barriers: totalRowBarriers(this) });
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

  /** The number of a field's column from 0, or -1 if the field is not plainly one column. */
  private columnFor(field: Field | undefined): number {
    const { fields = [] } = this;
    if (typeof field === 'object') return fields.indexOf(findName(fields, field.name) ?? field.name);
    return (field ?? 0) - 1;
  }

  private fieldReader(field: Field): ((row: number) => Value | undefined) | undefined {
    const { dialect } = this.parts;
    const column = this.columnFor(field);
    if (column < 0 || !dialect.cellIn) return undefined;
    const name = this.fields && (this.fields.at(column) ?? columnName(column));
    return (row) => {
      const cell = dialect.cellAt?.(this, row, column);
      return cell ? dialect.cellIn?.(this.text, cell, name) : fieldOf(this.value(row), field);
    };
  }

  commentsIn(range: Range): string[] {
    const within = this.parts.remarks?.filter((remark) => contains(range, remark)) ?? [];
    return within.map((remark) => this.text.slice(remark.start, remark.end));
  }

  canWrite(list: List): boolean {
    return list.source === this || isTabular(list);
  }

  write(out: Output, arrangement: Arrangement): void {
    const { dialect } = this.parts;
    const serializer = new CellSerializer(dialect);
    const own = this.fields ?? [];
    const columns = this.columnsFor(arrangement);
    const isReshaped = columns.length !== own.length || columns.some((name, at) => name !== own[at]);
    const keepsPlaces = own.every((name, at) => name === columns[at]);
    this.writeHead(out, serializer, isReshaped ? columns : undefined, arrangement);
    // Without rows, the remarks were written with the head.
    if (arrangement.slots.length === 0) return serializer.report(arrangement);

    const cellsOf = cellsUnder(columns);
    const isSpliced = arrangement.lists.some((list) => list.source.sourceColumns);
    const print = (value: Value): void => {
      const spliced = isSpliced ? this.splicedRow(serializer, value, cellsOf(value)) : undefined;
      if (spliced !== undefined) out.add(spliced);
      else if (keepsPlaces && value.span?.syntax === this.rowSyntax) out.add(spelling(value.span));
      else if (!keepsPlaces || !writeEditedRow(out, serializer, this.rowSyntax, value))
        out.add(dialect.row(cellsOf(value).map((cell) => serializer.serialize(cell))));
    };
    const [list] = arrangement.lists;
    const changes = list.shortcuts?.changes;
    let writeDirectly: ((position: number) => boolean) | undefined;
    if (!arrangement.includesUnselected && list.source !== this) {
      writeDirectly =
        changes?.base.source === this
          ? (position) => writeChangedCells(out, serializer, this, changes, list.rows[position])
          : recordWriter(out, serializer, list, columns);
    }
    if (writeDirectly) {
      // No value is made unless a row cannot be written from its spans.
      writeLines(
        out,
        this,
        withEntries(arrangement, () => NULL),
        (_, position) => {
          if (!writeDirectly(position)) print(list.value(position));
        },
      );
    } else {
      writeLines(out, this, keepsPlaces ? arrangement : withValues(this, arrangement), print);
    }
    if (this.length === 0) out.copy(this.text, this.headEnd, this.end);
    serializer.report(arrangement);
  }

  /** A row of this table that has gained or lost cells, if `cells` are its own in their order. */
  private splicedRow(serializer: CellSerializer, value: Value, cells: readonly Value[]): string | undefined {
    const { edit } = value;
    const span = edit?.original.span;
    const own = childrenOf(value);
    if (!edit || span?.syntax !== this.rowSyntax || cells.some((cell, at) => cell !== own[at])) return undefined;
    if (cells.length === 1 && cells[0].text === '') return undefined;
    const placed = cells.map((cell, at) => ({ text: serializer.serialize(cell), column: edit.rows[at] }));
    return splicedLine(serializer.dialect, span, childrenOf(edit.original), placed);
  }

  private get headEnd(): number {
    return this.parts.ruleEnd ?? this.parts.header?.end ?? this.starts.at(0) ?? this.end;
  }

  private columnsFor({ lists, includesUnselected }: Arrangement): readonly string[] {
    const own = this.fields ?? [];
    const needed = [...new Set(lists.flatMap((list) => (list.source === this ? own : fieldNamesOf(list))))];
    const changesMeaning = lists.some(({ source }) =>
      [...(source.sourceColumns ?? [])].some(([name, former]) => name !== former),
    );
    const losesColumns =
      own.length === 0
        ? needed.length > 0 || lists.some(({ source }) => source.sourceColumns)
        : !own.every((name) => needed.includes(name));
    if (includesUnselected && (changesMeaning || losesColumns)) {
      throw new CollateError(
        'The result has different columns from the unselected rows around it. Send it to a new document instead.',
      );
    }
    // A Markdown table must have a header, so columns without names are numbered.
    return needed.length > 0 || !this.parts.dialect.rule ? needed : numberedColumns(lists[0].values());
  }

  /** A header with other columns than the source's, and the line under it. */
  private writeHeader(
    out: Output,
    serializer: CellSerializer,
    columns: readonly string[],
    lists: readonly List[],
  ): void {
    const { text, header, dialect } = this.parts;
    const { sourceColumns } = lists[0].source;
    const own = this.fields ?? [];
    const placed = columns.map((name) => {
      const column = own.indexOf(sourceColumns?.get(name) ?? name);
      const old = column < 0 ? undefined : serializer.serialize(this.headerCells[column]);
      if (old !== undefined && own[column] === name) return { column, text: old };
      const cell = serializer.serialize(headerCell(lists, name));
      return { column, text: old === undefined ? cell : inMannerOf(old, cell, dialect) };
    });
    const cells = placed.map((cell) => cell.text);
    const places = placed.map(({ column }) => column);
    const spliced =
      sourceColumns && header && splicedLine(dialect, { source: text, ...header }, this.headerCells, placed);
    out.add(spliced ?? dialect.header?.(cells) ?? dialect.row(cells));
    if (header && places.length === own.length && places.every((column, at) => column === at))
      out.copy(text, header.end, this.headEnd);
    else if (dialect.rule) out.add(lineEndingOf(text) + dialect.rule(places));
  }

  /** Everything before the first row. `columns` is given if the header must change. */
  private writeHead(
    out: Output,
    serializer: CellSerializer,
    columns: readonly string[] | undefined,
    { lists, slots }: Arrangement,
  ): void {
    const { text, header } = this.parts;
    const eol = lineEndingOf(text);
    const { headEnd } = this;
    out.copy(text, this.start, columns ? (header?.start ?? headEnd) : headEnd);
    const remarksUpTo = (end: number): string[] => this.commentsIn({ start: headEnd, end });
    if (columns?.length === 0 || (!columns && !header)) {
      for (const remark of remarksUpTo(slots.length > 0 ? (this.starts.at(0) ?? headEnd) : this.end))
        out.add(remark + eol);
      return;
    }
    if (columns) this.writeHeader(out, serializer, columns, lists);
    if (slots.length === 0) {
      const rowsEnd = this.ends.at(-1) ?? headEnd;
      for (const remark of remarksUpTo(rowsEnd)) out.add(eol + remark);
      out.copy(text, rowsEnd, this.end);
    } else if (header && this.length > 0) out.copy(text, headEnd, this.starts[0]);
    else out.add(eol);
  }
}
