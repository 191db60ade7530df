// A syntax tree as the rest of Collate sees it, whichever library parsed it.
import type { Range } from '../text/lines';

export interface SyntaxNode extends Range {
  /** The grammar's name for the node. For punctuation and keywords it is their text. */
  readonly type: string;
  /** False for punctuation and keywords. */
  readonly isNamed: boolean;
  /** The parser could make no sense of this text, or had to assume a token that is not there. */
  readonly isError: boolean;
  /** This node or one within it is an error. */
  readonly hasError: boolean;
  /** What the parent calls this child, such as `name` or `body`. */
  readonly field?: string;
  readonly parent?: SyntaxNode;
  readonly children: readonly SyntaxNode[];
  /** Whether the node has children. A parser provides this only if it is quicker than fetching them. */
  readonly hasChildren?: boolean;
  readonly text: string;
  /**
   * The first child with a field name. A parser provides this only if it is quicker than reading each child's `field`.
   */
  childInField?(field: string): SyntaxNode | undefined;
  /** The first child of a type. A library has this if it can rule out a type without fetching the children. */
  childOfType?(type: string): SyntaxNode | undefined;
}

export interface SyntaxTree {
  readonly root: SyntaxNode;
  /** Where the nodes of some types are that reach into a range, in order. Nodes that only touch it may be among them. */
  rangesOf(types: readonly string[], range: Range): Range[];
  /** The tree of the text after a change. It reuses what it can of this one. */
  reparse(text: string): SyntaxTree;
}

/** Gives the bytes of one of the files in `dist/grammars`. */
export type ReadGrammarFile = (name: string) => Promise<Uint8Array>;

export interface Grammar {
  /** The files that `load` reads. */
  readonly files: readonly string[];
  load(read: ReadGrammarFile): Promise<(text: string) => SyntaxTree>;
}

/** Picks out nodes: by their type, by a pattern that their text matches, or by a function. */
export type NodeTest = string | readonly string[] | RegExp | ((node: SyntaxNode) => boolean);

export function passes(node: SyntaxNode, test: NodeTest | undefined): boolean {
  if (test === undefined || typeof test === 'string') return node.type === test;
  if (typeof test === 'function') return test(node);
  return test instanceof RegExp ? test.test(node.text) : test.includes(node.type);
}

/** The first child that has this field name or this type. */
export function child(node: SyntaxNode | undefined, fieldOrType: string): SyntaxNode | undefined {
  const inField = node?.childInField
    ? node.childInField(fieldOrType)
    : node?.children.find(({ field }) => field === fieldOrType);
  if (inField) return inField;
  return node?.childOfType ? node.childOfType(fieldOrType) : node?.children.find(({ type }) => type === fieldOrType);
}

/** The nodes that hold a range, outermost first. An empty range is held by the nodes that have the character after it. */
export function nodesAround(root: SyntaxNode, { start, end }: Range): SyntaxNode[] {
  const path: SyntaxNode[] = [];
  const isAround = (node: SyntaxNode): boolean => node.start <= start && end <= node.end && start < node.end;
  for (let node: SyntaxNode | undefined = root; node; node = node.children.find(isAround)) path.push(node);
  return path;
}

/** The errors within a node, in order. */
export function errorsIn(node: SyntaxNode): SyntaxNode[] {
  if (!node.hasError) return [];
  const inner = node.children.flatMap(errorsIn);
  // A parser may have assumed a token that it does not show as a node.
  return node.isError || inner.length === 0 ? [node, ...inner] : inner;
}
