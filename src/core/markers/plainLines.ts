import { CollateError } from '../errors';
import type { CommentAt } from '../finders/comments';
import type { Document } from '../formats/format';
import { afterBreak, indentAt, lineEnd, lineStart, type Range } from '../text/lines';
import type { Marker, Spot } from './findMarkers';
import { noListAfterMarker } from './markedList';

/**
 * The lines that a marker means where the text has no lists of its own. They end before a blank line, a comment or a
 * line with less indentation. Where blank lines lie between the items, they end only before the next marker.
 */
export function plainLinesAt(document: Document, spot: Spot, commentAt: CommentAt, markers: readonly Marker[]): Range {
  const { text, items, eachGroup } = document;
  const start = lineStart(text, spot.offset);
  if (spot.offset >= text.length || text.slice(start, spot.offset).trim() !== '') throw noListAfterMarker();
  const crossesBlankLines = eachGroup === true || items === 'paragraph' || typeof items === 'object';
  const limit = markers.find(({ comment }) => comment.start > spot.offset)?.headStart ?? text.length;
  let end = lineEnd(text, start);
  for (let at = afterBreak(text, end); at < text.length; at = afterBreak(text, lineEnd(text, at))) {
    const content = at + indentAt(text, at).length;
    const isBlank = content === lineEnd(text, at);
    if (content >= limit || (!crossesBlankLines && (isBlank || commentAt(content)))) break;
    if (isBlank) continue;
    if (content - at < spot.offset - start) break;
    end = lineEnd(text, at);
  }
  return { start, end };
}

/** Lines of code move with their commas and backslashes, so the last must end as the last did. */
export function checkLastSeparator(before: string, after: string): void {
  const [old, now] = [before, after].map((lines) => /[,\\]?$/.exec(lines.trimEnd().slice(-1))?.[0]);
  if (old !== now)
    throw new CollateError(
      'As plain lines, these cannot be fixed without breaking the code, because only some end with a comma or a backslash. End them all alike.',
    );
}
