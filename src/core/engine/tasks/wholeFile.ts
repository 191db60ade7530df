import { formatById } from '../../formats';
import { lineEndingOf } from '../../text/lines';
import { evaluate, reportOf, type Report } from '../run/evaluate';
import { parseRequest, type Request } from '../run/request';
import type { Result } from '../run/result';
import { applyEdits } from '../write/edits';
import { writeInPlace } from '../write/inPlace';
import { fileTypeFor, formatFor, isWrittenByCollection } from '../write/print';
import { writeStandalone } from '../write/standalone';

export interface WholeFile extends Report {
  readonly text: string;
  /** Set if the text is the result alone, and not the source with the result in its place. */
  readonly extension?: string;
  /** The id of the format in which the items were read. */
  readonly format: string;
  /** The items were found without regard to any syntax: they are lines, other pieces of plain text, or delimited rows. */
  readonly isReadAsText: boolean;
  /** How the new order may change what the text means. These are not among the notes. */
  readonly warnings: readonly string[];
}

function keepsFormat(result: Result): boolean {
  const { collection } = result.target;
  if (result.conversion) {
    const own = collection.fileType ?? formatById(collection.format).fileType;
    return result.conversion.to === collection.format && fileTypeFor(result).extension === own.extension;
  }
  return (
    isWrittenByCollection(result, 'source') ||
    collection.printInPlace !== undefined ||
    formatFor(result, 'source').id === collection.format
  );
}

/**
 * The result for a host that has only files. It is the source with the result in its place, unless the result is in
 * another format. A result that does not replace the items keeps what surrounds them only as in `computeFile`.
 */
export function computeWholeFile(request: Request): WholeFile {
  const job = parseRequest(request);
  const evaluation = evaluate(job);
  const { results } = evaluation;
  const { format, isPlainText = false } = results[0].target.collection;
  const reading = { format, isReadAsText: !job.document.region && (isPlainText || format === 'csv') };
  const staysInPlace = job.document.expects?.leavesSource
    ? job.selections.length === 0 && isWrittenByCollection(results[0], 'newDocument')
    : results.every(keepsFormat);
  if (staysInPlace) {
    const { edits, warnings } = writeInPlace(job.document, results, evaluation);
    return { ...reportOf(evaluation), ...reading, text: applyEdits(request.text, edits), warnings };
  }
  const { text, extension } = writeStandalone(results, evaluation);
  const ending = text === '' || /[\r\n]/.test(text.slice(-1)) ? '' : lineEndingOf(request.text);
  return { ...reportOf(evaluation), ...reading, text: text + ending, extension, warnings: [] };
}
