import { createContext, Script } from 'node:vm';

// Only a script of `vm` can be stopped in the middle of a regular expression without ending its thread.
const callWork = new Script('work()');
const context = createContext({ work: undefined });

/** The result of synchronous work, or nothing if it had to be stopped. Its `finally` blocks have not run then. */
export function withinTime<T>(seconds: number, work: () => T): T | undefined {
  context.work = work;
  try {
    return callWork.runInContext(context, { timeout: Math.ceil(seconds * 1000) }) as T;
  } catch (problem) {
    if ((problem as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return undefined;
    throw problem;
  } finally {
    context.work = undefined;
  }
}
