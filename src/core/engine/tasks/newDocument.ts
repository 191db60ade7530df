import type { FileType } from '../../model/collection';
import { memberOf } from '../../model/field';
import { childrenOf } from '../../model/value';
import type { Range } from '../../text/lines';
import type { Report } from '../run/evaluate';
import { writtenBarField, type Result } from '../run/result';
import type { Request } from '../run/request';
import type { WrittenResult } from '../write/standalone';
import { traceOf, type Trace } from '../write/trace';
import { evaluateFor, finish } from './finish';

/** A bar to draw beside an item of the result, such as a count. `offset` is where the item starts in the text. */
export interface Bar {
  readonly offset: number;
  readonly amount: number;
}

const MAX_BARS = 2000;

function barsOf(written: readonly WrittenResult[]): Bar[] {
  return written.flatMap(({ result, out, offset }) => {
    const [{ list }, barField] = [result, writtenBarField(result)];
    if (barField === undefined) return [];
    return Array.from({ length: Math.min(list.length, MAX_BARS) }, (_, at) => ({
      offset: offset + out.itemStarts[at],
      amount: Number(
        (memberOf(list.value(at), barField)?.text ?? childrenOf(list.value(at)).at(-1)?.text)?.replace(',', '.'),
      ),
    })).filter(({ amount }) => Number.isFinite(amount));
  });
}

export interface NewDocument extends Report, FileType {
  readonly text: string;
  /** The result in words, for an operation that answers a question. */
  readonly sentence?: string;
  /** Where in the source the items are that the operation found. */
  readonly matches: readonly Range[];
  readonly trace?: Trace;
  readonly bars: readonly Bar[];
}

function matchRanges({ target: { collection }, presentation }: Result): Range[] {
  const origins = presentation?.matches?.origins().filter((origin) => origin.collection === collection) ?? [];
  return origins.map(({ row }) => ({ start: collection.starts[row], end: collection.ends[row] }));
}

/**
 * The result as a text of its own. With `isForDisplay` it will be shown in an editor, not pasted or saved as data. It
 * then comes with links to the source and with bars, and an operation that has a report gives that instead of its data.
 */
export function computeDocument(request: Request, { isForDisplay = false } = {}): NewDocument {
  const destination = isForDisplay ? 'document' : 'clipboard';
  const evaluation = evaluateFor(request, destination);
  const { results, others } = evaluation;
  const { report, standalone } = finish(evaluation, destination);
  const { written, ...content } = standalone;
  return {
    ...report,
    ...content,
    trace: isForDisplay ? traceOf(written, others) : undefined,
    bars: isForDisplay ? barsOf(written) : [],
    sentence: results.flatMap(({ presentation }) => presentation?.sentence ?? []).join(' ') || undefined,
    matches: results.flatMap(matchRanges),
  };
}
