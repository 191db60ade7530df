// How the markers among some items stand to them, and the barrier that they make.
import { countBelow } from '../algorithms/indexes';
import type { Range } from '../text/lines';
import { isApart, markerLinesAmong, type MarkerLine } from '../text/markerLines';
import { barriersAt, type Barrier } from './barriers';

interface MarkableItems {
  readonly text: string;
  readonly starts: ArrayLike<number>;
  readonly ends: ArrayLike<number>;
  opensList?(row: number): boolean;
}

export interface PlacedMarker extends MarkerLine {
  /**
   * A marker that `stays` is in the gap before the row. One that `travels` marks a list within the row, and goes where
   * that goes. One that is `stranded` must stay, but the reader took it for a part of the row, so the row must stay too.
   */
  readonly role: 'stays' | 'travels' | 'stranded';
  readonly row: number;
}

/** Whether a marker of Collate's above an item means that item's own list. After a blank line it means the items. */
function isAboutItem(items: MarkableItems, row: number, marker: Range): boolean {
  return !isApart(items.text.slice(marker.end, items.starts[row])) && items.opensList?.(row) === true;
}

/** The markers from the first item to the end of the last one's line. */
export function markersAmong(items: MarkableItems): PlacedMarker[] {
  const { text, starts, ends } = items;
  const placed = markerLinesAmong(text, items).map((marker): PlacedMarker => {
    const row = countBelow(starts, marker.end) - 1;
    if (marker.isAlone && marker.start >= ends[row]) {
      const travels = marker.kind === 'steps' && row + 1 < starts.length && isAboutItem(items, row + 1, marker);
      return { ...marker, row: row + 1, role: travels ? 'travels' : 'stays' };
    }
    const isWithin = marker.start > starts[row] && marker.end < ends[row];
    const travels = marker.kind === 'steps' && (isWithin || isAboutItem(items, row, marker));
    return { ...marker, row, role: travels ? 'travels' : 'stranded' };
  });
  // A block of keep-sorted that lies within one item travels with it.
  const open: number[] = [];
  placed.forEach((marker, at) => {
    if (marker.kind === 'start') open.push(at);
    const start = marker.kind === 'end' ? open.pop() : undefined;
    if (start === undefined || placed[start].row !== marker.row) return;
    if (placed[start].role === 'stranded' && marker.role === 'stranded')
      for (const one of [start, at]) placed[one] = { ...placed[one], role: 'travels' };
  });
  return placed;
}

export function markerBarriers(length: number, markers: readonly PlacedMarker[]): Barrier[] {
  const rowsWhere = (role: PlacedMarker['role']): Set<number> =>
    new Set(markers.filter((marker) => marker.role === role).map(({ row }) => row));
  const [cuts, fixed] = [rowsWhere('stays'), rowsWhere('stranded')];
  if (cuts.size + fixed.size === 0) return [];
  return barriersAt(
    length,
    { isFixed: (row) => fixed.has(row), isCutBefore: (row) => cuts.has(row) },
    'No item moved past a comment that marks a sorted list',
    'everything',
  );
}
