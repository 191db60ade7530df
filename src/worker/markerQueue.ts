import { CollateError, type Range } from '../core';
import type { Pool } from './pool';
import type { Call } from './protocol';

/** A file of many markers, each just within its limit, may take as long as this many. */
const MARKERS_PER_FILE_LIMIT = 5;

/** If the editor's own thread was held up, the worker's replies may be waiting behind the timer. This lets them in. */
const GRACE_MILLISECONDS = 100;

/** Three seconds, and one more for each million characters, since a long list needs time without any fault. */
function secondsForMarker({ request }: Call): number {
  return 3 + Math.floor(request.text.length / 1e6);
}

/** Calls `onExpiry` unless the function that it returns is called in time. */
function countdown(seconds: number, onExpiry: () => void): () => void {
  let timer = setTimeout(() => (timer = setTimeout(onExpiry, GRACE_MILLISECONDS)), seconds * 1000);
  return () => clearTimeout(timer);
}

/** Does work on markers one file at a time, so that any number of files need one worker, and under time limits. */
export class MarkerQueue {
  private last: Promise<unknown> = Promise.resolve();

  constructor(private readonly pool: Pool) {}

  /** Starts `work` when all earlier work has ended. It reads its document only then, and passes it to `call`. */
  inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.last.then(work);
    this.last = result.catch(() => undefined);
    return result;
  }

  /** The clock starts when the worker has started and has loaded its grammars. `onMarker` is told how far it has come. */
  async call(call: Call, onMarker?: (marker: Range) => void): Promise<unknown> {
    const stopping = new AbortController();
    const seconds = secondsForMarker(call);
    const fileSeconds = seconds * MARKERS_PER_FILE_LIMIT;
    const limit = (time: number, message: string): (() => void) =>
      countdown(time, () => stopping.abort(new CollateError(message)));
    let endMarker: (() => void) | undefined;
    let endFile: (() => void) | undefined;
    try {
      return await this.pool.call(call, {
        signal: stopping.signal,
        onMarker(marker) {
          endFile ??= limit(fileSeconds, `The markers of this file took more than ${fileSeconds} seconds together.`);
          endMarker?.();
          endMarker = limit(
            seconds,
            `This marker took more than ${seconds} seconds. If it has a pattern, make that simpler.`,
          );
          if (marker) onMarker?.(marker);
        },
      });
    } finally {
      endMarker?.();
      endFile?.();
    }
  }
}
