import { IndexBuffer } from '../../algorithms/indexes';
import { CR, LF, SPACE } from '../../text/lines';

export interface Spans {
  readonly starts: Uint32Array;
  readonly ends: Uint32Array;
}

/** The lines from `start` on, without their endings. A final line ending starts no new line. */
export function scanLines(text: string, start: number): Spans {
  const starts = new IndexBuffer();
  const ends = new IndexBuffer();
  const next = (character: string, from: number): number => {
    const found = text.indexOf(character, from);
    return found < 0 ? text.length : found;
  };
  let nextFeed = -1;
  let nextReturn = -1;
  for (let at = start; at < text.length;) {
    if (nextFeed < at) nextFeed = next('\n', at);
    if (nextReturn < at) nextReturn = next('\r', at);
    const end = Math.min(nextFeed, nextReturn);
    starts.push(at);
    ends.push(end);
    at = end + (text.charCodeAt(end) === CR && text.charCodeAt(end + 1) === LF ? 2 : 1);
  }
  return { starts: starts.toArray(), ends: ends.toArray() };
}

/** The spans that hold more than spaces. Whatever lies between them then counts as their separator. */
export function withoutBlanks(text: string, spans: Spans, blank = /^\s*$/): Spans {
  const isItem = (_: number, row: number): boolean => {
    const [start, end] = [spans.starts[row], spans.ends[row]];
    return (end > start && text.charCodeAt(start) > SPACE) || !blank.test(text.slice(start, end));
  };
  if (spans.starts.every(isItem)) return spans;
  return { starts: spans.starts.filter(isItem), ends: spans.ends.filter(isItem) };
}
