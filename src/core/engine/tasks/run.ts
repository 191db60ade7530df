import { withinLimits } from '../../errors';
import { evaluate, reportOf, type Report } from '../run/evaluate';
import { parseRequest, type Request } from '../run/request';
import { applyEdits } from '../write/edits';
import { writeInPlace } from '../write/inPlace';

export interface RunResult extends Report {
  /** The whole text, with the result in the place of the items. */
  readonly text: string;
}

/**
 * Runs steps on the collection that the selections point at, or on the whole text.
 * Bad input or options throw a `CollateError` that names the cause, and the line and column where there is one.
 */
export function run(request: Request): RunResult {
  return withinLimits(() => {
    const job = parseRequest(request);
    const evaluation = evaluate(job);
    const { edits } = writeInPlace(job.document, evaluation.results, evaluation);
    return { text: applyEdits(request.text, edits), ...reportOf(evaluation) };
  });
}
