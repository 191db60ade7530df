// What scripts get from `dist/core.js`. Everything here must keep working in every later release.
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { prepare as prepareWith, type Request } from './core';

export { CollateError, run, type Request, type RunResult } from './core';

/**
 * Loads the grammar of the request's language, so that `run` finds all its lists and not only its bracketed literals.
 * It does nothing for data and plain text, or if that grammar is loaded already.
 */
export function prepare(request: Request): Promise<void> {
  return prepareWith(request, (name) => readFile(join(__dirname, 'grammars', name)));
}
