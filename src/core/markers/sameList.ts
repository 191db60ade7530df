// Tells whether an earlier run was on the list that is about to be marked.
import { evaluate } from '../engine/run/evaluate';
import { performTask } from '../engine/run/prepare';
import { parseRequest, type Job, type Request } from '../engine/run/request';
import { attempt } from '../errors';
import { sizeOf, type Target } from '../model/collection';
import { targetToMark } from './markList';

export interface EarlierRun {
  /** Where the run's items are now. */
  readonly earlierSelections?: Request['selections'];
}

/**
 * Identifies a list by its place. The result is the same for a cursor in the list and for a selection of all its items.
 */
function placeOf(target: Target): string {
  const { collection, rows } = target;
  const [first, last] = [rows?.at(0) ?? 0, rows?.at(-1) ?? collection.length - 1];
  return [collection.starts[first] ?? collection.start, collection.ends[last], sizeOf(target)].join();
}

/**
 * Whether the request's selections and the earlier ones mean the same items. The request has the earlier run's reading
 * options, and no steps.
 */
export function isSameList({ earlierSelections, ...request }: Request & EarlierRun): boolean {
  const { selections = [], text, fileName, languageId } = request;
  const jobFor = (wanted: Request): Job => parseRequest({ ...wanted, output: 'replace' }, { isSearch: false });
  const compare = (): boolean => {
    const job = jobFor(request);
    const [targets, earlier] = [job, jobFor({ ...request, selections: earlierSelections })].map(
      (one) => evaluate(one).targets,
    );
    if (targets.length > 1 || earlier.length > 1) return false;
    if (placeOf(targetToMark(targets[0], job)) !== placeOf(earlier[0])) return false;
    if (!targets[0].collection.isPlainText || selections.some(([start, end]) => start !== end)) return true;
    // Read as plain text, a whole program is one list. A cursor in one of its own lists does not mean that.
    const detected = attempt(() => evaluate(jobFor({ text, fileName, languageId, selections, steps: [] })));
    return detected?.targets[0].collection.isPlainText === true;
  };
  return performTask(() => attempt(compare) ?? false);
}
