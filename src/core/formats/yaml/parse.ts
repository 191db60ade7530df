import {
  isAlias,
  isCollection,
  isNode,
  isPair,
  isScalar,
  parseAllDocuments,
  type Alias,
  type ParsedNode,
  type Scalar,
} from 'yaml';
import { CollateError, errorAt } from '../../errors';
import { checkDepth, checkParsedLength } from '../../limits';
import { lineEnd, type Range } from '../../text/lines';
import { formatCount } from '../../text/phrases';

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

export function partsOf(node: unknown): ParsedNode[] {
  if (!isCollection(node)) return [];
  const parts: unknown[] = node.items.flatMap((item) => (isPair(item) ? [item.key, item.value] : [item]));
  return parts.filter(isNode) as ParsedNode[];
}

/** Whether a node is all the content of its text. */
export function isOnlyRoot({ documents }: ParsedYaml, node: ParsedNode): boolean {
  return documents.length === 1 && documents[0].root === node;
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

export function parseYaml(text: string): ParsedYaml {
  checkParsedLength(text, 'YAML');
  // The library miscounts the first line's indentation after a BOM, and does not take a lone CR for a line break.
  const documents = parseAllDocuments(text.replace(/^\ufeff|\r(?!\n)/g, '\n'), {
    keepSourceTokens: true,
    uniqueKeys: false,
    intAsBigInt: true,
    prettyErrors: false,
  });
  const error = documents.flatMap(({ errors }) => errors).at(0);
  // The library reports running out of stack as a fault of the text.
  if (error?.code === 'RESOURCE_EXHAUSTION') checkDepth(Infinity);
  if (error) throw errorAt(text, Math.min(error.pos[0], text.length), `invalid YAML: ${error.message}.`);
  const roots = documents.flatMap(({ contents }) => contents ?? []);
  const aliases = new Map<Alias, ParsedNode>();
  for (const root of roots) resolveAliases(text, root, aliases);
  const filled = documents.flatMap(({ contents: root, directives, range }) =>
    root && root.range[1] > root.range[0] ? [{ root, marker: directives.docStart ? range[0] : undefined }] : [],
  );
  return { text, roots, documents: filled, aliases };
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
  return nodes.flatMap((node) =>
    isScalar(node) && node.type?.startsWith('BLOCK') ? [node] : blockTexts(partsOf(node)),
  );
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

/** Refuses a result that no longer parses, in which an alias has lost its anchor, or in which a text has changed. */
export function verifyYaml(before: ParsedYaml, text: string): ParsedYaml {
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

/** The stretches of a range in which a `#` is part of a scalar, in order. The line of a `|` or `>` is not among them. */
function scalarsIn(text: string, nodes: readonly ParsedNode[], range: Range): Range[] {
  return nodes.flatMap((node) => {
    const [start, end] = node.range;
    if (end <= range.start || start >= range.end) return [];
    if (!isScalar(node)) return scalarsIn(text, partsOf(node), range);
    return [{ start: node.type?.startsWith('BLOCK') ? lineEnd(text, start) : start, end }];
  });
}

/** The comments in a range, at any depth. */
export function yamlComments({ text, roots }: ParsedYaml, range: Range): string[] {
  if (!text.includes('#', range.start)) return [];
  const scalars = [...scalarsIn(text, roots, range), { start: range.end, end: range.end }];
  return scalars.flatMap(
    ({ start }, at) => text.slice(at === 0 ? range.start : scalars[at - 1].end, start).match(/(?<!\S)#[^\r\n]*/g) ?? [],
  );
}
