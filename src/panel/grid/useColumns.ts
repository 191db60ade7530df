import {
  defaultRangeExtractor,
  elementScroll,
  observeElementOffset,
  observeElementRect,
  type Range,
  Virtualizer,
  type VirtualizerOptions,
} from '@tanstack/virtual-core';
import { useCallback, useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { Measures } from './measures';

/** A column that is drawn. */
export interface PlacedColumn {
  readonly column: number;
  /** The first column tells the records apart, so it stays in view if it leaves room for the others. */
  readonly isPinned: boolean;
  readonly style?: { readonly left: string; readonly width: string };
}

interface ColumnsInput {
  readonly element: () => HTMLElement | null;
  readonly measures: Measures;
  readonly viewWidth: number;
  /** It is drawn even when it is out of view, since it may hold the focus. */
  readonly activeColumn: number;
  readonly redraw: () => void;
}

interface Columns {
  readonly placed: readonly PlacedColumn[];
  readonly width: number;
  readonly reveal: (column: number) => void;
}

/** Draws only the columns that are in or near the view. A pivot can have hundreds. */
export function useColumns({ element, measures, viewWidth, activeColumn, redraw }: ColumnsInput): Columns {
  const { columnWidths, gutterWidth } = measures;
  const pinnedWidth = columnWidths.length > 1 && columnWidths[0] < viewWidth / 3 ? columnWidths[0] : 0;
  let total = 0;
  const starts = columnWidths.map((width) => (total += width) - width);
  /** The least scroll position that shows a column's end, and cuts no column on the left. */
  const positionShowing = (column: number, shownWidth: number): number => {
    const least = gutterWidth + starts[column] + columnWidths[column] - shownWidth;
    return (starts.find((start) => start - pinnedWidth >= Math.max(0, least)) ?? starts[column]) - pinnedWidth;
  };
  const count = columnWidths.length;
  const options: VirtualizerOptions<HTMLElement, HTMLElement> = {
    horizontal: true,
    count,
    overscan: 2,
    paddingStart: gutterWidth,
    getScrollElement: element,
    estimateSize: (column) => columnWidths[column],
    // The virtualizer reads the widths again whenever this function is a new one.
    getItemKey: useMemo(() => (column: number) => column, [columnWidths]),
    rangeExtractor: useCallback(
      (range: Range) => [...new Set([0, activeColumn, ...defaultRangeExtractor(range)])].sort((a, b) => a - b),
      [activeColumn],
    ),
    scrollToFn: elementScroll,
    observeElementRect,
    observeElementOffset,
    onChange: redraw,
  };
  const [virtualizer] = useState(() => new Virtualizer(options));
  virtualizer.setOptions(options);
  useLayoutEffect(() => virtualizer._didMount(), []);
  useLayoutEffect(() => virtualizer._willUpdate());

  const lastPosition = count > 0 ? positionShowing(count - 1, viewWidth) : 0;
  return {
    placed: virtualizer.getVirtualItems().map(({ index, start, size }) => ({
      column: index,
      isPinned: index === 0 && pinnedWidth > 0,
      style: { left: `${start}px`, width: `${size}px` },
    })),
    width: Math.max(gutterWidth + total, lastPosition > 0 ? lastPosition + viewWidth : 0),
    reveal(column) {
      const scroller = element();
      if (!scroller || (column === 0 && pinnedWidth > 0)) return;
      const { scrollLeft, clientWidth } = scroller;
      const showsEnd = gutterWidth + starts[column] + columnWidths[column] <= scrollLeft + clientWidth;
      const position = showsEnd ? scrollLeft : positionShowing(column, clientWidth);
      scroller.scrollLeft = Math.min(starts[column] - pinnedWidth, position);
    },
  };
}
