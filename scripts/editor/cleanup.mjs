// Leaves no process or temporary folder behind, however the script ends.
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { constants, tmpdir } from 'node:os';
import path from 'node:path';

/** @type {Set<() => void>} */
const pending = new Set();

// Newest first: a server stops before its folder goes.
process.on('exit', () => [...pending].reverse().forEach((cleanUp) => cleanUp()));
for (const signal of /** @type {const} */ (['SIGINT', 'SIGTERM', 'SIGHUP'])) {
  process.on(signal, () => process.exit(128 + constants.signals[signal]));
}

/**
 * Runs a synchronous action once: at exit, or earlier through the function returned.
 * @param {() => void} action
 */
export function onExit(action) {
  const cleanUp = () => {
    if (pending.delete(cleanUp)) action();
  };
  pending.add(cleanUp);
  return cleanUp;
}

/** @param {string} folder */
export function remove(folder) {
  rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
}

/** A new temporary folder that lasts until the script ends. */
export function temporaryFolder() {
  const folder = realpathSync(mkdtempSync(path.join(tmpdir(), 'collate-')));
  onExit(() => remove(folder));
  return folder;
}
