// Keeps steps that were made for the array in `{"meta": {…}, "data": […]}` away from the members of the object.
import { CollateError } from '../../errors';
import type { Target } from '../../model/collection';
import { List } from '../../model/list';
import { listed } from '../../text/phrases';
import { innerListsOf } from '../inspect/innerLists';
import type { Job } from './request';
import type { Result } from './result';

const ADVICE = 'Put the cursor in the list that is meant';

function refusal(cause: string): CollateError {
  return new CollateError(
    `${cause} ${ADVICE} or name it in path, or set objectMembers to true to work on the members.`,
    {
      code: 'objectMembers',
      prompted: `${cause} ${ADVICE}.`,
    },
  );
}

function wrappedPaths({ collection, rows }: Target): string[] {
  return innerListsOf(List.over(collection, rows)).map(({ path }) => path);
}

/** Whether the steps were made elsewhere, and do not say whether they are for an object or for a list within it. */
function isUndecided({ isReplayed, document }: Job): boolean {
  return isReplayed === true && (document.objectMembers ?? document.enclosing ?? document.path) === undefined;
}

/** Throws if the steps are not for these items, or if the editor can ask and should. */
export function checkObjectMembers(job: Job, targets: readonly Target[]): void {
  const object = targets.find(({ collection }) => collection.isNamed);
  if (!object || job.document.path !== undefined) return;
  if (job.document.objectMembers === false) {
    const paths = wrappedPaths(object);
    const example = paths.length > 0 ? `, such as ${listed(paths)}` : '';
    throw refusal(`These steps are for a list within an object${example}, and not for the members of an object.`);
  }
  const isAtCursor = job.selections.length <= 1 && job.selections.every(({ start, end }) => start === end);
  if (job.isPrompted && isUndecided(job) && isAtCursor && wrappedPaths(object).length > 0)
    throw refusal('These steps could be for the members of this object, or for a list within it.');
}

/** Where nobody can be asked, undecided steps take the members, unless that deletes a list that they may be for. */
export function checkWrappedListsKept(job: Job, results: readonly Result[]): void {
  if (!isUndecided(job) || job.intent.leavesSource) return;
  for (const { target, list } of results) {
    if (target.rows || (list.isNamed && list.length >= target.collection.length)) continue;
    const paths = wrappedPaths(target);
    const kept = paths.length > 0 ? innerListsOf(list).map(({ path }) => path) : [];
    const lost = paths.filter((path) => !kept.includes(path));
    if (lost.length > 0)
      throw refusal(`On the members of this object, these steps would delete all of ${listed(lost)}.`);
  }
}
