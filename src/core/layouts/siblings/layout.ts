import { cached } from '../../algorithms/cached';
import { countWhile } from '../../algorithms/indexes';
import { contentStart, hasBreak, lineEnd, lineStart, rangeOfAll, type Range } from '../../text/lines';
import { lengthThatStays } from '../../text/markerLines';
import { rangeAt } from '../../text/spans';
import { hasBlankLine, headedRows } from '../groups/headings';

/**
 * The text around one sibling. Comments belong to the sibling and move with it; all else belongs to the place. In
 *
 *     // Ripe in autumn.
 *     | Pear; // sweet
 *
 * `above` is the first line and the indentation after it, `lead` is "| ", `separator` is ";" and `trail` is " // sweet".
 */
export interface Surroundings {
  readonly above: string;
  readonly lead: string;
  readonly separator: string;
  readonly trail: string;
  /** The white space up to the next sibling, with any comments that belong to neither. It is empty after the last. */
  readonly space: string;
}

/** Siblings that follow each other, with or without separators. The range is all that is rewritten when they move. */
export interface SiblingLayout extends Range {
  /** Each sibling without its separator and the comments around it. */
  readonly bodies: readonly Range[];
  readonly surroundings: readonly Surroundings[];
  /** Where the siblings take whole lines: the indentation before the first, and the line ending after the last. */
  readonly head: string;
  readonly tail: string;
  /** Whether nothing else stands on the first and the last line. */
  readonly takesWholeLines: boolean;
}

/** Where siblings are, as a reader found them. */
export interface SiblingSpans {
  readonly bodies: readonly Range[];
  /** All comments of the text, in order. */
  readonly comments: readonly Range[];
  /** Where a separator before the first sibling starts, and where one after the last ends. */
  readonly extent?: Range;
  /** Comments that start before this offset stay, even right above the first sibling. */
  readonly commentsFrom?: number;
  /** A sort works on each group between blank lines alone, and a comment that heads a group stays at its head. */
  readonly sortsEachGroup?: boolean;
  /** Whether a sibling has a list of its own that a marker above it would mean. None has if this is left out. */
  readonly opensList?: (row: number, slot?: number) => boolean;
}

/** Stands for each character of a comment, so that what a comment says is never taken for a separator. */
const COMMENT = '\0';

/** The length of the comments that end a masked text, with the spaces between and after them. */
function commentsAtEnd(masked: string): number {
  let start = masked.length;
  while (start > 0 && ' \t\0'.includes(masked[start - 1])) start--;
  const first = masked.indexOf(COMMENT, start);
  return first < 0 ? 0 : masked.length - first;
}

/** Reads parts of a text with their comments blanked out. */
class Masker {
  constructor(
    private readonly text: string,
    private readonly comments: readonly Range[],
  ) {}

  masked(start: number, end: number): string {
    let masked = '';
    const first = countWhile(this.comments, (comment) => comment.end <= start);
    for (let at = first; at < this.comments.length && this.comments[at].start < end; at++) {
      masked += this.text.slice(start + masked.length, Math.max(start, this.comments[at].start));
      masked = masked.padEnd(Math.min(end, this.comments[at].end) - start, COMMENT);
    }
    return masked + this.text.slice(start + masked.length, end);
  }

  /** Takes in the comments that stand beside a sibling on its line, with no separator between. */
  widened({ start, end }: Range, before: number, after: number): Range {
    const prefix = commentsAtEnd(this.masked(before, start));
    const suffix = /^[ \t\0]*\0(?=[ \t]*[^\s\0])/.exec(this.masked(end, after))?.[0].length ?? 0;
    return { start: start - prefix, end: end + suffix };
  }

