export const TAB = 9;
export const LF = 10;
export const CR = 13;
export const SPACE = 32;

export interface Range {
  readonly start: number;
  readonly end: number;
}

export function isBreak(code: number): boolean {
  return code === LF || code === CR;
}

/** The offset after the line ending that starts at `end`. */
export function afterBreak(text: string, end: number): number {
  return end + (text.charCodeAt(end) === CR && text.charCodeAt(end + 1) === LF ? 2 : 1);
}

export function hasBreak(text: string): boolean {
  return text.includes('\n') || text.includes('\r');
}

/** Where the content starts: after the byte-order mark, if there is one. */
export function contentStart(text: string): number {
  return text.startsWith('\ufeff') ? 1 : 0;
}

const LONG_LINE = 1000;

/** A part of the last long line, from its start. Minified text may have many thousands of lists on one line. */
const longLine = { text: '', start: 0, end: 0 };

function scanToLineStart(text: string, offset: number, limit: number): number {
  let at = offset;
  while (at > limit && !isBreak(text.charCodeAt(at - 1))) at--;
  return at;
}

export function lineStart(text: string, offset: number): number {
  const first = contentStart(text);
  const isAfterKnown = offset - longLine.start > LONG_LINE && longLine.text === text;
  const known = isAfterKnown ? Math.min(longLine.end, offset) : first;
  const reached = scanToLineStart(text, offset, known);
  const start = isAfterKnown && reached === known ? longLine.start : reached;
  if (offset - start > LONG_LINE) Object.assign(longLine, { text, start, end: offset });
  return start;
}

export function lineEnd(text: string, offset: number): number {
  let at = offset;
  while (at < text.length && !isBreak(text.charCodeAt(at))) at++;
  return at;
}

/** The white space that starts the line holding `offset`. */
export function indentAt(text: string, offset: number): string {
  const start = lineStart(text, offset);
  let end = start;
  while (text.charCodeAt(end) === SPACE || text.charCodeAt(end) === TAB) end++;
  return text.slice(start, end);
}

export function lineAndColumn(text: string, offset: number): { line: number; column: number } {
  let line = 1;
  for (let at = 0; at < offset; at++) {
    const code = text.charCodeAt(at);
    if (code === LF || (code === CR && text.charCodeAt(at + 1) !== LF)) line++;
  }
  return { line, column: offset - lineStart(text, offset) + 1 };
}

/** The last text whose first line was long. */
const lastEnding = { text: '', ending: '\n' };

/** The first line ending in the text, which new lines follow. */
export function lineEndingOf(text: string): string {
  if (text.length > LONG_LINE && text === lastEnding.text) return lastEnding.ending;
  const feed = text.indexOf('\n');
  const firstLine = feed < 0 ? text : text.slice(0, feed);
  const found = firstLine.indexOf('\r');
  let ending = '\n';
  if (found >= 0) ending = found === feed - 1 ? '\r\n' : '\r';
  if (firstLine.length > LONG_LINE) Object.assign(lastEnding, { text, ending });
  return ending;
}

/** Lets go of the texts whose long lines were remembered. */
export function forgetLongLines(): void {
  longLine.text = lastEnding.text = '';
}

/** The range without the white space at its ends. */
export function trimRange(text: string, { start, end }: Range): Range {
  const part = text.slice(start, end);
  const trimmedStart = end - part.trimStart().length;
  return { start: trimmedStart, end: Math.max(trimmedStart, start + part.trimEnd().length) };
}

/** The lines that a range touches, without the line ending after the last. */
export function wholeLines(text: string, { start, end }: Range): Range {
  return { start: lineStart(text, start), end: lineEnd(text, end) };
}

export function contains(outer: Range, inner: Range): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

export function overlaps(a: Range, b: Range): boolean {
  return a.start < b.end && a.end > b.start;
}

export function overlapping<T extends Range>(ranges: readonly T[], other: Range): T[] {
  return ranges.filter((range) => overlaps(range, other));
}

/** From the start of the first range to the end of the last. */
export function rangeOfAll(ranges: readonly Range[]): Range {
  return { start: ranges[0].start, end: ranges[ranges.length - 1].end };
}
