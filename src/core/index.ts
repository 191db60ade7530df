import { applyEdits } from './engine/edits';
import { evaluate } from './engine/evaluate';
import { writeInPlace } from './engine/inPlace';
import { reportOf, type Report } from './engine/report';
import { parseRequest, type Request } from './engine/request';
import { withinLimits } from './errors';

export type { Request } from './engine/request';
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
