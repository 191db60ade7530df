import { lineEndingOf } from '../../text/lines';
import { evaluate, reportOf, type Report } from '../run/evaluate';
import { parseRequest, type Request } from '../run/request';
import { applyEdits } from '../write/edits';
import { writeInPlace } from '../write/inPlace';
import { isWrittenByCollection } from '../write/print';
import { writeStandalone } from '../write/standalone';

export interface FileText extends Report {
  readonly text: string;
  /** Set if the result is in another format than the source. */
  readonly extension?: string;
}

/** The result as a file of its own. If it is in the source's format, all that surrounds the items is kept. */
export function computeFile(request: Request): FileText {
  const job = parseRequest(request);
  const evaluation = evaluate(job);
  const { results } = evaluation;
  if (isWrittenByCollection(results[0], 'newDocument')) {
    const text = applyEdits(request.text, writeInPlace(job.document, results, evaluation).edits);
    return { ...reportOf(evaluation), text };
  }
  const { text, extension } = writeStandalone(results, evaluation);
  return {
    ...reportOf(evaluation),
    text: text + (text.endsWith('\n') ? '' : lineEndingOf(request.text)),
    extension,
  };
}
