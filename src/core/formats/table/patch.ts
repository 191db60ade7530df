// Writers of rows in which only some cells changed. They copy all else, and return false where they cannot.
import type { CellChanges } from '../../model/list';
import { childrenOf, type Syntax, type Value } from '../../model/value';
import type { Output } from '../../text/output';
import type { Spans } from '../lines/scan';
import { cellText, type Dialect } from './dialect';

export function writeChangedCells(
  out: Output,
  dialect: Dialect,
  table: Spans & { text: string },
  { base, cells }: CellChanges,
  position: number,
): boolean {
  const { text } = table;
  const start = table.starts[base.rows[position]];
  const end = table.ends[base.rows[position]];
  // The last changed cell is the one that a short row would lack. A lone cell may need quotes to stay a row.
  const last = dialect.cellAt?.(text, start, end, cells[cells.length - 1].column);
  if (!last || (last.start === start && last.end === end)) return false;
  let copied = start;
  for (let at = 0; at < cells.length; at++) {
    const value = cells[at].valueAt(position);
    if (!value) continue;
    const cell = (at < cells.length - 1 ? dialect.cellAt?.(text, start, end, cells[at].column) : undefined) ?? last;
    out.copy(text, copied, cell.start);
    out.add(cellText(dialect, value));
    copied = cell.end;
  }
  out.copy(text, copied, end);
  return true;
}

export function writeEditedRow(out: Output, dialect: Dialect, rowSyntax: Syntax, value: Value): boolean {
  const { edit } = value;
  const span = edit?.original.span;
  if (!edit || span?.syntax !== rowSyntax) return false;
  const [before, after] = [childrenOf(edit.original), childrenOf(value)];
  if (before.length !== after.length || before.length === 1 || edit.rows.some((row, at) => row !== at)) return false;
  let copied = span.start;
  before.forEach((cell, at) => {
    if (cell === after[at] || !cell.span) return;
    out.copy(span.source, copied, cell.span.start);
    out.add(cellText(dialect, after[at]));
    copied = cell.span.end;
  });
  out.copy(span.source, copied, span.end);
  return true;
}
