import type { KeyNumbers } from '../../algorithms/keyNumbers';
import type { Column } from '../../model/column';
import type { RecordReader } from '../../model/records';
import type { Kind, Syntax, Value } from '../../model/value';
import type { Range } from '../../text/lines';
import type { Spans } from '../../text/spans';

export type TableRows = Spans & { readonly text: string };

/** How one kind of table writes its cells and rows. */
export interface Dialect {
  /** A cell that was read in this syntax is copied from its source rather than written anew. */
  readonly cellSyntax: Syntax;
  /** Spreadsheets open such tables, and run a cell that looks like a formula. */
  readonly isForSpreadsheets?: boolean;
  /** The mark that may stand around any cell without changing its text. */
  readonly quoteMark?: string;
  /** White space separates the cells, so none can be empty or hold a space. */
  readonly splitsAtSpaces?: boolean;
  /** Set if a row of several cells is nothing but those cells with this character between them. */
  readonly rowSeparator?: string;
  /** The cells of the row in a range. `names` gives each column's name, if the table has a header. */
  cells(source: string, start: number, end: number, names?: (column: number) => string): Value[];
  /** Where a row's cell is, found without decoding the others. Nothing if the row is too short. */
  cellAt?(table: TableRows, row: number, column: number): Range | undefined;
  /** Decodes the cell that `cellAt` found. */
  cellIn?(source: string, cell: Range, name?: string): Value;
  /** See `Shortcuts.records`. */
  records?(table: TableRows, names: readonly string[]): RecordReader;
  /** See `Shortcuts.column`. */
  column?(table: TableRows, column: number, rows: Uint32Array, isShown?: boolean): Column;
  /** See `Shortcuts.equalityIds`. */
  equalityIds?(table: TableRows, rows: Uint32Array): KeyNumbers;
  /** True only if `serialize` would give the text in a range as it is. It may be false where it is not sure. */
  isBare?(kind: Kind, source: string, start: number, end: number): boolean;
  /** A value as a cell, escaped as need be. */
  serialize(value: Value): string;
  row(cells: readonly string[]): string;
  /** The header, where it is not written as a row is. */
  header?(cells: readonly string[]): string;
  /** What must be added before a new first cell, given the text that is before it already. */
  opening?(before: string, cell: string): string;
  /** The line under the header. `columns` gives each column's place in the source, or -1. */
  rule?(columns: readonly number[]): string;
}
