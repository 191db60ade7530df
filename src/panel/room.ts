import type { TableCell, TableRow } from '../core';

const ARROW_CHARACTERS = 4;
const BAR_CHARACTERS = 40;

/** The extra width, in characters, that the loaded rows need beyond what the table's overview gives. */
export interface Room {
  readonly index: number;
  /** For each column: room for a bar, or for what a changed cell held before. */
  readonly columns: readonly (number | undefined)[];
}

export const NO_ROOM: Room = { index: 0, columns: [] };

function roomOf({ text, before, bar }: TableCell): number {
  if (bar !== undefined) return BAR_CHARACTERS;
  return before === undefined ? 0 : before.length + ARROW_CHARACTERS + text.length;
}

/** The room only grows, so that the columns do not move back and forth while the rows scroll. */
export function roomFor(rows: readonly TableRow[], earlier: Room): Room {
  let { index } = earlier;
  const columns = [...earlier.columns];
  for (const row of rows) {
    if (row.kind !== 'item') continue;
    index = Math.max(index, String(row.index ?? '').length);
    row.cells.forEach((cell, column) => (columns[column] = Math.max(columns[column] ?? 0, roomOf(cell))));
  }
  return { index, columns };
}
