// What comes before and after every task.
import { withinLimits } from '../../errors';
import { grammarsFor } from '../../formats/detect';
import { freeTrees, loadGrammar } from '../../syntax/grammars';
import type { ReadGrammarFile } from '../../syntax/tree';
import type { Request } from './request';

/** The files in `dist/grammars` that `prepare` reads for a request. There are none for data and plain text. */
export function grammarFilesFor(request: Request): string[] {
  return [...new Set(grammarsFor(request).flatMap(({ files }) => files))];
}

/** Loads the grammars that a request may need. Each is loaded once, and stays for all later requests. */
export async function prepare(request: Request, read: ReadGrammarFile): Promise<void> {
  await Promise.all(grammarsFor(request).map((grammar) => loadGrammar(grammar, read)));
}

/** Runs a task, and then frees the syntax trees that it parsed. */
export function performTask<T>(task: () => T): T {
  try {
    return withinLimits(task);
  } finally {
    freeTrees();
  }
}
