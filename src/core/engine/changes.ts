import type { Range } from '../text/lines';
import { trimEdit, type Edit } from './edits';
import { evaluate } from './evaluate';
import { writeInPlace } from './inPlace';
import { reportOf, type Report } from './report';
import { parseRequest, type Request } from './request';

export interface Changes extends Report {
  /** In order, and trimmed to what differs. None if the text stays as it is. */
  readonly edits: readonly Edit[];
  /** Where the results are once the edits are made. */
  readonly ranges: readonly Range[];
}

export function computeChanges(request: Request): Changes {
  const job = parseRequest(request);
  const evaluation = evaluate(job);
  const { edits, ranges } = writeInPlace(job.document, evaluation.results, evaluation);
  return { ...reportOf(evaluation), edits: edits.flatMap((edit) => trimEdit(request.text, edit) ?? []), ranges };
}
