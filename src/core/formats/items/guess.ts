// Tells from the look of a plain text what its items may be, so that a prompt can ask.
import { lineEnd, type Range } from '../../text/lines';
import { scanLines } from '../../text/spans';
import type { ItemGuess } from '../format';
import { isCommentLine } from '../groups/split';

const SAMPLE_LINES = 50_000;

/** The ways in which a log starts an entry: `2024-01-15 10:09`, `15/01/2024 10:09`, `Jan 15 10:09` and `10:09`. */
const TIMES = [
  String.raw`^\[?\d{4}[-/.]\d\d[-/.]\d\d[ T]\d\d?:\d\d`,
  String.raw`^\[?\d\d?[-/.]\w{1,3}(?:[-/.]\d{2,4})?,?[ :]\d\d?:\d\d`,
  String.raw`^\[?(?:\w{3} )?\w{3} +\d\d?,? (?:\d{4} )?\d\d?:\d\d`,
  String.raw`^\[?\d\d?:\d\d`,
];
/** How many lines of other text, such as a banner, may stand before the first entry. */
const MAX_PREAMBLE = 20;

/** The pattern that starts the entries of a log, if some entry has more than one line. */
function entryPattern(lines: readonly string[]): string | undefined {
  return TIMES.find((source) => {
    const pattern = new RegExp(source);
    const first = lines.slice(0, MAX_PREAMBLE).findIndex((line) => pattern.test(line));
    const starts = first < 0 ? 0 : lines.filter((line) => pattern.test(line)).length;
    return starts >= 2 && starts < lines.length - first;
  });
}

function indentOf(line: string): number {
  return /^[ \t]*/.exec(line)?.[0].replaceAll('\t', '    ').length ?? 0;
}

function hasChildren(lines: readonly string[]): boolean {
  const indents = lines.map(indentOf);
  const [least] = indents;
  const deeper = indents.filter((indent) => indent > least);
  if (indents.some((indent) => indent < least) || indents.length - deeper.length < 2) return false;
  // Numbers that are aligned on the right are indented too, and one space before one line is a slip.
  const firstWordEnds = new Set(lines.map((line) => /^\s*\S+/.exec(line)?.[0].length));
  if (firstWordEnds.size === 1 && lines.slice(1).every((line) => /^\s*[-+]?\d/.test(line))) return false;
  return deeper.length > 1 || deeper.some((indent) => indent > least + 1);
}

function firstWordOf(line: string): string {
  return /\p{L}+/u.exec(line)?.[0] ?? line;
}

/** Whether the blocks have the same fields, as `name: …` and `age: …` in each. */
function areRecords(blocks: readonly string[][]): boolean {
  const [first, second] = blocks.map((block) => block.filter((line) => !isCommentLine(line, 0)).map(firstWordOf));
  return new Set(first).size > 1 && first.slice(0, 2).every((word, at) => word === second[at]);
}

/** Whether blank lines give the text its structure. A single one is taken for a stray unless the two sides look planned. */
function hasBlocks(blocks: readonly string[][]): boolean {
  if (blocks.filter((block) => block.length > 1).length < 2) return false;
  if (blocks.length > 2) return true;
  const hasTheme = (block: readonly string[]): boolean => new Set(block.map(firstWordOf)).size === 1;
  const isHeaded = isCommentLine(blocks[1][0], 0);
  return blocks[0].length === blocks[1].length || isHeaded || blocks.every(hasTheme) || areRecords(blocks);
}

function looksLikeParagraphs(blocks: readonly string[][]): boolean {
  const sample = blocks.slice(0, 20);
  if (areRecords(sample)) return true;
  const lines = sample.flat();
  const sentences = lines.filter((line) => !isCommentLine(line, 0) && /\p{L} \p{L}+,? \p{L}/u.test(line));
  return sentences.length > lines.length / 3;
}

/** The readings that suit some whole lines, likeliest first. There are none for a flat list. */
export function guessItems(text: string, { start, end }: Range): ItemGuess[] {
  const { starts } = scanLines(text, start, SAMPLE_LINES);
  const runs: string[][] = [[]];
  for (const lineStart of starts.filter((offset) => offset < end)) {
    const line = text.slice(lineStart, lineEnd(text, lineStart));
    if (line.trim() === '') runs.push([]);
    else runs[runs.length - 1].push(line);
  }
  const blocks = runs.filter((run) => run.length > 0);
  const lines = blocks.flat();
  const pattern = entryPattern(lines);
  const isIndented = hasChildren(lines);
  const guesses: ItemGuess[] = [];
  if (pattern !== undefined) guesses.push({ kind: 'entries', reading: { items: { start: pattern } } });
  if (isIndented) guesses.push({ kind: 'indented', reading: { items: 'indented' } });
  if (hasBlocks(blocks)) {
    const paragraphs: ItemGuess = { kind: 'paragraphs', reading: { items: 'paragraph' } };
    const groups: ItemGuess = { kind: 'groups', reading: { ...guesses.at(0)?.reading, eachGroup: true } };
    guesses.push(...(looksLikeParagraphs(blocks) ? [paragraphs, groups] : [groups, paragraphs]));
  }
  return guesses.length > 0 ? [...guesses, { kind: 'lines', reading: {} }] : [];
}
