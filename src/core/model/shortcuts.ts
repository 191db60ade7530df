/** Whether the paths are taken that are only faster. Every result must be the same without them. */
export let takesShortcuts = true;

/** Runs `work` by the plain paths alone, so that a test can hold the faster ones to them. */
export function withoutShortcuts<T>(work: () => T): T {
  takesShortcuts = false;
  try {
    return work();
  } finally {
    takesShortcuts = true;
  }
}
