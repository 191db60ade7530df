// What the writer checks of every result, whatever operations made it.
import { attempt, CollateError, mergeConflictError, misfitError } from '../../errors';
import { openDocument } from '../../formats/detect';
import type { Document, Locate } from '../../formats/format';
import { findCrossing } from '../../model/barriers';
import { rangeOf, rowIn, type Arrangement, type Collection, type Target } from '../../model/collection';
import { barriersOf, markersOf } from '../../model/withinBarriers';
import { lineAndColumn, lineEnd, type Range } from '../../text/lines';
import { findMergeConflict } from '../../text/mergeConflict';
import { excerpt, quoted } from '../../text/phrases';
import { equalityTextOf } from '../../types/equality';
import { applyEdits, type Edit } from './edits';
import { checkMarkersInResult } from './markers';

/** Refuses items that take in a mark of a merge conflict. The lines of one side alone are a list like any other. */
export function checkNoMergeConflict(text: string, targets: readonly Target[]): void {
  for (let conflict = findMergeConflict(text); conflict; conflict = findMergeConflict(text, conflict.end)) {
    const { start, end } = conflict;
    const holdsMark = (range: Range): boolean => {
      const shared = text.slice(Math.max(start, range.start), Math.min(end, range.end));
      return range.start < end && range.end > start && /<{7}|\|{7}|={7}|>{7}/.test(shared);
    };
    if (targets.map(rangeOf).some(holdsMark)) throw mergeConflictError(text, conflict);
  }
}

function describeRow(collection: Collection, row: number): string {
  const { text, starts, ends } = collection;
  const firstLine = text.slice(starts[row], Math.min(ends[row], lineEnd(text, starts[row])));
  return `${quoted(firstLine.trim())} on line ${lineAndColumn(text, starts[row]).line}`;
}

function crossingWarnings(collection: Collection, rows: Uint32Array): string[] {
  return (collection.meaning?.barriers ?? []).flatMap((barrier) => {
    const crossing = barrier.stops === 'sorting' ? undefined : findCrossing(rows, barrier);
    const [earlier, later] = crossing?.map((row) => describeRow(collection, row)) ?? [];
    return crossing ? [`${later} moved ahead of ${earlier}, which may change the meaning`] : [];
  });
}

function checkNotCrossed(collection: Collection, rows: Uint32Array): void {
  for (const barrier of barriersOf(collection)) {
    const crossing = barrier.stops === 'everything' ? findCrossing(rows, barrier) : undefined;
    if (crossing)
      throw new CollateError(
        `Nothing was changed, because ${describeRow(collection, crossing[1])} would pass a comment that marks a sorted list. Select the items on one side of that comment.`,
      );
  }
}

/** A member was dropped, and one of the same name but with another value was kept. */
function droppedValueWarnings(collection: Collection, rows: Uint32Array): string[] {
  if (rows.length === 0 || rows.length >= collection.length || collection.meaning?.identityOf) return [];
  if (collection.value(0).name === undefined) return [];
  const kept = new Set(rows);
  const keptByName = new Map(Array.from(rows, (row) => [collection.value(row).name, row]));
  for (let row = 0; row < collection.length; row++) {
    const dropped = kept.has(row) ? undefined : collection.value(row);
    const twin = dropped?.name === undefined ? undefined : keptByName.get(dropped.name);
    if (dropped && twin !== undefined && equalityTextOf(dropped) !== equalityTextOf(collection.value(twin)))
      return [`A duplicate of ${excerpt(dropped.name ?? '')} that had another value was removed`];
  }
  return [];
}

/** Why the text may mean something else once a collection has these rows, in this order. */
export function warningsAboutOrder(collection: Collection, rows: Uint32Array): string[] {
  return [
    ...crossingWarnings(collection, rows),
    ...(collection.meaning?.cautions?.(rows) ?? []),
    ...droppedValueWarnings(collection, rows),
  ];
}

/** The rows of a collection that are written, in their new order. New items are left out. */
function writtenRows(collection: Collection, arrangement: Arrangement): Uint32Array {
  const rowAt = (position: number): number => {
    const entry = arrangement.entry(position);
    return typeof entry === 'number' ? entry : rowIn(collection, entry);
  };
  return arrangement.rows ?? Uint32Array.from(Array.from(arrangement.slots.keys(), rowAt).filter((row) => row >= 0));
}

/** Throws if the new order crosses a barrier that stops everything, or loses a marker. Otherwise it gives warnings. */
function checkOrder(collection: Collection, arrangement: Arrangement, written: string): string[] {
  if (collection.length === 0) return [];
  const { meaning: { cautions, barriers = [] } = {}, isNamed } = collection;
  const mayMatter = cautions !== undefined || isNamed === true || barriers.length + markersOf(collection).length > 0;
  // Finding the rows of built items takes a pass over them all, which most lists have no reason for.
  if (!mayMatter && !arrangement.rows) return [];
  const rows = writtenRows(collection, arrangement);
  checkNotCrossed(collection, rows);
  const aboutMarkers = checkMarkersInResult(collection, rows, arrangement.slots, written);
  return [...aboutMarkers, ...warningsAboutOrder(collection, rows)];
}

/** New text for a collection, or for some of its items. */
export interface CollectionEdit extends Edit {
  /** Left out if the items were converted, since their text is then meant to be read in another way. */
  readonly collection?: Collection;
  readonly written?: Arrangement;
  /** What a step has made of the items, such as their counts, does not mean what they did in any order. */
  readonly isReshaped?: boolean;
}

/** Holds edits to the meaning of their collections, and gives warnings. `places` is where each is in the changed text. */
export function checkMeaning(document: Document, edits: readonly CollectionEdit[], places: readonly Range[]): string[] {
  const warnings = edits.flatMap(({ collection, written, isReshaped, text }) =>
    collection && written && !isReshaped ? checkOrder(collection, written, text) : [],
  );
  const text = edits.some(({ collection }) => collection?.meaning?.verify) ? applyEdits(document.text, edits) : '';
  let reopened: Locate | undefined;
  const reopen = (): void => {
    if (!(reopened ??= attempt(() => openDocument({ ...document, text })))) throw misfitError();
  };
  edits.forEach(({ collection, written }, at) =>
    collection?.meaning?.verify?.({ text, range: places[at], written, reopen }),
  );
  return [...new Set(warnings)];
}
