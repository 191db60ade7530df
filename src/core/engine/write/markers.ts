// Sees to it that a result keeps the markers among its items, each at the list that it meant.
import { CollateError, errorAt } from '../../errors';
import type { Collection } from '../../model/collection';
import { anchorsFrom, markersOf, rowsFrom } from '../../model/withinBarriers';
import { lineAndColumn, type Range } from '../../text/lines';
import { findMarkerLines, isApart } from '../../text/markerLines';
import type { Result } from '../run/result';
import { rowsIn } from '../run/targets';
import type { Edit } from './edits';

/**
 * Where markers stand among the items, each item needs a slot on its own side of them, even after a step has added or
 * changed items. A new item takes the slot that is nearest to where it was added, of those between its neighbours.
 */
export function withSlotsBetweenMarkers(result: Result): Result {
  const { target, list } = result;
  if (list.source === target.collection || result.isReshaped) return result;
  if (markersOf(target.collection).every(({ role }) => role === 'travels')) return result;
  const rows = Int32Array.from(rowsFrom(target.collection, list));
  const own = rows.filter((row) => row >= 0).sort();
  const anchors = anchorsFrom(target.collection, list);
  let [taken, slot] = [0, rowsIn(target)[0]];
  const slots = Uint32Array.from(
    rows,
    (row, at) => (slot = row >= 0 ? own[taken++] : Math.min(Math.max(slot, anchors[at]), own.at(taken) ?? Infinity)),
  );
  return { ...result, slots };
}

function lostMarkerError(text: string, marker: Range): CollateError {
  const reason = 'the result would lose a comment that marks a sorted list. Send it to a new document instead.';
  return errorAt(text, marker.start, reason);
}

/** Only a marker that is about a list within an item may go, and only with that item. */
function checkMarkersKept(collection: Collection, rows: Uint32Array, written: string): void {
  const markers = markersOf(collection);
  if (markers.length === 0) return;
  const kept = new Set(rows);
  const left = findMarkerLines(written, { start: 0, end: written.length }).map(({ start, end }) =>
    written.slice(start, end),
  );
  const wordsOf = (line: string): string => line.slice(line.search(/keep-sorted|collate:/)).trim();
  const counts = new Map<string, number>();
  for (const words of left.map(wordsOf)) counts.set(words, (counts.get(words) ?? 0) + 1);
  for (const marker of markers.filter(({ role, row }) => role !== 'travels' || kept.has(row))) {
    const words = wordsOf(collection.text.slice(marker.start, marker.end));
    const count = counts.get(words) ?? 0;
    if (count === 0 && marker.end <= collection.end) throw lostMarkerError(collection.text, marker);
    counts.set(words, count - 1);
  }
}

/** A doc comment that ends right above the last line of a text, and that has code before it. */
const DOC_ABOVE = /\S\s*[\r\n][ \t]*(?:\/\*\*(?:(?!\*\/)[^])*\*\/|\/\/\/.*)[ \t]*\r?\n$/;
const ONLY_COMMENTS = /^\s*(?:[#/*][^\r\n]*[\r\n]\s*)*$/;
const MAX_COMMENT_LENGTH = 4000;

/** The last of Collate's markers among the comments right above an item. */
function markerAbove({ text, starts, ends }: Collection, row: number): Range | undefined {
  const start = row > 0 ? ends[row - 1] : Math.max(0, starts[row] - MAX_COMMENT_LENGTH);
  const marker = findMarkerLines(text, { start, end: starts[row] }).findLast(({ kind }) => kind === 'steps');
  const between = marker && text.slice(marker.end, starts[row]);
  return between !== undefined && !isApart(between) && ONLY_COMMENTS.test(between) ? marker : undefined;
}

/**
 * Which list a marker means depends on the item below it. This warns if a new order changes that. It throws if a doc
 * comment, which stays with the marker below it, would be parted from its item.
 */
function warningsAboutMarkerAbove(
  collection: Collection,
  row: number,
  rows: Uint32Array,
  slots: Uint32Array,
): string[] {
  const { text } = collection;
  const marker = markerAbove(collection, row);
  if (!marker) return [];
  const doubt = (meaning: string, advice: string): string[] => [
    `The marker from line ${lineAndColumn(text, marker.start).line} now means ${meaning}. ${advice}`,
  ];
  if (collection.opensList?.(row)) {
    const slot = slots.at(rows.includes(row) ? rows.indexOf(row) : slots.length);
    const isKept = slot === undefined || collection.opensList(row, slot);
    return isKept ? [] : doubt('the whole list', 'Move it into the list of its item');
  }
  const below = rows.find((one) => one >= row);
  if (below === undefined || below === row) return [];
  if (DOC_ABOVE.test(text.slice(Math.max(0, marker.start - MAX_COMMENT_LENGTH), marker.start)))
    throw new CollateError(
      'The doc comment above the marker would be parted from its item. Put the marker on a line above that comment.',
    );
  return collection.opensList?.(below, row)
    ? doubt('the list within the item below it', 'Put a blank line after it to mark the outer list')
    : [];
}

/** Warnings about the markers in and above a list. It throws if one would be lost. */
export function checkMarkersInResult(
  collection: Collection,
  rows: Uint32Array,
  slots: Uint32Array,
  written: string,
): string[] {
  checkMarkersKept(collection, rows, written);
  if (!collection.opensList) return [];
  const marked = markersOf(collection).flatMap(({ kind, row }) =>
    kind === 'steps' && row < collection.length ? row : [],
  );
  return [...new Set([0, ...marked])].flatMap((row) => warningsAboutMarkerAbove(collection, row, rows, slots));
}

/** A result of another shape may replace a whole block of keep-sorted, but not one of its two markers. */
export function checkMarkersPaired(text: string, edit: Edit): void {
  const depthChange = (source: string, range: Range): number =>
    findMarkerLines(source, range).reduce((sum, { kind }) => sum + { start: 1, end: -1, steps: 0 }[kind], 0);
  const before = depthChange(text, edit);
  if (before !== 0 && before !== depthChange(edit.text, { start: 0, end: edit.text.length }))
    throw lostMarkerError(text, findMarkerLines(text, edit).at(before > 0 ? -1 : 0) ?? edit);
}
