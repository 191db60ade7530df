import { CollateError, MAX_CHARACTERS } from '../core';
import { formatCount } from '../core/catalogue';

/** The editor hands extensions no document that is longer, and turns its costly features off for one. */
export const MAX_DOCUMENT_LENGTH = 50 * 1024 * 1024;

export interface Sized {
  readonly name: string;
  /** The bytes of a file, or the characters of a text that is in memory already. */
  readonly size: number;
}

/**
 * Refuses inputs that are too large to be held at once. It must come before they are read: a thread that passes its
 * memory limit with one huge string ends the whole process, not only itself.
 */
export function checkInputSizes(inputs: readonly Sized[]): void {
  const limit = `the limit of ${formatCount(MAX_CHARACTERS / 1e6)} MB`;
  const huge = inputs.find(({ size }) => size > MAX_CHARACTERS);
  if (huge) throw new CollateError(`Cannot read ${huge.name}. It is larger than ${limit}.`);
  const total = inputs.reduce((sum, { size }) => sum + size, 0);
  if (total <= MAX_CHARACTERS) return;
  throw new CollateError(
    `The lists have ${formatCount(Math.ceil(total / 1e6))} MB together, which is more than ${limit}. Use fewer at a time.`,
  );
}
