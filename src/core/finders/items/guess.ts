// Tells from the look of a plain text what its items may be, so that a prompt can ask.
import { runsOf } from '../../algorithms/indexes';
import { lineEnd, type Range } from '../../text/lines';
import { scanLines } from '../../text/spans';
import type { Document, ItemGuess } from '../../formats/format';
import { isCommentLine } from '../../layouts/groups/split';
import { isMarkdown } from '../../formats/hints';

const SAMPLE_LINES = 50_000;
const PARAGRAPHS: ItemGuess = { kind: 'paragraphs', reading: { items: 'paragraph' } };
const LINES: ItemGuess = { kind: 'lines', reading: {} };

/** The ways in which a log writes a time: `2024-01-15 10:09`, `15/01/2024 10:09`, `Jan 15 10:09` and `10:09`. */
const TIMES = [
  String.raw`\[?\d{4}[-/.]\d\d[-/.]\d\d[ T]\d\d?:\d\d`,
  String.raw`\[?\d\d?[-/.]\w{1,3}(?:[-/.]\d{2,4})?,?[ :]\d\d?:\d\d`,
  String.raw`\[?(?:\w{3} )?\w{3} +\d\d?,? (?:\d{4} )?\d\d?:\d\d`,
  String.raw`\[?\d\d?:\d\d`,
];
/** Any short word in capitals may be a level, such as `SEVERE` or `W`. In other cases only the usual words are. */
const LEVEL = '[A-Z]{1,9}|[Tt]race|[Dd]ebug|[Vv]erbose|[Ii]nfo|[Nn]otice|[Ww]arn(?:ing)?|[Ee]rror|[Ff]atal|[Cc]ritical';
/** A level, perhaps with a thread or a logger, as in `INFO `, `[ WARN] `, `ERROR [main] ` and `INFO:root:`. */
const BEFORE_TIME = String.raw`(?:[[<(] *)?(?:${LEVEL})[\]>)\s:|,-]*?(?:\[[^\]]*\][\s:|-]*?|:[A-Za-z_][\w.]*: ?)??`;
const ENTRY_STARTS = [
  ...TIMES.map((time) => `^${time}`),
  ...TIMES.map((time) => `^${BEFORE_TIME}(?<time>${time})`),
  // Google's glog, and so Kubernetes, joins the level to the month and the day: `I0115 10:09`.
  String.raw`^[IWEF]\d{4} \d\d:\d\d`,
];
/** How many lines of other text, such as a banner, may stand before the first entry. */
const MAX_PREAMBLE = 20;

/** The pattern that starts the most entries of a log, if some entry has more than one line. */
function entryPattern(lines: readonly string[]): string | undefined {
  const { source, first, starts } = ENTRY_STARTS.map((source) => {
    const pattern = new RegExp(source);
    const first = lines.slice(0, MAX_PREAMBLE).findIndex((line) => pattern.test(line));
    return { source, first, starts: first < 0 ? 0 : lines.filter((line) => pattern.test(line)).length };
  }).reduce((best, one) => (one.starts > best.starts ? one : best));
  return starts >= 2 && starts < lines.length - first ? source : undefined;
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

/**
 * The readings that suit some whole lines, likeliest first. There are none for a flat list. Other than plain text, only
 * Markdown has any: there a blank line always parts paragraphs, however short they are.
 */
export function guessItems(
  document: Document,
  { start, end }: Range,
  { isPlainText }: { isPlainText: boolean },
): ItemGuess[] {
  if (!isPlainText && !isMarkdown(document)) return [];
  const { text } = document;
  const starts = scanLines(text, start, SAMPLE_LINES).starts.filter((offset) => offset < end);
  const sample = Array.from(starts, (offset) => text.slice(offset, lineEnd(text, offset)));
  const blocks = runsOf(sample, (line) => line.trim() !== '');
  if (!isPlainText) {
    const groups: ItemGuess[] = hasBlocks(blocks) ? [{ kind: 'groups', reading: { eachGroup: true } }] : [];
    return blocks.length > 1 ? [PARAGRAPHS, ...groups, LINES] : [];
  }
  const lines = blocks.flat();
  const pattern = entryPattern(lines);
  const isIndented = hasChildren(lines);
  const guesses: ItemGuess[] = [];
  if (pattern !== undefined) guesses.push({ kind: 'entries', reading: { items: { start: pattern } } });
  if (isIndented) guesses.push({ kind: 'indented', reading: { items: 'indented' } });
  if (hasBlocks(blocks)) {
    const groups: ItemGuess = { kind: 'groups', reading: { ...guesses.at(0)?.reading, eachGroup: true } };
    guesses.push(...(looksLikeParagraphs(blocks) ? [PARAGRAPHS, groups] : [groups, PARAGRAPHS]));
  }
  return guesses.length > 0 ? [...guesses, LINES] : [];
}
