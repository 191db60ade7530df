// The entry of `dist/cli-progress.js`, which draws the line of progress.
import { writeSync } from 'node:fs';
import { parentPort, workerData } from 'node:worker_threads';
import type { ProgressSetup } from './progress';

/** In milliseconds. */
const QUIET_TIME = 500;
const INTERVAL = 100;
const ERASE_LINE = '\x1b[2K';

const { columns, drawn } = workerData as ProgressSetup;
const start = performance.now();
let activity: string | undefined;

function draw(): void {
  const elapsed = performance.now() - start;
  if (activity === undefined || elapsed < QUIET_TIME) return;
  const line = `${activity}… ${(elapsed / 1000).toFixed(1)} s`.slice(0, columns - 1);
  Atomics.store(drawn, 0, 1);
  // A thread's `process.stderr` goes through the main thread, which is busy.
  writeSync(2, `${ERASE_LINE}${line}\r`);
}

parentPort?.on('message', (message: string) => (activity = message));
setInterval(draw, INTERVAL);
