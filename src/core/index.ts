import { evaluate, reportOf, type Report } from './engine/run/evaluate';
import { parseRequest, type Request } from './engine/run/request';
import { applyEdits } from './engine/write/edits';
import { writeInPlace } from './engine/write/inPlace';
import { withinLimits } from './errors';

export type { Request } from './engine/run/request';
export { CollateError } from './errors';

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
