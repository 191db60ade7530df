import { isAlias, isCollection, isScalar, type Alias, type ParsedNode, type Scalar } from 'yaml';
import { CollateError, errorAt, withPromptedReason } from '../../errors';
import { checkDepth, checkParsedLength, MAX_YAML_PARTS } from '../../limits';
import { lineEnd, type Range } from '../../text/lines';
import { formatCount } from '../../text/phrases';
import { finder } from '../../text/spans';
import { NodeForm, type EntryTable } from './entryTable';
import { countTokens, findStrayValue, nodesOf, parseDocuments, partsOf, settle } from './library';
import { entryOf, isSameNode, isScanned, ScannedCollection, valueNodeOf } from './nodes';
import { scanYaml } from './scan';

/** How many nodes aliases may add. A few lines of aliases to aliases can stand for billions. */
const MAX_EXPANSION = 5_000_000;

export interface YamlDocument {
  readonly root: ParsedNode;
  /** Where its `---` is, if it has one. */
  readonly marker?: number;
}

export interface ParsedYaml {
  readonly text: string;
  readonly roots: readonly ParsedNode[];
  /** The documents that hold more than comments. A `---` at the end of a file starts one that does not. */
  readonly documents: readonly YamlDocument[];
  /** Each alias with the node that it stands for. */
  readonly aliases: ReadonlyMap<Alias, ParsedNode>;
}

/** Whether a node is all the content of its text. */
export function isOnlyRoot({ documents }: ParsedYaml, node: ParsedNode): boolean {
  return documents.length === 1 && isSameNode(documents[0].root, node);
}

function resolveAliases(text: string, root: ParsedNode, aliases: Map<Alias, ParsedNode>): void {
  const anchors = new Map<string, ParsedNode>();
  const sizes = new Map<ParsedNode, number>();
  let expansion = 0;
  const visit = (node: ParsedNode, depth: number): number => {
    checkDepth(depth);
    if (isAlias(node)) {
      const target = anchors.get(node.source);
      if (!target) throw errorAt(text, node.range[0], `the alias *${node.source} comes before its anchor.`);
      aliases.set(node, target);
      expansion += sizes.get(target) ?? 1;
      if (expansion > MAX_EXPANSION) {
        throw new CollateError(`The aliases stand for more values than the limit of ${formatCount(MAX_EXPANSION)}.`);
      }
      return sizes.get(target) ?? 1;
    }
    if (node.anchor) anchors.set(node.anchor, node);
    const size = partsOf(node).reduce((sum, part) => sum + visit(part, depth + 1), 1);
    if (node.anchor) sizes.set(node, size);
    return size;
  };
  visit(root, 0);
}

/** Reads any YAML, with the library. `obstacle` is the offset of what the scanner could not read. */
export function parseInFull(text: string, obstacle = 0): ParsedYaml {
  // The library miscounts the first line's indentation after a BOM, and does not take a lone CR for a line break.
  const source = text.replace(/^\ufeff|\r(?!\n)/g, '\n');
  if (text.length > MAX_YAML_PARTS && countTokens(source, MAX_YAML_PARTS) > MAX_YAML_PARTS) {
    const cause = `the YAML from here on is invalid or needs the full parser, as anchors and several documents do, and the limit for that is ${formatCount(MAX_YAML_PARTS)} tokens.`;
    throw withPromptedReason(
      errorAt(text, obstacle, `${cause} Set format to lines to work on the plain lines of a longer text.`),
      `${cause} Run with Options can read a longer text as plain lines.`,
    );
  }
  const documents = parseDocuments(source);
  const error = documents.flatMap(({ errors }) => errors).at(0);
  // The library reports running out of stack as a fault of the text.
  if (error?.code === 'RESOURCE_EXHAUSTION') checkDepth(Infinity);
  if (error) throw errorAt(text, Math.min(error.pos[0], text.length), `invalid YAML: ${error.message}.`);
  const roots = documents.flatMap(({ contents }) => contents ?? []);
  const aliases = new Map<Alias, ParsedNode>();
  for (const root of roots) {
    resolveAliases(text, root, aliases);
    const stray = findStrayValue(root);
    if (stray !== undefined) throw errorAt(text, stray, 'invalid YAML: this value follows its key without a colon.');
    settle(root, 0);
  }
  const filled = documents.flatMap(({ contents: root, directives, range }) =>
    root && root.range[1] > root.range[0] ? [{ root, marker: directives.docStart ? range[0] : undefined }] : [],
  );
  return { text, roots, documents: filled, aliases };
}

export function parseYaml(text: string): ParsedYaml {
  checkParsedLength(text, 'YAML');
  const scanned = scanYaml(text);
  if (typeof scanned === 'number') return parseInFull(text, scanned);
  const root = valueNodeOf(scanned, 0);
  return { text, roots: [root], documents: [{ root }], aliases: new Map() };
}

