// Finds the comments that mark a list, by their look alone. Readers use this to leave them in place when items move.
import { afterBreak, lineEnd, lineStart, type Range } from './lines';
import { spansOf, type Spans } from './spans';

/** A line that holds a marker, without its line ending. */
export interface MarkerLine extends Range {
  /** keep-sorted has a `start` and an `end`. Collate's own marker has `steps`. */
  readonly kind: 'start' | 'end' | 'steps';
  /** Nothing but the comment is on the line. */
  readonly isAlone: boolean;
}

const WORDS = ['keep-sorted ', 'collate:'];
const COMMENT_MARK = String.raw`(?:#+|\/\/[/!]*|\{?\/\*+|<!--|--(?:\[\[)?|;+|%+|\(\*|<#|(?<=[ \t])\*|^[ \t]*['!](?= ))`;
/** Each of those marks holds one of these. Most data has none, which takes far less time to see than a missing word. */
const MARK_PARTS = ['#', '//', '*', '--', ';', '%', "' ", '! '];
/** How the name of each step that a marker may have begins. This tells a marker from a setting such as `collate: C`. */
const STEP = 'sort|reverse|move|unique|occurring|filter|first|last|slice|pick|top|recipe|remove';
const MARKER = new RegExp(String.raw`${COMMENT_MARK}[ \t]*(?:keep-sorted (start|end)\b|collate:[ \t]*(?:${STEP}))`);

const CODE_AFTER_COMMENT = /(?:\/\*.*\*\/\}?|<!--.*-->)[ \t]*[^\s}]/;

/**
 * Finds the markers in a range, in order. A `collate:` marker after code on its line is skipped, since it moves with
 * that code.
 */
export function findMarkerLines(text: string, { start, end }: Range): MarkerLine[] {
  const part = text.slice(start, end);
  if (!MARK_PARTS.some((mark) => part.includes(mark))) return [];
  const lines = new Map<number, MarkerLine>();
  for (const word of WORDS) {
    for (let at = part.indexOf(word); at >= 0; at = part.indexOf(word, lineEnd(part, at))) {
      const line = { start: start + lineStart(part, at), end: start + lineEnd(part, at) };
      const match = MARKER.exec(text.slice(line.start, line.end));
      if (!match) continue;
      const kind = (match.at(1) ?? 'steps') as MarkerLine['kind'];
      const before = text.slice(lineStart(text, line.start), line.start + match.index);
      const isAlone = before.trim() === '' && !CODE_AFTER_COMMENT.test(text.slice(line.start, line.end));
      if (isAlone || kind !== 'steps') lines.set(line.start, { ...line, kind, isAlone });
    }
  }
  return [...lines.values()].sort((a, b) => a.start - b.start);
}

/** The reader and the engine both ask about the same items, and a search of a large text takes time. */
const searchedItems = new WeakMap<object, MarkerLine[]>();

/** The markers from the first of some items to the end of the last one's line. */
export function markerLinesAmong(text: string, { starts, ends }: Record<keyof Spans, ArrayLike<number>>): MarkerLine[] {
  if (starts.length === 0) return [];
  const last = ends[ends.length - 1];
  // In a list on one line, all that follows could be searched once for each of very many lists.
  const end = last + lineEnd(text.slice(last, last + 200), 0);
  const markers = searchedItems.get(starts) ?? findMarkerLines(text, { start: starts[0], end });
  searchedItems.set(starts, markers);
  return markers;
}

/** Where the comment ends that a marker is in. A block comment may run on past the marker's line. */
function commentEnd(text: string, marker: Range): number {
  const head = text.slice(0, marker.end);
  const [, closer] =
    [
      ['/*', '*/'],
      ['<!--', '-->'],
    ].find(([open, close]) => head.lastIndexOf(open) > head.lastIndexOf(close) && text.includes(close, marker.end)) ??
    [];
  return closer ? lineEnd(text, text.indexOf(closer, marker.end)) : marker.end;
}

/** Whether the text from a marker to the item below it has a blank line. */
export function isApart(between: string): boolean {
  return /\n[ \t]*\r?\n/.test(between);
}

/**
 * How many characters of the comments above an item stay in place when it moves: everything up to the last marker, and
 * the white space after it. A marker for a list inside the item, such as one above `hosts:`, moves with the item
 * instead. `opensList` tells whether the item has such a list.
 */
export function lengthThatStays(above: string, opensList: () => boolean): number {
  if (above.length < WORDS[1].length) return 0;
  const ends = findMarkerLines(above, { start: 0, end: above.length }).flatMap((marker) => {
    const end = commentEnd(above, marker);
    return marker.isAlone && (marker.kind !== 'steps' || isApart(above.slice(end)) || !opensList()) ? [end] : [];
  });
  return ends.length === 0 ? 0 : above.length - above.slice(ends[ends.length - 1]).trimStart().length;
}

/** Items of plain text without the markers that they start or end with. An item that is only a marker is left out. */
export function withoutMarkerLines(text: string, spans: Spans): Spans {
  const { starts, ends } = spans;
  const markers = markerLinesAmong(text, spans).filter(({ isAlone }) => isAlone);
  if (markers.length === 0) return spans;
  const byStart = new Map(markers.map((marker) => [marker.start, marker]));
  const byEnd = new Map(markers.map((marker) => [marker.end, marker]));
  const items: Range[] = [];
  for (let row = 0; row < starts.length; row++) {
    let [start, end] = [starts[row], ends[row]];
    for (let first = byStart.get(start); first && start <= end; first = byStart.get(start))
      start = afterBreak(text, first.end);
    for (let last = byEnd.get(end); last && start <= end; last = byEnd.get(end))
      end = last.start - (text.startsWith('\r\n', last.start - 2) ? 2 : 1);
    if (start <= end) items.push({ start, end });
  }
  return spansOf(items);
}
