// A file with a merge conflict holds two versions at once, so none of its lists is checked or fixed.
import { lineAndColumn, lineEnd } from '../text/lines';
import { errorFinding, type Finding, type MarkedFile } from './finding';
import { hasBlockMarker } from './keepSorted/blocks';
import { MarkedText } from './markedText';

const CONFLICT_MARKS = /^\ufeff?(?:<{7}|\|{7}|={7}|>{7}).*/gm;

/** The conflict's marks are left out, since they can hide a comment: in YAML, `>` starts a block of text. */
export function hasMarkersAroundConflict(file: MarkedFile): boolean {
  if (hasBlockMarker(file.text)) return true;
  return new MarkedText({ ...file, text: file.text.replace(CONFLICT_MARKS, '') }).markers.length > 0;
}

export function conflictFinding(text: string, start: number): Finding {
  const { line } = lineAndColumn(text, start);
  return errorFinding(
    { start, end: lineEnd(text, start) },
    `A merge conflict starts on line ${line}. No marked list in this file is checked or fixed until it is resolved.`,
  );
}
