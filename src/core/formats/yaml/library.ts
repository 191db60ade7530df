// The full parser: all that is asked of the `yaml` library when a text is read.
import {
  CST,
  isAlias,
  isCollection,
  isPair,
  Lexer,
  parseAllDocuments,
  type Document,
  type Pair,
  type ParsedNode,
  type YAMLMap,
  type YAMLSeq,
} from 'yaml';
import type { Range } from '../../text/lines';

export type YamlCollection = YAMLMap.Parsed | YAMLSeq.Parsed;
/** An item of a sequence, or a member of a mapping. */
export type EntryNode = ParsedNode | Pair<ParsedNode | null, ParsedNode | null>;

const TRIVIA = new Set(['space', 'newline', 'comment']);
/** What the lexer gives besides pieces of the text. */
const SIGNALS = new Set<string>([CST.DOCUMENT, CST.FLOW_END, CST.SCALAR]);

/** The number of scalars, comments, marks, line breaks and runs of spaces. Counting stops once it is past `limit`. */
export function countTokens(text: string, limit: number): number {
  let count = 0;
  for (const token of new Lexer().lex(text)) if (!SIGNALS.has(token) && ++count > limit) break;
  return count;
}

/** The comments of any text, valid or not. */
export function yamlComments(text: string): Range[] {
  const comments: Range[] = [];
  let [start, isScalar] = [0, false];
  for (const token of new Lexer().lex(text)) {
    if (!isScalar && token.startsWith('#')) comments.push({ start, end: start + token.trimEnd().length });
    isScalar = token === CST.SCALAR;
    if (!SIGNALS.has(token)) start += token.length;
  }
  return comments;
}

export function parseDocuments(text: string): Document.Parsed[] {
  return parseAllDocuments(text, { keepSourceTokens: true, uniqueKeys: false, intAsBigInt: true, prettyErrors: false });
}

export function nodesOf(entry: EntryNode): ParsedNode[] {
  return isPair(entry) ? [entry.key, entry.value].filter((node) => node !== null) : [entry];
}

/** The items of a sequence, or the keys and values of a mapping. */
export function partsOf(node: unknown): ParsedNode[] {
  return isCollection(node) ? (node.items as EntryNode[]).flatMap(nodesOf) : [];
}

function headOf({ start, key, sep, value }: CST.CollectionItem): number | undefined {
  return [...start, key, ...(sep ?? []), value].find((token) => token && !TRIVIA.has(token.type))?.offset;
}

/** Where a value follows a `?` key without a colon, as in `? "a" b`. The library drops such a value, and reports no error. */
export function findStrayValue(node: ParsedNode): number | undefined {
  const items: readonly CST.CollectionItem[] = node.srcToken?.type === 'block-map' ? node.srcToken.items : [];
  let offset = items.find(({ sep, value }) => value && !sep?.some(({ type }) => type === 'map-value-ind'))?.value
    ?.offset;
  for (const part of partsOf(node)) offset ??= findStrayValue(part);
  return offset;
}

/** A block collection that knows where the dash or key of each entry is. */
export interface Headed {
  heads?: readonly number[];
}

/**
 * Moves a node and all within it by `shift` characters, and replaces their tokens, which take most of the memory, by the
 * `heads` of each block collection.
 */
export function settle(node: ParsedNode & Headed, shift: number): void {
  const { srcToken: token, range } = node;
  node.range = [range[0] + shift, range[1] + shift, range[2] + shift];
  node.srcToken = undefined;
  if (!isCollection(node)) return;
  if (token?.type === 'block-map' || token?.type === 'block-seq') {
    const items: readonly CST.CollectionItem[] = token.items;
    node.heads = items.flatMap((item) => headOf(item) ?? []).map((head) => head + shift);
  }
  for (const item of node.items) if (isPair(item)) item.srcToken = undefined;
  for (const part of partsOf(node)) settle(part, shift);
}

/** An entry that the library has read apart from the text around it. */
export interface LoneEntry {
  readonly entry: EntryNode;
  /** Where its value ends, with the comments that the library counts as the value's. */
  readonly end: number;
}

function standsAlone(node: ParsedNode, levelsLeft: number): boolean {
  if (levelsLeft === 0 || isAlias(node) || node.anchor !== undefined) return false;
  return partsOf(node).every((part) => standsAlone(part, levelsLeft - 1));
}

/**
 * Reads the one entry of a block whose dash or key is at the start of a range, in the given column. It gives nothing if
 * that is invalid, is nested deeper than `levels`, or has an anchor or an alias, which tie it to other entries.
 */
export function parseLoneEntry(
  text: string,
  { start, end }: Range,
  column: number,
  levels: number,
): LoneEntry | undefined {
  const documents = parseDocuments(' '.repeat(column) + text.slice(start, end));
  const root = documents.length === 1 && documents[0].errors.length === 0 ? documents[0].contents : null;
  if (!isCollection(root) || root.flow || root.items.length !== 1 || !standsAlone(root, levels)) return undefined;
  if (findStrayValue(root) !== undefined) return undefined;
  settle(root, start - column);
  return { entry: root.items[0], end: root.range[1] };
}
