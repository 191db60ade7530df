import { fallbackFormat, formatById, printableFormats, reportFormat } from '../../formats';
import type { PrintableFormat } from '../../formats/format';
import type { Collection, Destination, FileType } from '../../model/collection';
import type { Notes } from '../../model/notes';
import type { Output, Style } from '../../model/output';
import { lineEndingOf, type Range } from '../../text/lines';
import { withTypedCells } from '../../types/typedCells';
import type { Result } from '../run/evaluate';

/** Records that get bars need a line each, even if the source is all on one. */
function isCrampedChart({ target: { collection }, list }: Result): boolean {
  return list.source.barField !== undefined && collection.style?.unit === '';
}

/** Whether the result's own collection writes it. */
export function isWrittenByCollection({ target, list, conversion }: Result, destination: Destination): boolean {
  return (
    !conversion &&
    target.collection.canWrite(list, destination) &&
    !(destination === 'newDocument' && isCrampedChart({ target, list }))
  );
}

/** The format of a result that is not held: the one asked for, else the source's if it has a natural form there. */
export function formatFor({ target, list, conversion }: Result, destination: Destination): PrintableFormat {
  const format = printableFormats.find(({ id }) => id === (conversion?.to ?? target.collection.format));
  return format && (conversion || format.hasFormFor?.(list, destination)) ? format : fallbackFormat;
}

export function fileTypeFor(result: Result): FileType {
  const { collection } = result.target;
  if (isWrittenByCollection(result, 'newDocument'))
    return collection.fileType ?? formatById(collection.format).fileType;
  const format = formatFor(result, 'newDocument');
  return (result.conversion && format.fileTypeForConversion?.(result.conversion)) ?? format.fileType;
}

function styleFor(result: Result, destination: Destination): Style {
  const { collection, rows } = result.target;
  const { style, format, text } = collection;
  if (
    !style ||
    (destination === 'newDocument' && (!formatById(format).keepsLayoutInNewDocument || isCrampedChart(result)))
  )
    return { eol: lineEndingOf(text), indent: '', unit: '  ', space: ' ' };
  if (destination === 'newDocument') return { ...style, indent: '' };
  return rows ? { ...style, indent: style.indent + style.unit } : style;
}

/** Writes a result from scratch, in the manner of the text that it came from. */
export function printResult(out: Output, result: Result, destination: Destination, { note }: Notes): void {
  const { list, conversion, target } = result;
  const { collection } = target;
  const style = styleFor(result, destination);
  // Between brackets in code or YAML, the items keep their own spelling.
  if (collection.printInPlace && destination === 'source' && !conversion)
    return collection.printInPlace(out, list, style, { note });
  const format = formatFor(result, destination);
  // A table's result that only JSON can hold gets the types that `convert` would have given it.
  const isFallback = !conversion && format.id !== target.collection.format;
  format.print(out, isFallback ? withTypedCells(list, { note }) : list, style, { ...conversion, note });
}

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

/** The text of the report that the last step made, if it made one. */
export function reportText({ presentation }: Result, { fileName }: { fileName?: string }): string | undefined {
  return presentation?.report && reportFormat.print(presentation.report(fileName ?? 'this list'));
}
