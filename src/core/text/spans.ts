import { countWhile, IndexBuffer, ITEMS_TO_ESTIMATE_BY } from '../algorithms/indexes';
import { afterBreak, SPACE, type Range } from './lines';

export interface Spans {
  readonly starts: Uint32Array;
  readonly ends: Uint32Array;
}

/**
 * Makes a function that finds the next occurrence of a character, or the end of the text. `from` must never decrease,
 * which lets it search each part of the text only once.
 */
export function finder(text: string, character: string): (from: number) => number {
  let next = -1;
  return (from) => {
    if (next < from) next = text.indexOf(character, from);
    return next < 0 ? (next = text.length) : next;
  };
}

/** The lines from `start` on, without their endings; at most `limit` of them. A final line ending starts no new line. */
export function scanLines(text: string, start: number, limit = Infinity): Spans {
  const starts = new IndexBuffer();
  const ends = new IndexBuffer();
  const [nextFeed, nextReturn] = [finder(text, '\n'), finder(text, '\r')];
  for (let at = start; at < text.length && starts.length < limit;) {
    const end = Math.min(nextFeed(at), nextReturn(at));
    starts.push(at);
    ends.push(end);
    if (starts.length === ITEMS_TO_ESTIMATE_BY)
      for (const buffer of [starts, ends]) buffer.expect((end + 1 - start) / (text.length - start));
    at = afterBreak(text, end);
  }
  return { starts: starts.toArray(), ends: ends.toArray() };
}

/** The spans that hold more than spaces. Whatever lies between them then counts as their separator. */
export function withoutBlanks(text: string, spans: Spans, blank = /^\s*$/): Spans {
  const isItem = (_: number, row: number): boolean => {
    const start = spans.starts[row];
    const end = spans.ends[row];
    return (end > start && text.charCodeAt(start) > SPACE) || !blank.test(text.slice(start, end));
  };
  let items = 0;
  while (items < spans.starts.length && isItem(0, items)) items++;
  if (items === spans.starts.length) return spans;
  return { starts: spans.starts.filter(isItem), ends: spans.ends.filter(isItem) };
}

export function spansOf(ranges: readonly Range[]): Spans {
  return { starts: Uint32Array.from(ranges, ({ start }) => start), ends: Uint32Array.from(ranges, ({ end }) => end) };
}

/** The one of some ascending ranges that holds the character at an offset. */
export function rangeAt(ranges: readonly Range[], offset: number): Range | undefined {
  const range = ranges.at(countWhile(ranges, ({ end }) => end <= offset));
  return range && range.start <= offset ? range : undefined;
}
