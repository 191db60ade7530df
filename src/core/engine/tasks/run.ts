import { evaluate, type Report } from '../run/evaluate';
import { performTask } from '../run/prepare';
import { parseRequest, type Request } from '../run/request';
import { applyEdits } from '../write/edits';
import { writeInPlace } from '../write/inPlace';

export interface RunResult extends Omit<Report, 'origin'> {
  /** The whole text, with the result in the place of the items. */
  readonly text: string;
  /** Those of the notes that say how the new order may change what the text means. */
  readonly warnings: string[];
}

/**
 * Runs steps on the collection that the selections point at, or on the whole text.
 * Bad input or options throw a `CollateError` that names the cause, and the line and column where there is one.
 */
export function run(request: Request): RunResult {
  return performTask(() => {
    const job = parseRequest(request);
    const evaluation = evaluate(job);
    const { edits, warnings } = writeInPlace(job.document, evaluation.results, evaluation);
    const { summary, description, title, notes } = evaluation;
    const text = applyEdits(request.text, edits);
    return {
      summary,
      description,
      ...(title !== undefined && { title }),
      notes: [...notes, ...warnings],
      text,
      warnings,
    };
  });
}
