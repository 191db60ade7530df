// Writers of rows in which only some cells changed. They copy all else, and return false where they cannot.
import type { CellChanges } from '../../model/list';
import type { Output } from '../../model/output';
import { childrenOf, type Syntax, type Value } from '../../model/value';
import type { CellSerializer } from './cells';
import type { TableRows } from './dialect';

export function writeChangedCells(
  out: Output,
  serializer: CellSerializer,
  table: TableRows,
  { base, cells }: CellChanges,
  position: number,
): boolean {
  const { dialect } = serializer;
  const { text } = table;
  const row = base.rows[position];
  const start = table.starts[row];
  const end = table.ends[row];
  // The last changed cell is the one that a short row would lack. A lone cell may need quotes to stay a row.
  const last = dialect.cellAt?.(table, row, cells[cells.length - 1].column);
  if (!last || (last.start === start && last.end === end)) return false;
  let copied = start;
  for (let at = 0; at < cells.length; at++) {
    const value = cells[at].valueAt(position);
    if (!value) continue;
    const cell = (at < cells.length - 1 ? dialect.cellAt?.(table, row, cells[at].column) : undefined) ?? last;
    out.copy(text, copied, cell.start);
    out.add(serializer.serialize(value));
    copied = cell.end;
  }
  out.copy(text, copied, end);
  return true;
}

export function writeEditedRow(out: Output, serializer: CellSerializer, rowSyntax: Syntax, value: Value): boolean {
  const { edit } = value;
  const span = edit?.original.span;
  if (!edit || span?.syntax !== rowSyntax) return false;
  const [before, after] = [childrenOf(edit.original), childrenOf(value)];
  if (before.length !== after.length || before.length === 1 || edit.rows.some((row, at) => row !== at)) return false;
  let copied = span.start;
  before.forEach((cell, at) => {
    if (cell === after[at] || !cell.span) return;
    out.copy(span.source, copied, cell.span.start);
    const text = serializer.serialize(after[at]);
    if (at === 0) out.add(serializer.dialect.opening?.(span.source.slice(span.start, cell.span.start), text) ?? '');
    out.add(text);
    copied = cell.span.end;
  });
  out.copy(span.source, copied, span.end);
  return true;
}
