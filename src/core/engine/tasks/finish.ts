// The end of every run of steps: the results are written for the place that they go to.
import { formatById, formats, reportFormat } from '../../formats';
import { lineEndingOf } from '../../text/lines';
import { findMarkerLines } from '../../text/markerLines';
import { findMergeConflict } from '../../text/mergeConflict';
import { evaluate, reportOf, type Evaluation, type Report } from '../run/evaluate';
import { givesAnswer } from '../run/expectations';
import { checkNotExtracted, parseRequest, type Request } from '../run/request';
import type { Result } from '../run/result';
import type { writeInPlace } from '../write/inPlace';
import { fileTypeFor, formatFor, isWrittenByCollection, reportText } from '../write/print';
import { writeInRounds } from '../write/rounds';
import { writeStandalone, type StandaloneText } from '../write/standalone';

/**
 * Where the results go.
 * - `source`: in the place of their items.
 * - `script`: to the caller of `run()`, in the place of their items too.
 * - `file`: the source with the results in place if they belong there and are in its format, and otherwise alone.
 * - `clipboard`: alone, as data.
 * - `document`: alone, to be read. They are traced to the source, and an operation that has a report gives that.
 */
export type ResultDestination = 'source' | 'script' | 'file' | 'clipboard' | 'document';

interface Ending extends ReturnType<typeof writeInPlace> {
  readonly report: Report;
  /** Set if the results were written alone. There are no edits then. */
  readonly standalone?: StandaloneText;
}

function keepsFormat(result: Result): boolean {
  const { collection } = result.target;
  if (result.conversion) {
    const own = collection.writer.fileType ?? formatById(collection.format).fileType;
    return result.conversion.to === collection.format && fileTypeFor(result).extension === own.extension;
  }
  return (
    isWrittenByCollection(result, 'source') ||
    collection.writer.printInPlace !== undefined ||
    formatFor(result, 'source').id === collection.format
  );
}

/** Evaluates a request for a destination, which decides whether the lists of a path are taken as one. */
export function evaluateFor(request: Request, destination: ResultDestination): Evaluation {
  const isInPlace = destination === 'source';
  const job = parseRequest(request);
  if (isInPlace) checkNotExtracted(job.document);
  if (destination !== 'script' && destination !== 'file') return evaluate({ ...job, joinsLists: !isInPlace });
  const isAnswer = request.output !== 'replace' && job.steps.some(givesAnswer);
  return evaluate({ ...job, joinsLists: isAnswer || job.document.extract === true });
}

function staysInPlace({ job, results, lists }: Evaluation, destination: ResultDestination): boolean {
  if (job.document.extract || (lists && job.joinsLists)) return false;
  if (destination !== 'file') return destination === 'source' || destination === 'script';
  if (lists ?? !job.intent.leavesSource) return results.every(keepsFormat);
  const { text, isPlainText } = results[0].target.collection;
  // An answer about lines, such as their counts, is no place for the markers among them, and resolves no conflict.
  const hasMarks = (): boolean =>
    findMarkerLines(text, { start: 0, end: text.length }).length > 0 || !!findMergeConflict(text);
  if (job.intent.takesEveryLine && isPlainText && hasMarks()) return false;
  return job.selections.length === 0 && isWrittenByCollection(results[0], 'newDocument');
}

function writeAlone(evaluation: Evaluation, destination: ResultDestination): StandaloneText {
  const { source } = evaluation.job;
  const isRead = destination === 'document';
  const reports = isRead ? evaluation.results.flatMap((result) => reportText(result, source) ?? []) : [];
  if (reports.length > 0) return { ...reportFormat.fileType, text: reports.join('\n'), written: [] };
  const alone = writeStandalone(evaluation.results, evaluation, { isTraced: isRead });
  if (destination === 'file' || destination === 'script')
    return /[^\r\n]/.test(alone.text.slice(-1)) ? { ...alone, text: alone.text + lineEndingOf(source.text) } : alone;
  const format = formats.find(({ fileType }) => fileType.extension === alone.extension);
  return { ...alone, ...format?.fileTypeForSource?.(source) };
}

export function finish(evaluation: Evaluation, destination: 'clipboard' | 'document'): Required<Ending>;
export function finish(evaluation: Evaluation, destination: ResultDestination): Ending;
export function finish(evaluation: Evaluation, destination: ResultDestination): Ending {
  const { summary = evaluation.summary, ...written } = staysInPlace(evaluation, destination)
    ? writeInRounds(evaluation)
    : { summary: undefined, edits: [], ranges: [], warnings: [], standalone: writeAlone(evaluation, destination) };
  // The report comes last, because writing adds notes.
  return { ...written, report: reportOf({ ...evaluation, summary }) };
}