  /** Where the comments start that stand on lines of their own right above an offset, or before it on its line. */
  startOfCommentsAbove(offset: number, limit: number): number {
    let start = offset;
    for (let at = offset; ;) {
      let before = at;
      while (before > 0 && /\s/.test(this.text[before - 1])) before--;
      const comment = rangeAt(this.comments, before - 1);
      if (!comment || comment.start < limit || /\n\s*\n|\r[ \t]*\r/.test(this.text.slice(before, at))) return start;
      at = comment.start;
      if (this.text.slice(lineStart(this.text, at), at).trim() === '') start = at;
    }
  }

  /** Where the comments end that follow an offset, if nothing else is on its line. */
  endOfTrail(offset: number): number | undefined {
    let end = lineEnd(this.text, offset);
    for (let open = rangeAt(this.comments, end); open && open.start < end; open = rangeAt(this.comments, end))
      end = lineEnd(this.text, open.end);
    const rest = this.masked(offset, end);
    return /^[\s\0]*$/.test(rest) ? offset + rest.trimEnd().length : undefined;
  }
}

/** Divides what stands between two siblings. */
function divide(gap: string, masked: string): Surroundings {
  if (!hasBreak(masked)) {
    const separator = gap.trimEnd();
    return { separator, trail: '', space: gap.slice(separator.length), above: '', lead: '' };
  }
  // Each line keeps its ending, so that the lengths add up.
  const lines = masked.split(/(?<=\n|\r(?!\n))/);
  const [first, last] = [lines[0].trimEnd(), hasBreak(masked.slice(-1)) ? '' : (lines.pop() ?? '')];
  const separatorEnd = first.slice(0, first.length - commentsAtEnd(first)).trimEnd().length;
  const above = lines.slice(Math.max(1, lines.findLastIndex((line) => !/^\s*\0[\s\0]*$/.test(line)) + 1)).join('');
  const leadStart = gap.length - last.trimStart().length;
  const aboveStart = above === '' ? leadStart : gap.length - last.length - above.trimStart().length;
  return {
    separator: gap.slice(0, separatorEnd),
    trail: gap.slice(separatorEnd, first.length),
    space: gap.slice(first.length, aboveStart),
    above: gap.slice(aboveStart, leadStart),
    lead: gap.slice(leadStart),
  };
}

export function layOut(text: string, spans: SiblingSpans): SiblingLayout {
  const masker = new Masker(text, spans.comments);
  const bare = spans.bodies;
  const extent = spans.extent ?? rangeOfAll(bare);
  const bodies = bare.map((body, row) =>
    masker.widened(body, row > 0 ? bare[row - 1].end : extent.start, bare.at(row + 1)?.start ?? extent.end),
  );
  const [first, last] = [bodies[0], bodies[bodies.length - 1]];
  // Most gaps hold no comment and are alike, so each of those is divided only once.
  const plainGaps = new Map<string, Surroundings>();
  const gaps = bodies.slice(1).map(({ start }, row) => {
    const gap = text.slice(bodies[row].end, start);
    const masked = masker.masked(bodies[row].end, start);
    return masked === gap ? cached(plainGaps, gap, () => divide(gap, gap)) : divide(gap, masked);
  });
  // Above or after a list on one line, a comment is about the whole line.
  const isOneLine = bodies.length > 1 && gaps.every(({ space }) => !hasBreak(space));
  let aboveStart = isOneLine
    ? extent.start
    : masker.startOfCommentsAbove(extent.start, spans.commentsFrom ?? contentStart(text));
  const lineRest = masker.endOfTrail(extent.end);
  const trailEnd = isOneLine && lineRest !== extent.end ? undefined : lineRest;
  const aboveOf = (row: number): string => (row > 0 ? gaps[row - 1].above : text.slice(aboveStart, extent.start));
  const leaveInPlace = (row: number, length: number): void => {
    if (row === 0) aboveStart += length;
    else if (length > 0) {
      const { space, above } = gaps[row - 1];
      gaps[row - 1] = { ...gaps[row - 1], space: space + above.slice(0, length), above: above.slice(length) };
    }
  };
  const rows = [...bodies.keys()];
  for (const row of rows)
    leaveInPlace(
      row,
      lengthThatStays(aboveOf(row), () => spans.opensList?.(row) ?? false),
    );
  const firsts = rows.filter((row) => row === 0 || hasBlankLine(gaps[row - 1].space));
  for (const row of spans.sortsEachGroup ? headedRows(rows.map(aboveOf), firsts) : [])
    leaveInPlace(row, aboveOf(row).length);
  const opening = { above: text.slice(aboveStart, extent.start), lead: text.slice(extent.start, first.start) };
  const closing = {
    separator: text.slice(last.end, extent.end),
    trail: text.slice(extent.end, trailEnd ?? extent.end),
    space: '',
  };
  const surroundings = bodies.map((_, row) => {
    const { above, lead } = row > 0 ? gaps[row - 1] : opening;
    const { separator, trail, space } = gaps.at(row) ?? closing;
    return { above, lead, separator, trail, space };
  });

  const indentation = text.slice(lineStart(text, aboveStart), aboveStart);
  const takesWholeLines = trailEnd !== undefined && indentation.trim() === '';
  const end = trailEnd ?? extent.end;
  const head = takesWholeLines ? indentation : '';
  const tail = takesWholeLines ? (/^[ \t]*(?:\r\n?|\n)?/.exec(text.slice(end, lineEnd(text, end) + 2))?.[0] ?? '') : '';
  return { start: aboveStart - head.length, end: end + tail.length, bodies, surroundings, head, tail, takesWholeLines };
}

