// What comes before and after every task.
import { attempt, withinLimits } from '../../errors';
import { embeddedKinds, grammarsFor } from '../../formats/detect';
import type { Document } from '../../formats/format';
import { isRecord } from '../../operations/options/option';
import { freeTrees, loadGrammar } from '../../syntax/grammars';
import type { Grammar, ReadGrammarFile } from '../../syntax/tree';
import { forgetLongLines } from '../../text/lines';
import { parseSelections, type Request } from './request';

/** The other lists that have a path, which in TOML needs the grammar. */
function othersWithPaths({ steps }: Request): Document[] {
  const others = [steps].flat().flatMap((step: unknown): unknown => (isRecord(step) ? step.with : []));
  const isName = (hint: unknown): hint is string => typeof hint === 'string';
  return others.flatMap((other) => {
    if (!isRecord(other) || other.path === undefined) return [];
    const [fileName, languageId] = [other.fileName, other.languageId].map((hint) => (isName(hint) ? hint : undefined));
    return { text: '', fileName, languageId };
  });
}

/** The grammars of the document and of the code within it. What is wrong with the request is left for the run to say. */
function grammarsNeededBy(request: Request): Grammar[] {
  const { text, selections = [] } = request;
  const embedded = attempt(() => embeddedKinds(request, parseSelections(selections, text.length))) ?? [];
  return [request, ...embedded, ...othersWithPaths(request)].flatMap(grammarsFor);
}

/** The files in `dist/grammars` that `prepare` reads for a request. There are none for data and plain text. */
export function grammarFilesFor(request: Request): string[] {
  return [...new Set(grammarsNeededBy(request).flatMap(({ files }) => files))];
}

/** Loads the grammars that a request may need. Each is loaded once, and stays for all later requests. */
export async function prepare(request: Request, read: ReadGrammarFile): Promise<void> {
  await Promise.all(grammarsNeededBy(request).map((grammar) => loadGrammar(grammar, read)));
}

/** Runs a task, and then frees the syntax trees that it parsed. */
export function performTask<T>(task: () => T): T {
  try {
    return withinLimits(task);
  } finally {
    freeTrees();
    forgetLongLines();
  }
}
