import { textValue } from '../../model/construct';
import type { List } from '../../model/list';
import type { Value } from '../../model/value';
import type { Output } from '../../text/output';
import { printEach } from '../printEach';
import { cellsUnder } from './columns';
import { cellText, type Dialect } from './dialect';

export interface TablePrint {
  readonly dialect: Dialect;
  readonly columns: readonly string[];
  readonly eol: string;
  /** Changes cells and names that did not come from a table, before they are spelled. */
  readonly guard?: (cell: Value) => Value;
}

/** Writes a list as a new table. */
export function printTable(
  out: Output,
  list: List,
  { dialect, columns, eol, guard = (cell) => cell }: TablePrint,
): void {
  const rowText = (cells: readonly Value[], isFromTable: boolean): string =>
    dialect.row(cells.map((cell) => cellText(dialect, isFromTable ? cell : guard(cell))));
  if (columns.length > 0) {
    out.add(rowText(columns.map(textValue), list.length === 0 || list.value(0).isRow === true));
    if (dialect.rule) out.add(eol + dialect.rule(columns.map(() => -1)));
    if (list.length > 0) out.add(eol);
  }
  const cellsOf = cellsUnder(columns);
  printEach(out, list, eol, (position) => {
    const value = list.value(position);
    return rowText(cellsOf(value), value.isRow === true);
  });
}
