import { hasBreak } from '../../text/lines';

/**
 * The text between two items, or between an item and a bracket, cut into parts in source order. The comments in it move
 * with the items, and the comma and white space stay where they are.
 *
 * For example, the gap `, // one⏎  // two⏎  ` has the `comma` ",", the `trail` " // one", the `space` "⏎  ", and "//
 * two⏎  " for `above`.
 */
export interface Gap {
  /** Comments between the previous item and its comma. */
  readonly suffix: string;
  /** The comma, when it is on the previous item's line. */
  readonly comma: string;
  /** Comments that end the previous item's line. */
  readonly trail: string;
  readonly space: string;
  /** Comments before the next item, with the white space after them. */
  readonly above: string;
  /** The comma, when it starts the next item's line. */
  readonly lateComma: string;
  /** Comments between such a comma and the next item. */
  readonly prefix: string;
  /** Whether `trail` ends in a line comment, so that the next item must start a new line. */
  readonly endsInLineComment: boolean;
}

type GapPosition = 'first' | 'inner' | 'last';

export const EMPTY_GAP: Gap = {
  suffix: '',
  comma: '',
  trail: '',
  space: '',
  above: '',
  lateComma: '',
  prefix: '',
  endsInLineComment: false,
};

function endOfComments(masked: string, from: number, to: number): number {
  return Math.max(from, masked.lastIndexOf('#', to - 1) + 1);
}

function endOfSpace(text: string, from: number): number {
  return text.length - text.slice(from).trimStart().length;
}

function parseGap(text: string, position: GapPosition, comments: RegExp): Gap {
  // With comments blanked out, their commas and line breaks cannot be taken for the list's own.
  const masked = text.replace(comments, (comment) => '#'.repeat(comment.length));
  const firstBreak = masked.search(/[\r\n]/);
  const lineEnd = firstBreak < 0 ? text.length : firstBreak;
  const commaAt = masked.indexOf(',');
  const hasEarlyComma = commaAt >= 0 && commaAt < lineEnd;

  const suffixEnd = hasEarlyComma && commaAt > 0 ? endOfComments(masked, 0, commaAt) : 0;
  const commaEnd = hasEarlyComma ? commaAt + 1 : 0;
  const endsLine = firstBreak >= 0 || position === 'last';
  const trailEnd = endsLine && lineEnd > 0 ? endOfComments(masked, commaEnd, lineEnd) : commaEnd;
  const trail = text.slice(commaEnd, trailEnd);
  const behind = {
    suffix: text.slice(0, suffixEnd),
    comma: text.slice(suffixEnd, commaEnd),
    trail,
    endsInLineComment: trail !== '' && `${trail},`.replace(comments, '').trim() === '',
  };
  const aboveEnd = commaAt >= lineEnd ? commaAt : text.length;
  // Below the last item, comments have no item to belong to.
  const spaceEnd = position === 'last' ? aboveEnd : endOfSpace(text, trailEnd);
  const lateCommaEnd = commaAt >= lineEnd ? endOfSpace(text, commaAt + 1) : text.length;
  return {
    ...behind,
    space: text.slice(trailEnd, spaceEnd),
    above: text.slice(spaceEnd, aboveEnd),
    lateComma: text.slice(aboveEnd, lateCommaEnd),
    prefix: text.slice(lateCommaEnd),
  };
}

/** Gaps without comments are cached, because a document has few different ones however many containers it has. */
const plainGaps = { first: new Map<string, Gap>(), inner: new Map<string, Gap>(), last: new Map<string, Gap>() };
const MAX_PLAIN_GAPS = 100;

export function gapOf(text: string, position: GapPosition, comments: RegExp): Gap {
  const known = plainGaps[position].get(text);
  if (known) return known;
  // A slice would keep its whole document alive, so only a copy is remembered.
  const copy =
    /^[\s,]{0,100}$/.test(text) && plainGaps[position].size < MAX_PLAIN_GAPS ? text.split('').join('') : undefined;
  const gap = parseGap(copy ?? text, position, comments);
  if (copy !== undefined) plainGaps[position].set(copy, gap);
  return gap;
}

/** Whether the comments above an item stand on lines of their own. */
export function hasOwnLines(gap: Gap): boolean {
  return hasBreak(gap.above) && hasBreak(gap.space);
}
