import { contentStart, lineEnd, lineStart, trimRange, type Range } from '../../text/lines';
import type { Outline } from './blocks';

/**
 * The text around a range, up to the nearest headings, lists, tables and blocks of code outside it. Within a block of
 * code or of HTML, that is the text between the block's first and last line.
 */
export function proseAround(text: string, { blocks, fixed }: Outline, range: Range): Range {
  const edgeLines = fixed.flatMap(({ start, end }) => [
    { start, end: lineEnd(text, start) },
    { start: lineStart(text, end), end },
  ]);
  let [start, end] = [contentStart(text), text.length];
  for (const block of [...blocks, ...edgeLines]) {
    const content = trimRange(text, block);
    if (content.end <= range.start) start = Math.max(start, lineEnd(text, content.end));
    else if (content.start >= range.end) end = Math.min(end, lineStart(text, content.start));
  }
  return { start, end };
}
