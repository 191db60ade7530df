import type { Range } from '../../text/lines';

/** Replaces a range of the source. */
export interface Edit extends Range {
  readonly text: string;
}

const CHUNK = 4096;

/** How many characters in a row match, up to `limit`. Long chunks are compared first, and then single characters. */
function matchingLength(limit: number, matches: (from: number, to: number) => boolean): number {
  let length = 0;
  for (const step of [CHUNK, 1]) {
    while (length + step <= limit && matches(length, length + step)) length += step;
  }
  return length;
}

/** An editor cannot place an edit inside a CRLF or a surrogate pair. */
function splitsPair(text: string, offset: number): boolean {
  return /^(?:\r\n|[\ud800-\udbff][\udc00-\udfff])$/.test(text.slice(Math.max(0, offset - 1), offset + 1));
}

/**
 * Shrinks an edit to the part that differs from the source, or gives nothing if none does. Small edits keep the editor
 * quick.
 */
export function trimEdit(source: string, { start, end, text }: Edit): Edit | undefined {
  const old = source.slice(start, end);
  if (old === text) return undefined;
  const shorter = Math.min(old.length, text.length);
  let head = matchingLength(shorter, (from, to) => old.slice(from, to) === text.slice(from, to));
  if (splitsPair(old, head) || splitsPair(text, head)) head--;
  let tail = matchingLength(
    shorter - head,
    (from, to) => old.slice(old.length - to, old.length - from) === text.slice(text.length - to, text.length - from),
  );
  if (splitsPair(old, old.length - tail) || splitsPair(text, text.length - tail)) tail--;
  return { start: start + head, end: end - tail, text: text.slice(head, text.length - tail) };
}

/** Applies edits that are in order and do not overlap. */
export function applyEdits(source: string, edits: readonly Edit[]): string {
  let result = '';
  let at = 0;
  for (const { start, end, text } of edits) {
    result += source.slice(at, start) + text;
    at = end;
  }
  return result + source.slice(at);
}
