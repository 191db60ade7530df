import { fallbackFormat, formatById, printableFormats, reportFormat } from '../../formats';
import type { PrintableFormat } from '../../formats/format';
import type { Destination, FileType, Target } from '../../model/collection';
import type { Notes } from '../../model/notes';
import type { Output, Style } from '../../model/output';
import { lineEndingOf, type Range } from '../../text/lines';
import { withTypedCells } from '../../types/typedCells';
import { writtenBarField, type Result } from '../run/result';
import { rowsIn } from '../run/targets';

/** Records that get bars need a line each, even if the source is all on one. */
function needsLinesForBars(result: Result): boolean {
  return writtenBarField(result) !== undefined && result.target.collection.writer.style?.unit === '';
}

/** Whether the collection that a result came from can write it, keeping its layout and comments. */
export function isWrittenByCollection(result: Result, destination: Destination): boolean {
  const { target, list, conversion } = result;
  return (
    !conversion &&
    target.collection.writer.canWrite(list, destination) &&
    !(destination === 'newDocument' && needsLinesForBars(result))
  );
}

/**
 * The format of a result that its collection cannot write. It is the one that `convert` asked for, or else that of the
 * source if the result has a form there, or else the fallback.
 */
export function formatFor({ target, list, conversion }: Result, destination: Destination): PrintableFormat {
  const format = printableFormats.find(({ id }) => id === (conversion?.to ?? target.collection.format));
  return format && (conversion || format.hasFormFor?.(list, destination)) ? format : fallbackFormat;
}

export function fileTypeFor(result: Result): FileType {
  const { collection } = result.target;
  if (isWrittenByCollection(result, 'newDocument'))
    return collection.writer.fileType ?? formatById(collection.format).fileType;
  const format = formatFor(result, 'newDocument');
  return (result.conversion && format.fileTypeForConversion?.(result.conversion)) ?? format.fileType;
}

function styleFor(result: Result, destination: Destination): Style {
  const { collection, rows } = result.target;
  const { format, text } = collection;
  const { style } = collection.writer;
  if (
    !style ||
    (destination === 'newDocument' && (!formatById(format).keepsLayoutInNewDocument || needsLinesForBars(result)))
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
  if (collection.writer.printInPlace && destination === 'source' && !conversion)
    return collection.writer.printInPlace(out, list, style, { note });
  const format = formatFor(result, destination);
  // A table's result that only JSON can hold gets the types that `convert` would have given it.
  const isFallback = !conversion && format.id !== target.collection.format;
  format.print(out, isFallback ? withTypedCells(list, { note }) : list, style, { ...conversion, note });
}

/** The comments that stand above or after the items of a target. */
function commentsOfItems(target: Target): string[] {
  const { collection } = target;
  if (!collection.comments) return [];
  const found: string[] = [];
  for (const row of rowsIn(target)) {
    const comments = collection.comments(row);
    if (comments) found.push(comments.above, comments.after);
  }
  return found.filter((comment) => comment !== '');
}

/** Tells the user if `out` lacks a comment of the target's items, or another one in `range`, the text that it stands for. */
export function noteLostComments(target: Target, range: Range, out: Output, { note }: Notes): void {
  const comments = [...(target.collection.writer.commentsIn?.(range) ?? []), ...commentsOfItems(target)];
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
