import { cellsUnder, headerCell } from '../../model/fieldNames';
import type { List } from '../../model/list';
import type { Output } from '../../model/output';
import type { Value } from '../../model/value';
import type { PrintOptions } from '../../formats/format';
import { printEach } from '../separated';
import { CellSerializer } from './cells';
import type { Dialect } from './dialect';
import { recordWriter } from './records';

/** Writes a list as a new table. */
export function printTable(
  out: Output,
  list: List,
  dialect: Dialect,
  columns: readonly string[],
  eol: string,
  options: PrintOptions,
): void {
  const serializer = new CellSerializer(dialect, options);
  const rowText = (cells: readonly Value[]): string => dialect.row(cells.map((cell) => serializer.serialize(cell)));
  if (columns.length > 0) {
    out.add(rowText(columns.map((name) => headerCell([list], name))));
    if (dialect.rule) out.add(eol + dialect.rule(columns.map(() => -1)));
    if (list.length > 0) out.add(eol);
  }
  const cellsOf = cellsUnder(columns);
  const writeRecord = recordWriter(out, serializer, list, columns);
  printEach(out, list, eol, (position) => (writeRecord?.(position) ? '' : rowText(cellsOf(list.value(position)))));
  serializer.report(options);
}
