import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { safeLine } from './terminal';

export interface Progress {
  /** Says what is being done. */
  readonly show: (activity: string) => void;
  /** Takes the line off the terminal, so that something else can be printed. It comes back by itself. */
  readonly clear: () => void;
}

/** What the thread that draws the line is started with. */
export interface ProgressSetup {
  readonly columns: number;
  /** Its one element is 1 once the line has been drawn. */
  readonly drawn: Int32Array;
}

/**
 * Runs work, with a line of progress if standard error is a terminal and the work takes long. The core keeps this thread
 * busy until it is done, so another thread draws the line.
 */
export async function withProgress<T>(work: (progress: Progress) => Promise<T>): Promise<T> {
  if (!process.stderr.isTTY || process.env.TERM === 'dumb')
    return work({ show: () => undefined, clear: () => undefined });
  const setup: ProgressSetup = {
    columns: process.stderr.columns || 80,
    drawn: new Int32Array(new SharedArrayBuffer(4)),
  };
  const thread = new Worker(join(__dirname, 'cli-progress.js'), { workerData: setup });
  // The work goes on without a line of progress if the terminal has gone.
  thread.on('error', () => undefined);
  const clear = (): void => {
    if (Atomics.load(setup.drawn, 0) === 1) process.stderr.clearLine(0);
  };
  try {
    return await work({ show: (activity) => thread.postMessage(safeLine(activity)), clear });
  } finally {
    await thread.terminate();
    clear();
  }
}
