import type { RefObject } from 'preact';
import { useCallback, useLayoutEffect, useMemo, useReducer, useRef, useState } from 'preact/hooks';
import type { LoadedTable } from '../loadedTable';
import { type Measures, measuresOf } from './measures';
import { type Bounds, HEADER_ROW, type CellPlace, within } from './navigation';
import { RowScroller } from './rowScroller';
import { type PlacedColumn, useColumns } from './useColumns';
import { useViewSize } from './useViewSize';

/** This many rows are drawn beyond each edge, because the browser scrolls before the page gets the event. */
const OVERSCAN = 8;

const TEXT_COLUMNS: readonly PlacedColumn[] = [{ column: 0, isPinned: false }];

export interface Viewport {
  readonly ref: RefObject<HTMLDivElement | null>;
  readonly measures: Measures;
  readonly scroller: RowScroller;
  readonly bounds: Bounds;
  /** The one cell that the Tab key stops at. */
  readonly active: CellPlace;
  /** The rows and columns to draw. The active ones are always among them. */
  readonly rows: readonly number[];
  readonly columns: readonly PlacedColumn[];
  readonly width: number;
  readonly activate: (place: CellPlace) => void;
  readonly reveal: (place: CellPlace) => void;
}

/** Which part of a table is in view, and which cell is active. Both outlast a new version of the table. */
export function useViewport(table: LoadedTable): Viewport {
  const { layout, rowCount, columns } = table.overview;
  const ref = useRef<HTMLDivElement>(null);
  const element = useCallback(() => ref.current, []);
  const [, countDrawing] = useReducer((drawings: number, more: number) => drawings + more, 0);
  const redraw = useCallback(() => countDrawing(1), []);
  const [scroller] = useState(() => new RowScroller(element, redraw));
  const size = useViewSize(element);
  const kept = useRef({ subject: '', active: { row: HEADER_ROW, column: 0 } }).current;

  const measures = useMemo(
    () => measuresOf(table.overview, table.room, size.outerWidth),
    [table, table.room, size.outerWidth],
  );
  const keys = columns.flatMap(({ isKey }, column) => (isKey && layout === 'grid' ? [column] : []));
  scroller.measure({ rowCount, rowHeight: measures.rowHeight, viewHeight: size.height - measures.headerHeight });
  if (kept.subject !== table.subject) {
    kept.subject = table.subject;
    const { row, column } = kept.active;
    kept.active = { row: Math.min(row, 0), column: keys.includes(column) ? column : (keys.at(0) ?? column) };
    scroller.goTo(0);
  }

  const bounds = {
    firstRow: layout === 'grid' ? HEADER_ROW : 0,
    lastRow: rowCount - 1,
    lastColumn: Math.max(0, columns.length - 1),
  };
  const active = within(kept.active, bounds);
  const across = useColumns({ element, measures, viewWidth: size.width, activeColumn: active.column, redraw });
  const { visible } = scroller;

  useLayoutEffect(() => {
    scroller.moveElement();
    table.show(visible, active.row);
  });
  useLayoutEffect(() => {
    // The active key is revealed last, so that it is the one in view if not all of them fit.
    if (keys.length > 0) for (const column of [...keys.toReversed(), active.column]) across.reveal(column);
    // A table may come while the panel is still opening, and has yet to get its width.
  }, [table.subject, size.outerWidth]);

  const rows = new Set(active.row >= 0 && active.row < rowCount ? [active.row] : []);
  const end = Math.min(rowCount, visible.end + OVERSCAN);
  for (let row = Math.max(0, visible.first - OVERSCAN); row < end; row++) rows.add(row);

  return {
    ref,
    measures,
    scroller,
    bounds,
    active,
    rows: [...rows].sort((a, b) => a - b),
    columns: layout === 'grid' ? across.placed : TEXT_COLUMNS,
    width: across.width,
    activate(place) {
      kept.active = place;
      redraw();
    },
    reveal({ row, column }) {
      if (row !== HEADER_ROW || active.row !== HEADER_ROW) scroller.reveal(Math.max(0, row));
      if (layout === 'grid' && columns.length > 0) across.reveal(column);
    },
  };
}
