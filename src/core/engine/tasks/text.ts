import { evaluate, type Report } from '../run/evaluate';
import { parseRequest, type Request } from '../run/request';
import { applyEdits } from '../write/edits';
import { finish, type ResultDestination } from './finish';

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
  const evaluation = evaluate(parseRequest(request));
  const { format, isPlainText = false } = evaluation.results[0].target.collection;
  const isReadAsText = !evaluation.job.document.region && (isPlainText || format === 'csv');
  const { report, edits, warnings, standalone } = finish(evaluation, destination);
  const text = standalone?.text ?? applyEdits(request.text, edits);
  return { ...report, text, extension: standalone?.extension, format, isReadAsText, warnings };
}