/** What each alias means, for the anchors that are defined more than once. */
function redefinedMeanings({ text, aliases }: ParsedYaml): string[] {
  const meanings = new Map<string, Set<string>>();
  for (const [{ source }, { range }] of aliases) {
    meanings.set(source, (meanings.get(source) ?? new Set<string>()).add(text.slice(range[0], range[1]).trim()));
  }
  return [...meanings].flatMap(([name, targets]) =>
    text.split(`&${name}`).length > 2 ? Array.from(targets, (target) => `${name} ${target}`) : [],
  );
}

/** The texts that are written with `|` or `>`, at any depth. */
function blockTexts(nodes: readonly ParsedNode[]): Scalar.Parsed[] {
  return nodes.flatMap((node) => {
    if (isScalar(node)) return node.type?.startsWith('BLOCK') ? [node] : [];
    // In a scanned text, only the entries that the library has read can hold one.
    return blockTexts(isScanned(node) ? [...node.table.parsed.values()].flatMap(nodesOf) : partsOf(node));
  });
}

/**
 * The blank lines after a block text can be part of its value, but they stay in their slot when the entry moves.
 * This finds a text, at any depth, whose value would change in that way.
 */
function checkBlockTexts(before: ParsedYaml, after: ParsedYaml): void {
  if (!/[|>]/.test(before.text)) return;
  const originals = blockTexts(before.roots);
  const known = new Set(originals.map(({ source }) => source));
  const byContent = new Map(originals.map((node) => [node.source.trimEnd(), node]));
  for (const { source } of blockTexts(after.roots)) {
    const original = known.has(source) ? undefined : byContent.get(source.trimEnd());
    if (original) throw blankLinesError(before.text, original);
  }
}

export function blankLinesError(text: string, blockText: ParsedNode): CollateError {
  const reason = 'nothing was changed, because this text would gain or lose blank lines, which are part of its value.';
  return errorAt(text, blockText.range[0], reason);
}

/** Each of the many lists that one edit may change asks about the same text. */
const verified = new WeakMap<ParsedYaml, ParsedYaml>();

/** Refuses a result that no longer parses, in which an alias has lost its anchor, or in which a text has changed. */
export function verifyYaml(before: ParsedYaml, text: string): ParsedYaml {
  const known = verified.get(before);
  if (known?.text === text) return known;
  const after = readChanged(before, text);
  verified.set(before, after);
  return after;
}

function readChanged(before: ParsedYaml, text: string): ParsedYaml {
  let after: ParsedYaml;
  try {
    after = parseYaml(text);
  } catch (problem) {
    if (!(problem instanceof CollateError)) throw problem;
    throw new CollateError(`Nothing was changed, because in the result ${problem.reason}`);
  }
  const known = new Set(redefinedMeanings(before));
  const changed = redefinedMeanings(after).find((meaning) => !known.has(meaning));
  if (changed !== undefined) {
    throw new CollateError(
      `Nothing was changed, because the alias *${changed.split(' ')[0]} would stand for another anchor of that name.`,
    );
  }
  checkBlockTexts(before, after);
  return after;
}

type Visit = (start: number, end: number) => void;

/** Visits the parts of a range in which a `#` is part of a scalar, in order. The line of a `|` or `>` is not among them. */
function visitScalars(text: string, node: ParsedNode, range: Range, visit: Visit): void {
  const [start, end] = node.range;
  if (end <= range.start || start >= range.end) return;
  if (isScalar(node)) visit(node.type?.startsWith('BLOCK') ? lineEnd(text, start) : start, end);
  else if (node instanceof ScannedCollection) visitScannedScalars(node.table, node.entry, range, visit);
  else if (isCollection(node)) for (const part of partsOf(node)) visitScalars(text, part, range, visit);
}

/** As `visitScalars`, for what is within the value of an entry. */
function visitScannedScalars(table: EntryTable, parent: number, range: Range, visit: Visit): void {
  const isInRange = (start: number, end: number): boolean => end > range.start && start < range.end;
  for (let entry = parent + 1; entry < table.next(parent) && table.head(entry) < range.end; entry++) {
    const form = table.form(entry);
    if (form === NodeForm.Parsed) {
      for (const part of nodesOf(entryOf(table, entry))) visitScalars(table.text, part, range, visit);
      continue;
    }
    const head = table.head(entry);
    const keyEnd = table.keyEnd(entry);
    if (keyEnd > head && isInRange(head, keyEnd)) visit(head, keyEnd);
    const isWanted = isInRange(table.start(entry), table.end(entry));
    if (!isWanted) entry = table.next(entry) - 1;
    else if (form <= NodeForm.Quoted) visit(table.start(entry), table.end(entry));
  }
}

/** The comments in a range, at any depth. */
export function yamlComments({ text, roots }: ParsedYaml, range: Range): string[] {
  if (!text.includes('#', range.start)) return [];
  const comments: string[] = [];
  const nextHash = finder(text, '#');
  let from = range.start;
  const readUpTo: Visit = (start, end) => {
    if (nextHash(from) < start)
      for (const comment of text.slice(from, start).match(/(?<!\S)#[^\r\n]*/g) ?? []) comments.push(comment);
    from = end;
  };
  for (const root of roots) visitScalars(text, root, range, readUpTo);
  readUpTo(range.end, range.end);
  return comments;
}
