// Runs the core: on this thread if it is quick, and otherwise in a worker, which can be stopped and may run out of memory.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { getHeapStatistics } from 'node:v8';
import { createContext, Script } from 'node:vm';
import { CollateError, grammarFilesFor } from '../core';
import type { Sized } from '../worker/budget';
import { isMarkerTask, performMarkerTask } from '../worker/markerTasks';
import { Pool, type Watcher } from '../worker/pool';
import { listsIn, type Call } from '../worker/protocol';
import { perform } from '../worker/serve';
import { nodeThreads } from '../worker/spawnNode';

const HEAP_MEGABYTES = Math.round(getHeapStatistics().heap_size_limit / 2 ** 20);

/** The part of the heap that is only for new, small objects. */
const YOUNG_MEGABYTES = 48;

/** Work can fill about a megabyte in a millisecond, so a small heap allows less time and less text on this thread. */
const TRIAL_MILLISECONDS = Math.min(500, HEAP_MEGABYTES / 4);
const MAX_TRIAL_CHARACTERS = 2000 * TRIAL_MILLISECONDS;

const WATCH_MILLISECONDS = 100;

/** A pause to collect garbage looks like a stuck pattern, so each of this many characters adds a second to the limit. */
const CHARACTERS_PER_SECOND = 5e6;

const callWork = new Script('work()');
const context = createContext();
const pool = new Pool(nodeThreads(join(__dirname, 'worker.js'), HEAP_MEGABYTES));

/** Work that was stopped may have left a parser in any state, so this thread then does no more. */
let wasStopped = false;

function charactersOf({ request }: Call): number {
  return [request, ...listsIn(request.steps)].reduce((sum, { text }) => sum + text.length, 0);
}

/** This thread holds the input and the result, and nothing can catch its own heap filling up. */
export function checkFitsHeap(inputs: readonly Sized[]): void {
  const megabytes = inputs.reduce((sum, { size }) => sum + size, 0) / 2 ** 20;
  if (megabytes > 1 && 2.5 * megabytes > HEAP_MEGABYTES - YOUNG_MEGABYTES)
    throw new CollateError(`${inputs[0].name}: The input needs more memory than the limit of ${HEAP_MEGABYTES} MB.`);
}

/** Makes small calls on this thread for a moment. It gives the outcomes of those that ended, which are the first ones. */
export function tryHere(calls: readonly Call[], seconds: number): Promise<unknown>[] {
  const outcomes: Promise<unknown>[] = [];
  const work = (): void => {
    for (const call of calls) {
      if (wasStopped || charactersOf(call) > MAX_TRIAL_CHARACTERS) return;
      const outcome = new Promise((resolve) =>
        resolve(isMarkerTask(call.task) ? performMarkerTask(call.task, call, () => undefined) : perform(call)),
      );
      // The caller gets to a failure later, and Node must not take it for an unhandled one until then.
      outcome.catch(() => undefined);
      outcomes.push(outcome);
    }
  };
  try {
    // Only a script of `vm` can be stopped in the middle of a regular expression without ending its thread.
    const timeout = Math.ceil(Math.min(TRIAL_MILLISECONDS, seconds * 1000));
    callWork.runInContext(Object.assign(context, { work }), { timeout });
  } catch (problem) {
    if ((problem as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw problem;
    wasStopped = true;
  }
  return outcomes;
}

export async function callWorker(call: Call, watcher: Watcher): Promise<unknown> {
  const names = grammarFilesFor(call.request);
  const grammarFiles = new Map(names.map((name) => [name, readFileSync(join(__dirname, 'grammars', name))]));
  return pool.call({ ...call, grammarFiles }, watcher);
}

/** Lets a call take any time, unless its patterns are stuck on single matches for `seconds` in all. */
export function callWatchingPatterns(call: Call, seconds: number, onStage: Watcher['onStage']): Promise<unknown> {
  const stopping = new AbortController();
  const currentMatch = new Int32Array(new SharedArrayBuffer(4));
  const limit = seconds + Math.floor(charactersOf(call) / CHARACTERS_PER_SECOND);
  let [lastMatch, stuckMilliseconds] = [0, 0];
  const message = `A pattern was stuck for ${limit} s, so nothing was changed. Simplify it, or raise --time-limit.`;
  const timer = setInterval(() => {
    const match = Atomics.load(currentMatch, 0);
    if (match !== 0 && match === lastMatch) stuckMilliseconds += WATCH_MILLISECONDS;
    lastMatch = match;
    if (stuckMilliseconds >= limit * 1000) stopping.abort(new CollateError(message));
  }, WATCH_MILLISECONDS);
  return callWorker({ ...call, currentMatch }, { signal: stopping.signal, onStage }).finally(() =>
    clearInterval(timer),
  );
}

export function stopWorker(): void {
  pool.dispose();
}
