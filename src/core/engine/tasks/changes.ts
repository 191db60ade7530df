import type { Range } from '../../text/lines';
import type { Report } from '../run/evaluate';
import type { Request } from '../run/request';
import { trimEdit, type Edit } from '../write/edits';
import { evaluateFor, finish } from './finish';

export interface Changes extends Report {
  /** In order, and trimmed to what differs. None if the text stays as it is. */
  readonly edits: readonly Edit[];
  /** Where the results are once the edits are made. */
  readonly ranges: readonly Range[];
  /** How the new order may change what the text means. These are not among the notes. */
  readonly warnings: readonly string[];
}

export function computeChanges(request: Request): Changes {
  const { report, edits, ranges, warnings } = finish(evaluateFor(request, 'source'), 'source');
  return { ...report, edits: edits.flatMap((edit) => trimEdit(request.text, edit) ?? []), ranges, warnings };
}
