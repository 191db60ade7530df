import { formats } from '../formats';
import type { FileType } from '../model/collection';
import type { Range } from '../text/lines';
import { writeAlone } from './alone';
import { trimEdit, type Edit } from './edits';
import { evaluate, type Evaluation, type Result } from './evaluate';
import { writeInPlace } from './inPlace';
import { parseRequest, type Request } from './request';
import { measuresOf, traceOf, type Measure, type Trace } from './trace';

export interface Report {
  /** What happened, such as "Removed 12 duplicates, 88 left". */
  readonly summary: string;
  /** What was detected, such as "CSV, semicolon, header, 1,204 rows". */
  readonly description: string;
  /** What a user would want to know, such as "3 items have no price". */
  readonly notes: string[];
}

export interface Changes extends Report {
  /** In order, and trimmed to what differs. None if the text stays as it is. */
  readonly edits: readonly Edit[];
  /** Where the results are once the edits are made. */
  readonly ranges: readonly Range[];
}

export interface NewDocument extends Report, FileType {
  readonly text: string;
  /** The result in words, for an operation that answers a question. */
  readonly sentence?: string;
  /** Where in the source the items are that the operation found. */
  readonly matches: readonly Range[];
  readonly trace?: Trace;
  readonly measures: readonly Measure[];
}

export function reportOf({ summary, description, notes }: Evaluation): Report {
  return { summary, description, notes: [...notes] };
}

export function computeChanges(request: Request): Changes {
  const job = parseRequest(request);
  const evaluation = evaluate(job);
  const { edits, ranges } = writeInPlace(job.document, evaluation.results, evaluation);
  return { ...reportOf(evaluation), edits: edits.flatMap((edit) => trimEdit(request.text, edit) ?? []), ranges };
}

function matchRanges({ target: { collection }, presentation }: Result): Range[] {
  const origins = presentation?.matches?.origins().filter((origin) => origin.collection === collection) ?? [];
  return origins.map(({ row }) => ({ start: collection.starts[row], end: collection.ends[row] }));
}

/** The result as a text of its own. `isForReading` adds the way back to the source, and gives a report in place of its data. */
export function computeDocument(request: Request, isForReading = false): NewDocument {
  const evaluation = evaluate(parseRequest(request));
  const { results } = evaluation;
  const reports = isForReading
    ? results.flatMap(({ presentation }) => presentation?.report?.(request.fileName ?? 'this list') ?? [])
    : [];
  const { written, ...content } =
    reports.length > 0
      ? { ...formats.markdown.fileType, text: reports.join('\n'), written: [] }
      : writeAlone(results, evaluation, isForReading);
  // Comments would be flagged as errors in plain JSON.
  const hasComments =
    content.extension === 'json' && (request.languageId === 'jsonc' || request.fileName?.endsWith('.jsonc'));
  return {
    ...reportOf(evaluation),
    ...content,
    trace: isForReading ? traceOf(written, evaluation.others) : undefined,
    measures: isForReading ? measuresOf(written) : [],
    ...(hasComments && { languageId: 'jsonc', extension: 'jsonc' }),
    sentence: results.flatMap(({ presentation }) => presentation?.sentence ?? []).join(' ') || undefined,
    matches: results.flatMap(matchRanges),
  };
}
