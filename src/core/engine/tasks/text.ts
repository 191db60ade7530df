import type { Report } from '../run/evaluate';
import type { Request } from '../run/request';
import { applyEdits } from '../write/edits';
import { evaluateRequest, finish, type ResultDestination } from './finish';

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
  const evaluated = evaluateRequest(request);
  const { format, isPlainText = false } = evaluated.evaluation.results[0].target.collection;
  const isReadAsText = !evaluated.job.document.region && (isPlainText || format === 'csv');
  const { report, edits, warnings, standalone } = finish(evaluated, destination);
  const text = standalone?.text ?? applyEdits(request.text, edits);
  return { ...report, text, extension: standalone?.extension, format, isReadAsText, warnings };
}
