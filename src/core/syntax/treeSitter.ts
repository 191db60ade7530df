import type * as TreeSitter from 'web-tree-sitter';
import type { Range } from '../text/lines';
import { freeLater, parseTimeError, parseTimer } from './grammars';
import type { Grammar, ReadGrammarFile, SyntaxNode, SyntaxTree } from './tree';

const RUNTIME_FILE = 'web-tree-sitter.wasm';

/** Children are fetched from WebAssembly only when asked for, since a run looks at few of a file's nodes. */
class LazyNode implements SyntaxNode {
  readonly type: string;
  readonly start: number;
  readonly end: number;
  private fetched?: SyntaxNode[];

  constructor(
    private readonly node: TreeSitter.Node,
    private readonly source: string,
    readonly parent?: SyntaxNode,
    readonly field?: string,
  ) {
    this.type = node.type;
    this.start = node.startIndex;
    this.end = node.endIndex;
  }

  get isNamed(): boolean {
    return this.node.isNamed;
  }

  get isError(): boolean {
    return this.node.isError || this.node.isMissing;
  }

  get hasError(): boolean {
    return this.node.hasError;
  }

  get text(): string {
    return this.source.slice(this.start, this.end);
  }

  get children(): SyntaxNode[] {
    if (this.fetched) return this.fetched;
    const children: SyntaxNode[] = [];
    const cursor = this.node.walk();
    for (let isThere = cursor.gotoFirstChild(); isThere; isThere = cursor.gotoNextSibling())
      children.push(new LazyNode(cursor.currentNode, this.source, this, cursor.currentFieldName ?? undefined));
    cursor.delete();
    return (this.fetched = children);
  }
}

function pointAt(text: string, offset: number): TreeSitter.Point {
  let [row, lineStart] = [0, 0];
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1))
    [row, lineStart] = [row + 1, at + 1];
  return { row, column: offset - lineStart };
}

/** The one stretch that holds all differences between two texts. */
function changeBetween(before: string, after: string): ConstructorParameters<typeof TreeSitter.Edit>[0] {
  const shorter = Math.min(before.length, after.length);
  let [startIndex, tail] = [0, 0];
  while (startIndex < shorter && before[startIndex] === after[startIndex]) startIndex++;
  while (tail < shorter - startIndex && before[before.length - 1 - tail] === after[after.length - 1 - tail]) tail++;
  const [oldEndIndex, newEndIndex] = [before.length - tail, after.length - tail];
  return {
    startIndex,
    oldEndIndex,
    newEndIndex,
    startPosition: pointAt(before, startIndex),
    oldEndPosition: pointAt(before, oldEndIndex),
    newEndPosition: pointAt(after, newEndIndex),
  };
}

/** Gives the text that the parser is to see. It has the same length, and nodes still give the document's own text. */
type Disguise = (text: string) => string;

function parseWith(
  library: typeof TreeSitter,
  parser: TreeSitter.Parser,
  disguise: Disguise,
  text: string,
  earlier?: { readonly tree: TreeSitter.Tree; readonly parsed: string },
): SyntaxTree {
  const parsed = disguise(text);
  const edited = earlier?.tree.copy();
  if (earlier) edited?.edit(new library.Edit(changeBetween(earlier.parsed, parsed)));
  const tree = parser.parse(parsed, edited, { progressCallback: parseTimer() });
  edited?.delete();
  if (!tree) {
    parser.reset();
    throw parseTimeError();
  }
  freeLater(() => tree.delete());
  return {
    root: new LazyNode(tree.rootNode, text),
    rangesOf: (types): Range[] =>
      tree.rootNode.descendantsOfType([...types]).map((node) => ({ start: node.startIndex, end: node.endIndex })),
    reparse: (changed) => parseWith(library, parser, disguise, changed, { tree, parsed }),
  };
}

let runtime: Promise<typeof TreeSitter> | undefined;

async function startRuntime(read: ReadGrammarFile): Promise<typeof TreeSitter> {
  const [library, wasmBinary] = await Promise.all([import('web-tree-sitter'), read(RUNTIME_FILE)]);
  // The bytes are given, but the library still asks where the file is.
  await library.Parser.init({ wasmBinary, locateFile: (name: string) => name });
  return library;
}

/** A grammar of tree-sitter's, by its name in `tree-sitter-<name>.wasm`. */
export function treeSitterGrammar(name: string, disguise: Disguise = (text) => text): Grammar {
  const file = `tree-sitter-${name}.wasm`;
  return {
    files: [RUNTIME_FILE, file],
    async load(read) {
      runtime ??= startRuntime(read).catch((problem: unknown) => {
        runtime = undefined;
        throw problem;
      });
      const [library, bytes] = await Promise.all([runtime, read(file)]);
      const parser = new library.Parser().setLanguage(await library.Language.load(bytes));
      return (text) => parseWith(library, parser, disguise, text);
    },
  };
}
