// Checks the lists of Collate's own markers.
import type { Evaluation } from '../engine/run/evaluate';
import type { RawStep } from '../engine/run/request';
import { trimEdit, type Edit } from '../engine/write/edits';
import { attempt, CollateError } from '../errors';
import { sizeOf } from '../model/collection';
import { plural } from '../text/phrases';
import { disorderFinding, errorFinding, type Finding } from './finding';
import { isInEmptyList, type Marker } from './findMarkers';
import type { MarkedText, MarkerOutcome, FixedText } from './markedText';
import { blaming, MarkerError } from './words';

/**
 * The text with a marker's list in order, or nothing if it is in order already. Readers leave a marker on a line of its
 * own in place, but one that shares a line with its item moves with it. The list is then written without the marker and
 * the comments above that, and they are put back.
 */
function fix(
  marked: MarkedText,
  marker: Marker,
  steps: readonly RawStep[],
  outcome: MarkerOutcome,
): FixedText | undefined {
  const { text } = marked.file;
  const { headStart, comment, spot } = marker;
  const written = outcome.write?.();
  if (!written || written.text === text) return undefined;
  if (outcome.isBeforeMarker || outcome.evaluation.lists || written.text.startsWith(text.slice(0, comment.end)))
    return written;
  const cutEnd = text.length - text.slice(comment.end).trimStart().length;
  const before = text.slice(0, headStart);
  const bare = marked
    .withText(before + text.slice(cutEnd))
    .outcomeAt({ ...spot, offset: spot.offset - (cutEnd - headStart) }, steps)
    .write?.();
  if (!bare?.text.startsWith(before))
    throw new CollateError(
      'The list cannot be fixed without moving its marker. Put the marker above the line that opens the list.',
    );
  return { ...bare, text: text.slice(0, cutEnd) + bare.text.slice(headStart) };
}

/** Throws if a second fix would change the list again. Fixes run on every save, so the file would never stop changing. */
function checkAtRest(
  fixed: MarkedText,
  same: Marker | undefined,
  steps: readonly RawStep[],
  { isOpened }: MarkerOutcome,
): void {
  const outcome = same && attempt(() => fixed.outcomeAt(same.spot, steps));
  if (!same || outcome?.isOpened !== isOpened) {
    throw new CollateError(
      'Once the list is in order, this marker would seem to mean the list within its first item. Put a blank line after the marker.',
    );
  }
  if (fix(fixed, same, steps, outcome))
    throw new CollateError(
      'These steps would change the list again each time that they run, so it could never be in order.',
    );
}

/** How many of the markers in a range mean a list that starts at the item below them, rather than one that it opens. */
function countAboveItems(marked: MarkedText, start: number, end: number): number {
  const within = marked.markers.filter(({ comment, spot }) => spot.offset >= start && comment.start < end);
  return within.filter((one) => attempt(() => marked.outcomeAt(one.spot, marked.stepsOf(one)))?.isOpened === false)
    .length;
}

/**
 * A marker for a nested list moves with its item. Throws if that item is now first and the marker would mean the outer
 * list.
 */
function checkInnerMarkers(before: MarkedText, after: MarkedText, { start, end, text }: Edit): void {
  if (countAboveItems(after, start, start + text.length) > countAboveItems(before, start, end))
    throw new CollateError(
      'Once the list is in order, the marker of one of its items would seem to mean the whole list. Put that marker inside its own list.',
    );
}

/**
 * Counts the items that the steps drop. Dropping all is an error, because the marker would then apply to the next list.
 */
function countDropped({ targets, results }: Evaluation): number {
  const kept = results.reduce((sum, { list }) => sum + list.length, 0);
  const dropped = targets.reduce((sum, target) => sum + sizeOf(target), 0) - kept;
  if (kept === 0 && dropped > 0)
    throw new CollateError('These steps would remove every item of the list, so it was left alone.');
  return dropped;
}

function disorderAt(marked: MarkedText, marker: Marker): Finding | undefined {
  const { text } = marked.file;
  const steps = marked.stepsOf(marker);
  if (isInEmptyList(text, marker) && steps.every(({ path }) => path === undefined)) return undefined;
  const outcome = marked.outcomeAt(marker.spot, steps);
  const dropped = countDropped(outcome.evaluation);
  const fixed = fix(marked, marker, steps, outcome);
  const edit = fixed && trimEdit(text, { start: 0, end: text.length, text: fixed.text });
  if (!edit) return undefined;
  const after = marked.withText(fixed.text);
  const shift = outcome.isBeforeMarker ? fixed.text.length - text.length : 0;
  // The lists of a path may be on both sides of the marker, or around it, so it is found again by its words.
  const words = text.slice(marker.start, marker.end);
  const same = after.markers.find(({ start, end }) =>
    outcome.evaluation.lists ? fixed.text.slice(start, end) === words : start === marker.start + shift,
  );
  checkAtRest(after, same, steps, outcome);
  checkInnerMarkers(marked, after, edit);
  const { description, targets } = outcome.evaluation;
  const state =
    dropped > 0 ? `has ${plural(dropped, targets[0].collection.noun)} that its marker removes` : 'is out of order';
  return disorderFinding(marker, `The marked list (${description}) ${state}.`, edit, fixed.warnings);
}

export function findingAt(marked: MarkedText, marker: Marker): Finding | undefined {
  marked.file.onMarker?.({ start: marker.start, end: marker.end });
  try {
    return blaming(marker, () => disorderAt(marked, marker));
  } catch (problem) {
    if (!(problem instanceof MarkerError)) throw problem;
    return errorFinding(problem.range, problem.message);
  }
}

export function checkOwnMarkers(marked: MarkedText): Finding[] {
  return marked.markers.flatMap((marker) => findingAt(marked, marker) ?? []);
}
