import { reportFormat } from '../../formats';
import { commentMarkOf } from '../../formats/detect';
import { sizeOf } from '../../model/collection';
import type { Range } from '../../text/lines';
import { formatCount, plural } from '../../text/phrases';
import { evaluate } from '../run/evaluate';
import type { Result } from '../run/result';
import { targetRangesOf } from '../run/targetRanges';
import { parseRequest, type Request } from '../run/request';
import { reportText } from '../write/print';
import { writeStandalone } from '../write/standalone';
import { headOf } from './previewHead';

// The editor is slow to show long texts, and a preview changes with every key.
const MAX_LINES = 1000;
const MAX_CHARACTERS = 60_000;

export interface Preview {
  /** Such as "1,204 → 87 items". */
  readonly counts: string;
  readonly notes: readonly string[];
  readonly text: string;
  readonly languageId: string;
  /** What starts a line comment in that language, if it has such comments. */
  readonly commentMark?: string;
  /** Where in the source the items are. */
  readonly ranges: readonly Range[];
}

function countsOf(results: readonly Result[]): string {
  const before = results.reduce((sum, { target }) => sum + sizeOf(target), 0);
  const after = results.reduce((sum, { list }) => sum + list.length, 0);
  const groups = results.reduce((sum, { list }) => sum + (list.sections?.length ?? 0), 0);
  return `${formatCount(before)} → ${plural(after, 'item')}${groups > 0 ? ` in ${plural(groups, 'group')}` : ''}`;
}

/** The beginning of a result. Every step runs on the whole list; only the writing is cut short. */
export function computePreview(request: Request): Preview {
  const evaluation = evaluate(parseRequest(request));
  const { results } = evaluation;
  const report = reportText(results[0], request) ?? results[0].presentation?.sentence;
  const shown = results.map((result) => ({ ...result, list: headOf(result.list) }));
  const { text, languageId } =
    report === undefined ? writeStandalone(shown, evaluation) : { text: report, ...reportFormat.fileType };
  const start = text.slice(0, MAX_CHARACTERS).split('\n', MAX_LINES).join('\n');
  const isCut = start.length < text.length || shown.some(({ list }, at) => list !== results[at].list);
  return {
    counts: report === undefined ? countsOf(results) : evaluation.summary,
    notes: [...evaluation.notes, ...(isCut ? ['Only the beginning is shown'] : [])],
    text: start,
    languageId,
    commentMark: commentMarkOf(languageId),
    ranges: targetRangesOf(results),
  };
}