/** A sibling as a reader first finds it, with the separators that it may start and end with. */
export interface Unseparated extends Range {
  /** The sibling without a separator at its start, and that separator. */
  readonly leading?: { readonly mark: string; readonly bodyStart: number };
  readonly trailing?: { readonly mark: string; readonly bodyEnd: number };
}

/**
 * Takes the separators off siblings, so that they stay with the places. With `ifShared` that is done only where one
 * separator stands between every two siblings. Otherwise each keeps its own, as a statement with a semicolon does beside a
 * function without one.
 */
export function withoutSeparators(
  text: string,
  siblings: readonly Unseparated[],
  when: 'always' | 'ifShared' | 'never',
): { bodies: Range[]; extent: Range } {
  const last = siblings[siblings.length - 1];
  const isTakenOff = (marks: readonly (string | undefined)[]): boolean =>
    when === 'always' || (when === 'ifShared' && marks.every((mark) => mark !== undefined && mark === marks[0]));
  const endsInBlock =
    when === 'ifShared' && !last.trailing && text[last.end - 1] === '}' && siblings[0].trailing?.mark === ';';
  const isTrailing = isTakenOff(siblings.slice(0, -1).map(({ trailing }) => trailing?.mark)) && !endsInBlock;
  const isLeading = isTakenOff(siblings.slice(1).map(({ leading }) => leading?.mark));
  const bodies = siblings.map(({ start, end, leading, trailing }, row) => ({
    start: isLeading && leading ? leading.bodyStart : start,
    // The `;` that ends a list with leading separators stays at its end.
    end: trailing && (isTrailing || (isLeading && row === siblings.length - 1)) ? trailing.bodyEnd : end,
  }));
  return { bodies, extent: { start: siblings[0].start, end: last.end } };
}

/** A range of a text without its comments, and with each run of white space as one space. */
export function textWithoutComments(text: string, { start, end }: Range, comments: readonly Range[]): string {
  const first = countWhile(comments, (comment) => comment.start < start);
  let plain = '';
  let from = start;
  for (let at = first; at < comments.length && comments[at].end <= end; from = comments[at++].end)
    plain += `${text.slice(from, comments[at].start)} `;
  return (plain + text.slice(from, end)).replace(/\s{2,}|[^\S ]/g, ' ').trim();
}
