import { formats } from '../formats';
import type { Range } from '../text/lines';
import { writeAlone } from './alone';
import { trimEdit, type Edit } from './edits';
import { evaluate, type Evaluation } from './evaluate';
import { writeInPlace } from './inPlace';
import { parseRequest, type Request } from './request';

export interface Report {
  /** What happened, such as "Removed 12 duplicates, 88 left". */
  readonly summary: string;
  readonly notes: readonly string[];
}

export interface Changes extends Report {
  /** In order, and trimmed to what differs. None if the text stays as it is. */
  readonly edits: readonly Edit[];
  /** Where the results are once the edits are made. */
  readonly ranges: readonly Range[];
}

export interface NewDocument extends Report {
  readonly text: string;
  readonly languageId: string;
  readonly extension: string;
}

function reportOf({ summary, notes }: Evaluation): Report {
  return { summary, notes };
}

export function computeChanges(request: Request): Changes {
  const job = parseRequest(request);
  const evaluation = evaluate(job);
  const { edits, ranges } = writeInPlace(job.document, evaluation.results);
  return { ...reportOf(evaluation), edits: edits.flatMap((edit) => trimEdit(request.text, edit) ?? []), ranges };
}

export function computeDocument(request: Request): NewDocument {
  const evaluation = evaluate(parseRequest(request));
  const { text, format } = writeAlone(evaluation.results);
  const { languageId, extension } = formats[format];
  // Comments would be flagged as errors in plain JSON.
  const allowsComments = format === 'json' && (request.languageId === 'jsonc' || request.fileName?.endsWith('.jsonc'));
  return allowsComments
    ? { ...reportOf(evaluation), text, languageId: 'jsonc', extension: 'jsonc' }
    : { ...reportOf(evaluation), text, languageId, extension };
}
