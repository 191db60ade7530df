import { applyEdits } from './engine/edits';
import { evaluate } from './engine/evaluate';
import { writeInPlace } from './engine/inPlace';
import { parseRequest, type Request } from './engine/request';

export type { Request } from './engine/request';
export { CollateError } from './errors';

export interface RunResult {
  /** The whole text, with the result in the place of the items. */
  readonly text: string;
  /** What a user would want to know, such as "3 items have no price". */
  readonly notes: string[];
  /** What happened, such as "Removed 12 duplicates, 88 left". */
  readonly summary: string;
}

/**
 * Runs steps on the collection that the selections point at, or on the whole text.
 * Bad input or options throw a `CollateError` that names the cause, and the line and column where there is one.
 */
export function run(request: Request): RunResult {
  const job = parseRequest(request);
  const { results, notes, summary } = evaluate(job);
  return { text: applyEdits(request.text, writeInPlace(job.document, results).edits), notes, summary };
}
