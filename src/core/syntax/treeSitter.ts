import type * as TreeSitter from 'web-tree-sitter';
import { cached } from '../algorithms/cached';
import type { Range } from '../text/lines';
import type { Grammar, SyntaxNode, SyntaxTree } from './tree';
import { TreeSitterRuntime } from './treeSitterRuntime';

const RUNTIME_FILE = 'web-tree-sitter.wasm';

const typesByLanguage = new WeakMap<TreeSitter.Language, ReadonlySet<string>>();

function typesOf(language: TreeSitter.Language): ReadonlySet<string> {
  return cached(typesByLanguage, language, ({ types }) => new Set([...types, 'ERROR']));
}

/** Each fact is fetched from WebAssembly once, and only when asked for, since a run needs few of a file's nodes. */
class TreeSitterNode implements SyntaxNode {
  private knownType?: string;
  private knownEnd?: number;
  private knownIsNamed?: boolean;
  private knownHasError?: boolean;
  private knownChildren?: TreeSitterNode[];
  /** The children that were fetched by their fields before all were. They are kept, so that a node is always one object. */
  private fetchedAlone?: TreeSitterNode[];
  private knownFields?: Map<TreeSitterNode, string | undefined>;

  constructor(
    private readonly node: TreeSitter.Node,
    private readonly source: string,
    readonly parent?: TreeSitterNode,
  ) {}

  get type(): string {
    return (this.knownType ??= this.node.type);
  }

  get start(): number {
    return Math.min(this.node.startIndex, this.source.length);
  }

  get end(): number {
    return (this.knownEnd ??= Math.min(this.node.endIndex, this.source.length));
  }

  get isNamed(): boolean {
    return (this.knownIsNamed ??= this.node.isNamed);
  }

  get isError(): boolean {
    return this.parent?.hasError !== false && (this.node.isError || this.node.isMissing);
  }

  get hasError(): boolean {
    return (this.knownHasError ??= this.parent?.hasError !== false && this.node.hasError);
  }

  get text(): string {
    return this.source.slice(this.start, this.end);
  }

  get field(): string | undefined {
    return this.parent?.fields.get(this);
  }

  get children(): TreeSitterNode[] {
    return (this.knownChildren ??= this.node.children.map((one) => this.childFor(one)));
  }

  get hasChildren(): boolean {
    return (this.knownChildren?.length ?? this.node.childCount) > 0;
  }

  childInField(field: string): SyntaxNode | undefined {
    const found = this.node.childForFieldName(field);
    if (!found) return undefined;
    // The library may answer with a node that lies deeper than the children.
    if (this.knownChildren || this.node.childWithDescendant(found)?.id !== found.id)
      return this.children.find(({ node }) => node.id === found.id) ?? this.children.find((one) => one.field === field);
    const one = this.childFor(found);
    if (!this.fetchedAlone?.includes(one)) this.fetchedAlone = this.fetchedAlone?.concat(one) ?? [one];
    return one;
  }

  childOfType(type: string): SyntaxNode | undefined {
    return typesOf(this.node.tree.language).has(type) ? this.children.find((one) => one.type === type) : undefined;
  }

  private childFor(node: TreeSitter.Node): TreeSitterNode {
    return this.fetchedAlone?.find((one) => one.node.id === node.id) ?? new TreeSitterNode(node, this.source, this);
  }

  /** The field of each child. One walk finds them all, while asking for each by its index would start afresh every time. */
  private get fields(): Map<TreeSitterNode, string | undefined> {
    if (this.knownFields) return this.knownFields;
    const fields = new Map<TreeSitterNode, string | undefined>();
    const cursor = this.node.walk();
    cursor.gotoFirstChild();
    for (const one of this.children) {
      fields.set(one, cursor.currentFieldName ?? undefined);
      cursor.gotoNextSibling();
    }
    cursor.delete();
    return (this.knownFields = fields);
  }
}

function pointAt(text: string, offset: number): TreeSitter.Point {
  let row = 0;
  let lineStart = 0;
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', lineStart)) {
    row++;
    lineStart = at + 1;
  }
  return { row, column: offset - lineStart };
}

/** How far two texts agree, up to a limit. Long pieces are compared first, which is far quicker than single characters. */
function agreedLength(limit: number, isSame: (from: number, to: number) => boolean): number {
  let length = 0;
  for (const step of [1024, 1]) while (length + step <= limit && isSame(length, length + step)) length += step;
  return length;
}

/** The one range that holds all differences between two texts. */
function changeBetween(before: string, after: string): ConstructorParameters<typeof TreeSitter.Edit>[0] {
  const shorter = Math.min(before.length, after.length);
  const startIndex = agreedLength(shorter, (from, to) => before.slice(from, to) === after.slice(from, to));
  const tail = agreedLength(
    shorter - startIndex,
    (from, to) => before.slice(-to, before.length - from) === after.slice(-to, after.length - from),
  );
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
  runtime: TreeSitterRuntime,
  parser: TreeSitter.Parser,
  disguise: Disguise,
  text: string,
  earlier?: { readonly tree: TreeSitter.Tree; readonly parsed: string },
): SyntaxTree {
  // Some grammars fail on valid code whose last line has no line break. Nodes are cut off at the end of the real text.
  const parsed = disguise(text) + (text.endsWith('\n') ? '' : '\n');
  const change = earlier && changeBetween(earlier.parsed, parsed);
  // Where most of the text has changed, looking for nodes to reuse costs more than it saves.
  const isWorthReusing = change && change.newEndIndex - change.startIndex < parsed.length / 2;
  const tree = runtime.parse(parser, parsed, isWorthReusing ? { tree: earlier.tree, change } : undefined);
  return {
    root: new TreeSitterNode(tree.rootNode, text),
    rangesOf: (types, { start, end }): Range[] =>
      tree.rootNode
        .descendantsOfType([...types], pointAt(parsed, start), pointAt(parsed, end))
        .map((node) => ({ start: Math.min(node.startIndex, text.length), end: Math.min(node.endIndex, text.length) })),
    reparse: (changed) => parseWith(runtime, parser, disguise, changed, { tree, parsed }),
  };
}

let starting: Promise<TreeSitterRuntime> | undefined;

/** A grammar of tree-sitter's, by its name in `tree-sitter-<name>.wasm`. */
export function treeSitterGrammar(name: string, disguise: Disguise = (text) => text): Grammar {
  const file = `tree-sitter-${name}.wasm`;
  return {
    files: [RUNTIME_FILE, file],
    async load(read) {
      starting ??= TreeSitterRuntime.start(read(RUNTIME_FILE)).catch((problem: unknown) => {
        starting = undefined;
        throw problem;
      });
      const [runtime, bytes] = await Promise.all([starting, read(file)]);
      const parser = await runtime.loadParser(bytes);
      return (text) => parseWith(runtime, parser, disguise, text);
    },
  };
}
