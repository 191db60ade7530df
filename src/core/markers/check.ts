// Checks and fixes all the marked lists of a file.
import { performTask } from '../engine/run/prepare';
import { applyEdits, trimEdit, type Edit } from '../engine/write/edits';
import { CollateError } from '../errors';
import { findMergeConflict } from '../text/mergeConflict';
import { conflictFinding, hasMarkersAroundConflict } from './conflicts';
import type { Finding, MarkedFile } from './finding';
import { checkKeepSorted } from './keepSorted';
import { hasBlockMarker } from './keepSorted/blocks';
import { MarkedText } from './markedText';
import { misspelledBlockMarkers, misspelledOwnMarkers } from './misspellings';
import { checkOwnMarkers } from './ownMarkers';

/** Each round fixes one level of marked lists within marked lists. */
const MAX_ROUNDS = 20;

/** keep-sorted's markers work on lines, but the warnings about their fixes come from the list that holds those lines. */
export function markersNeedGrammars({ text }: MarkedFile): boolean {
  return text.includes('collate:') || hasBlockMarker(text);
}

/** What is wrong at the markers of both kinds, in the order of the text. */
export function checkMarkers(file: MarkedFile): Finding[] {
  return performTask(() => {
    const conflict = findMergeConflict(file.text);
    if (conflict) return hasMarkersAroundConflict(file) ? [conflictFinding(file.text, conflict.start)] : [];
    const marked = new MarkedText(file);
    // Without a misspelled start or end, the other markers may pair up so that a block takes in the code between two.
    const misspelled = misspelledBlockMarkers(marked);
    const blocks = misspelled.length > 0 ? misspelled : checkKeepSorted(marked);
    return [...checkOwnMarkers(marked), ...misspelledOwnMarkers(marked), ...blocks].sort((a, b) => a.start - b.start);
  });
}

/** The edits of as many findings as do not meet. An inner list has the later marker, and goes first. */
function separateEdits(findings: readonly Finding[]): Edit[] {
  const taken: (readonly Edit[])[] = [];
  let limit = Infinity;
  for (const { start, edits } of findings.toReversed()) {
    if ((edits.at(-1)?.end ?? Infinity) >= limit) continue;
    taken.push(edits);
    limit = Math.min(start, edits[0].start);
  }
  return taken.reverse().flat();
}

function countErrors(findings: readonly Finding[]): number {
  return findings.filter(({ kind }) => kind === 'error').length;
}

export interface Fixes {
  /** In order, and trimmed to what differs. They leave out the lists whose markers have errors. */
  readonly edits: Edit[];
  /** What was wrong before the edits. */
  readonly findings: Finding[];
  /** What is wrong after the edits, at its place in the fixed text. */
  readonly remaining: Finding[];
}

export function fixMarkers(file: MarkedFile): Fixes {
  const findings = checkMarkers(file);
  const first = separateEdits(findings);
  let [text, remaining] = [file.text, findings];
  for (let edits = first, round = 1; edits.length > 0; round++) {
    if (round > MAX_ROUNDS)
      throw new CollateError('Nothing was changed, because two markers want different orders for the same items.');
    text = applyEdits(text, edits);
    // The places in a changed text would mean nothing to the host, so it is told of the first marker instead.
    remaining = checkMarkers({ ...file, text, onMarker: () => file.onMarker?.(findings[0]) });
    if (countErrors(remaining) > countErrors(findings))
      throw new CollateError('Nothing was changed, because fixing one marked list would break the marker of another.');
    edits = separateEdits(remaining);
    if (round === 1 && edits.length === 0) return { edits: first, findings, remaining };
  }
  const edit = trimEdit(file.text, { start: 0, end: file.text.length, text });
  return { edits: edit ? [edit] : [], findings, remaining };
}
