/** The header's place among the rows. */
export const HEADER_ROW = -1;

export interface CellPlace {
  readonly row: number;
  readonly column: number;
}

export interface Bounds {
  readonly firstRow: number;
  readonly lastRow: number;
  readonly lastColumn: number;
}

export function within({ row, column }: CellPlace, { firstRow, lastRow, lastColumn }: Bounds): CellPlace {
  return { row: Math.max(firstRow, Math.min(row, lastRow)), column: Math.max(0, Math.min(column, lastColumn)) };
}

/** Where a key takes the focus, which may be out of bounds. */
export function placeAfter(
  event: KeyboardEvent,
  from: CellPlace,
  bounds: Bounds,
  rowsInPage: number,
): CellPlace | undefined {
  const { row, column } = from;
  const goesFar = event.ctrlKey || event.metaKey;
  const endsAreRows = goesFar || bounds.lastColumn === 0;
  if (event.altKey || event.shiftKey) return undefined;
  switch (event.key) {
    case 'ArrowUp':
      return { row: goesFar ? bounds.firstRow : row - 1, column };
    case 'ArrowDown':
      return { row: goesFar ? bounds.lastRow : row + 1, column };
    case 'ArrowLeft':
      return { row, column: goesFar ? 0 : column - 1 };
    case 'ArrowRight':
      return { row, column: goesFar ? bounds.lastColumn : column + 1 };
    // With Ctrl, these two keys belong to the editor, which switches tabs.
    case 'PageUp':
      return goesFar ? undefined : { row: row - rowsInPage, column };
    case 'PageDown':
      return goesFar ? undefined : { row: row + rowsInPage, column };
    case 'Home':
      return endsAreRows ? { row: bounds.firstRow, column } : { row, column: 0 };
    case 'End':
      return endsAreRows ? { row: bounds.lastRow, column } : { row, column: bounds.lastColumn };
    default:
      return undefined;
  }
}

export function asksForMenu({ key, shiftKey, altKey }: KeyboardEvent): boolean {
  return key === 'ContextMenu' || (key === 'F10' && shiftKey) || (key === 'ArrowDown' && altKey);
}

/** The cell that an event happened in. A heading and an index belong to no column, and keep `column`. */
export function placeOf(event: Event, column: number): CellPlace | undefined {
  if (!(event.target instanceof Element)) return undefined;
  const row = event.target.closest<HTMLElement>('[data-row]')?.dataset.row;
  if (row === undefined) return undefined;
  const cell = event.target.closest<HTMLElement>('[data-column]');
  return { row: Number(row), column: cell ? Number(cell.dataset.column) : column };
}
