import { createContext, Script } from 'node:vm';

// Only a script of `vm` can be stopped in the middle of a regular expression without ending its thread.
const callWork = new Script('work()');
const context = createContext({ work: undefined });

/** Starting a timer takes as long as checking a small file, so items share one until this much time has passed. */
const SHARING_MILLISECONDS = 50;

/** Returns false if the work had to be stopped. Its `finally` blocks have not run then. */
function finishesWithin(milliseconds: number, work: () => void): boolean {
  context.work = work;
  try {
    callWork.runInContext(context, { timeout: Math.ceil(milliseconds) });
    return true;
  } catch (problem) {
    if ((problem as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return false;
    throw problem;
  } finally {
    context.work = undefined;
  }
}

/** Does synchronous work on each item. One that takes longer than `seconds` is stopped, and gets the result of `onStop`. */
export function eachWithinTime<Item, Result>(
  items: readonly Item[],
  seconds: number,
  work: (item: Item) => Result,
  onStop: (item: Item) => Result,
): Result[] {
  const results: Result[] = [];
  const workOnSome = (): void => {
    const end = performance.now() + SHARING_MILLISECONDS;
    do results.push(work(items[results.length]));
    while (results.length < items.length && performance.now() < end);
  };
  while (results.length < items.length) {
    const isFinished = finishesWithin(seconds * 1000 + SHARING_MILLISECONDS, workOnSome);
    if (!isFinished && results.length < items.length) results.push(onStop(items[results.length]));
  }
  return results;
}
