// Grammars are loaded ahead of a run, because loading takes a promise and a run does not.
import { CollateError } from '../errors';
import type { Grammar, ReadGrammarFile, SyntaxTree } from './tree';

type Parse = (text: string) => SyntaxTree;

const loading = new Map<Grammar, Promise<void>>();
const parsers = new Map<Grammar, Parse>();
const releases: (() => void)[] = [];

/** Caches the latest tree, because checking markers parses each text twice: for its comments, and for its lists. */
function rememberingLast(parse: Parse): Parse {
  let last: { readonly text: string; readonly tree: SyntaxTree } | undefined;
  const remember = (text: string, parsed: SyntaxTree): SyntaxTree => {
    const tree = { ...parsed, reparse: (changed: string) => remember(changed, parsed.reparse(changed)) };
    last = { text, tree };
    freeLater(() => (last = undefined));
    return tree;
  };
  return (text) => (last?.text === text ? last.tree : remember(text, parse(text)));
}

export function loadGrammar(grammar: Grammar, read: ReadGrammarFile): Promise<void> {
  const started =
    loading.get(grammar) ?? grammar.load(read).then((parse) => void parsers.set(grammar, rememberingLast(parse)));
  loading.set(grammar, started);
  return started.catch((problem: unknown) => {
    loading.delete(grammar);
    throw new CollateError(
      `A grammar could not be loaded: ${problem instanceof Error ? problem.message : String(problem)}`,
    );
  });
}

/** Nothing if the grammar has not been loaded. */
export function parserFor(grammar: Grammar): Parse | undefined {
  return parsers.get(grammar);
}

/** A short text is parsed on the editor's own thread, which must not be held up for long. It needs milliseconds. */
function secondsToParse(text: string): number {
  return Math.min(10, 2 + Math.floor(text.length / 10_000));
}

/** Makes a function that tells whether a parser, which starts on a text now, has run out of time. */
export function parseTimer(text: string): () => boolean {
  const deadline = Date.now() + secondsToParse(text) * 1000;
  return () => Date.now() > deadline;
}

export function parseTimeError(text: string): CollateError {
  return new CollateError(`Parsing the document took longer than the limit of ${secondsToParse(text)} seconds.`);
}

/** Registers a function for `freeTrees` to call, which frees memory that the garbage collector cannot see. */
export function freeLater(release: () => void): void {
  releases.push(release);
}

/** Frees every tree that was parsed since the last call. None of their nodes may be read afterwards. */
export function freeTrees(): void {
  // A time limit may stop this too, so the list is emptied last, and a release may be called twice.
  for (const release of releases) release();
  releases.length = 0;
}
