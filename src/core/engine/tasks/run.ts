import type { Report } from '../run/evaluate';
import { performTask } from '../run/prepare';
import type { Request } from '../run/request';
import { computeText } from './text';

export interface RunResult extends Omit<Report, 'origin'> {
  /** The whole text, with the result in the place of the items. */
  readonly text: string;
  /** Those of the notes that say how the new order may change what the text means. */
  readonly warnings: string[];
}

/**
 * Runs steps on the collection that the selections point at, or on the whole text.
 * Bad input or options throw a `CollateError` that names the cause, and the line and column where there is one.
 */
export function run(request: Request): RunResult {
  const { summary, description, title, notes, text, warnings } = performTask(() => computeText(request, 'script'));
  const named = title === undefined ? {} : { title };
  return { summary, description, ...named, notes: [...notes, ...warnings], text, warnings };
}
