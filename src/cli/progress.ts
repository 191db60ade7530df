import { safeLine } from './terminal';

export interface Progress {
  /** Says what is being done. */
  readonly show: (activity: string) => void;
  /** Takes the line off the terminal, so that something else can be printed. It comes back by itself. */
  readonly clear: () => void;
}

/** In milliseconds. */
const QUIET_TIME = 500;
const INTERVAL = 100;
const ERASE_LINE = '\x1b[2K';

/** Runs work, with a line of progress if standard error is a terminal and the work takes long. */
export async function withProgress<T>(work: (progress: Progress) => Promise<T>): Promise<T> {
  const { stderr } = process;
  if (!stderr.isTTY || process.env.TERM === 'dumb') return work({ show: () => undefined, clear: () => undefined });
  const start = performance.now();
  let activity = 'Starting';
  let drawnAt = 0;
  const show = (next = activity): void => {
    activity = next;
    const elapsed = performance.now() - start;
    if (elapsed < Math.max(QUIET_TIME, drawnAt + INTERVAL / 2)) return;
    drawnAt = elapsed;
    const line = `${safeLine(activity)}… ${(elapsed / 1000).toFixed(1)} s`;
    stderr.write(`${ERASE_LINE}${line.slice(0, (stderr.columns || 80) - 1)}\r`);
  };
  const clear = (): void => {
    if (drawnAt > 0) stderr.write(ERASE_LINE);
  };
  const timer = setInterval(show, INTERVAL);
  try {
    return await work({ show, clear });
  } finally {
    clearInterval(timer);
    clear();
  }
}
