// Comments that were surely meant as markers. Passed over, they would leave a list unguarded while the check succeeds.
// `mayHaveMarkers` must find all that the patterns here find.
import { attempt } from '../errors';
import { trimRange } from '../text/lines';
import { quoted } from '../text/phrases';
import { errorFinding, type Finding } from './finding';
import type { MarkedText } from './markedText';
import { checkedSteps, isOperationName } from './steps';
import { readSteps } from './words';

/** The keyword in capitals or with a slip in its letters. Without its colon it counts only before a few steps: "collate first" is prose. */
const OWN_KEYWORD = /\bco?l[aelot]{3,5}(?:[ \t]*:(?=[ \t]*[a-z])|(?=[ \t]+(?:sort|unique|recipe)))/gi;
const BLOCK_KEYWORD = /\bkeep[-_ ]?sort(?:ed)?[-_: \t]{1,4}(?:start|begin|end|stop)\b/gi;
const OPTIONS_OR_NOTHING = /^(?:$|\w+=)/;

/** Whether words read as steps. A sentence that starts with an operation, as "sort the pages" does, is prose. */
function areSteps(words: string): boolean {
  const steps = words.replace(/^[A-Z][a-z]|^[A-Z]+\b/, (start) => start.toLowerCase());
  if (!isOperationName(steps.split(/\W/, 1)[0])) return false;
  const written = attempt(() => readSteps(steps, { start: 0, end: steps.length }));
  if (!written) return false;
  // Without the user's recipes a recipe's name cannot be checked, and a wrong option is no sign of prose.
  const others = written.filter(({ recipe }) => !recipe);
  return steps.includes('=') || attempt(() => checkedSteps(others, [])) !== undefined;
}

export function misspelledOwnMarkers({ file: { text }, comments }: MarkedText): Finding[] {
  return comments.markers(OWN_KEYWORD).flatMap((marker) => {
    const keyword = text.slice(marker.start, marker.words.start).trimEnd();
    if (keyword === 'collate:' || !areSteps(text.slice(marker.words.start, marker.words.end))) return [];
    return errorFinding(
      marker,
      `This is no marker, so its list is not checked. Write "collate:" for ${quoted(keyword)}.`,
    );
  });
}

export function misspelledBlockMarkers({ file: { text }, comments }: MarkedText): Finding[] {
  // Finding comments may need a parser, so skip that if every keyword in the file is written correctly.
  if (text.match(BLOCK_KEYWORD)?.every((keyword) => keyword === rightSpellingOf(keyword)) ?? true) return [];
  return comments.markers(BLOCK_KEYWORD).flatMap((marker) => {
    const keyword = text.slice(marker.start, marker.words.start).trimEnd();
    const right = rightSpellingOf(keyword);
    if (keyword === right || !OPTIONS_OR_NOTHING.test(text.slice(marker.words.start, marker.words.end))) return [];
    return errorFinding(
      trimRange(text, marker),
      `This is no marker. Write "${right}" for ${quoted(keyword)}. No keep-sorted block in this file is checked until then.`,
    );
  });
}

function rightSpellingOf(keyword: string): string {
  return `keep-sorted ${/(?:start|begin)$/i.test(keyword) ? 'start' : 'end'}`;
}
