import type { Collection } from '../model/collection';
import type { Notes } from '../model/notes';
import type { Range } from '../text/lines';
import type { Output } from '../text/output';

/** Says so if a range of the source has a comment that the text written for it lacks. */
export function noteLostComments(collection: Collection, range: Range, out: Output, { note }: Notes): void {
  const comments = collection.commentsIn?.(range) ?? [];
  if (comments.length === 0) return;
  const written = out.toString();
  let from = 0;
  const isKept = (comment: string): boolean => {
    // Later lines may be indented anew. Comments mostly keep their order, so the search goes on from the last one.
    const firstLine = comment.split(/[\r\n]/, 1)[0].trimEnd();
    const next = written.indexOf(firstLine, from);
    from = next < 0 ? written.indexOf(firstLine) : next;
    return from >= 0;
  };
  if (!comments.every(isKept)) note('Comments were left out');
}
