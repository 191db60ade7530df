import type { Report } from '../run/evaluate';
import { performTask } from '../run/prepare';
import type { Request } from '../run/request';
import { applyEdits } from '../write/edits';
import { evaluateFor, finish, type ResultDestination } from './finish';

export interface ResultText extends Report {
  readonly text: string;
  /** Set if the text is the result alone, and not the source with the result in its place. */
  readonly extension?: string;
  /** The id of the format in which the items were read. */
  readonly format: string;
  /** The items were found without regard to any syntax: they are lines, other pieces of plain text, or delimited rows. */
  readonly isReadAsText: boolean;
  /** How the new order may change what the text means. These are not among the notes. */
  readonly warnings: string[];
}

/** The whole text that a destination gets. */
export function computeText(request: Request, destination: ResultDestination): ResultText {
  const evaluation = evaluateFor(request, destination);
  const { format, isPlainText = false } = evaluation.results[0].target.collection;
  const isReadAsText = !evaluation.job.document.region && (isPlainText || format === 'csv');
  const { report, edits, warnings, standalone } = finish(evaluation, destination);
  const text = standalone?.text ?? applyEdits(request.text, edits);
  return { ...report, text, extension: standalone?.extension, format, isReadAsText, warnings };
}

export interface RunResult extends Omit<Report, 'origin'> {
  /** The whole text, with the result in the place of the items. With `extract`, or an answer about the lists of a `path`, only the result. */
  readonly text: string;
  /** Those of the notes that say how the new order may change what the text means. */
  readonly warnings: string[];
}

/**
 * Runs steps on the collection that the selections point at, or on the whole text.
 * Bad input or options throw a `CollateError` that names the cause, and the line and column where there is one.
 */
export function run(request: Request): RunResult {
  const { summary, description, title, notes, text, warnings } = performTask(() => computeText(request, 'script'));
  const named = title === undefined ? {} : { title };
  return { summary, description, ...named, notes: [...notes, ...warnings], text, warnings };
}
