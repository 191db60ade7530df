import { applyEdits } from '../../src/core/engine/write/edits';
import { checkKeepSorted } from '../../src/core/markers/keepSorted';
import { MarkedText } from '../../src/core/markers/markedText';

export const check = (text) => checkKeepSorted(new MarkedText({ text }));

/** The text after one check, with the edits of the outermost blocks that are out of order. */
export function fixOnce(text) {
  const edits = [];
  for (const edit of check(text).flatMap((finding) => finding.edits)) {
    if (edit.start >= (edits.at(-1)?.end ?? 0)) edits.push(edit);
  }
  return applyEdits(text, edits);
}

export function blockLines(options, lines, mark = '#') {
  return [`${mark} keep-sorted start ${options}`.trim(), ...lines, `${mark} keep-sorted end`];
}

export function block(options, lines, mark = '#') {
  return `${blockLines(options, lines, mark).join('\n')}\n`;
}
