// Finds the markers, and pairs each start with its end.
import { MAX_DEPTH } from '../../limits';
import { contentStart, type Range } from '../../text/lines';
import { errorFinding, type Finding } from '../finding';
import { withoutIndent } from './letters';

// Written out, these words would be markers in this very file.
const [START, END] = ['start', 'end'].map((word) => `keep-sorted ${word}`);
const COMMENT_MARKS = ['//', '#', '/*', '--', ';', '<!--'];
const COMMENT_ENDS = ['*/', '-->'];

export interface Block {
  /** The start marker's words, with its options but without the marks of its comment. */
  readonly marker: Range;
  /** The text after the start marker's first two words, up to the end of the marker. */
  readonly options: Range;
  /** What the start marker's line begins with, if that is a known comment mark. */
  readonly commentMark?: string;
  /** The whole lines between the markers, each with its line ending. */
  readonly body: Range;
  readonly nested: readonly Block[];
}

export interface FoundBlocks {
  readonly outermost: readonly Block[];
  /** Markers without a partner. While there is one, the other pairs may not be the ones that were meant. */
  readonly errors: readonly Finding[];
}

type OpenBlock = Omit<Block, 'body' | 'nested'> & { readonly bodyStart: number; readonly nested: Block[] };

export function hasBlockMarker(text: string): boolean {
  return text.includes(START) || text.includes(END);
}

/** 1 for a line that starts a block, -1 for one that ends a block, and otherwise 0. */
export function depthChange(line: string): number {
  if (line.includes(START)) return 1;
  return line.includes(END) ? -1 : 0;
}

/** The character that every line ends with. A lone CR ends a line only in a text that has no LF. */
export function lineTerminatorOf(text: string): string {
  return text.includes('\n') ? '\n' : '\r';
}

/** The lines that have a marker, each with its line ending. */
function* markerLines(text: string): Generator<Range> {
  const terminator = lineTerminatorOf(text);
  const words = new RegExp(`${START}|${END}`, 'g');
  for (let match = words.exec(text); match; match = words.exec(text)) {
    const start = Math.max(text.lastIndexOf(terminator, match.index) + 1, contentStart(text));
    const found = text.indexOf(terminator, match.index);
    words.lastIndex = found < 0 ? text.length : found + 1;
    yield { start, end: words.lastIndex };
  }
}

function openBlock(text: string, { start, end }: Range): OpenBlock {
  const line = text.slice(start, end);
  const wordsAt = line.indexOf(START);
  let words = line.slice(wordsAt).split('\r', 1)[0].trimEnd();
  // The end of a comment counts only after a space, since `by_regex=.*/` ends in the same characters.
  const commentEnd = COMMENT_ENDS.find((mark) => words.endsWith(` ${mark}`) || words === START + mark);
  if (commentEnd) words = words.slice(0, -commentEnd.length).trimEnd();
  const marker = { start: start + wordsAt, end: start + wordsAt + words.length };
  return {
    marker,
    options: { start: marker.start + START.length, end: marker.end },
    commentMark: COMMENT_MARKS.find((mark) => withoutIndent(line).startsWith(mark)),
    bodyStart: end,
    nested: [],
  };
}

function unpaired(marker: Range, cause: string): Finding {
  return errorFinding(marker, `${cause} No keep-sorted block in this file is checked until that is fixed.`);
}

export function findBlocks(text: string): FoundBlocks {
  const outermost: Block[] = [];
  const errors: Finding[] = [];
  const open: OpenBlock[] = [];
  for (const line of markerLines(text)) {
    if (depthChange(text.slice(line.start, line.end)) > 0) {
      const block = openBlock(text, line);
      if (open.push(block) <= MAX_DEPTH) continue;
      const cause = `This block is nested deeper than the limit of ${MAX_DEPTH} levels.`;
      return { outermost: [], errors: [...errors, unpaired(block.marker, cause)] };
    }
    const closed = open.pop();
    if (closed) {
      const { bodyStart, ...block } = closed;
      (open.at(-1)?.nested ?? outermost).push({ ...block, body: { start: bodyStart, end: line.start } });
    } else {
      const start = text.indexOf(END, line.start);
      errors.push(unpaired({ start, end: start + END.length }, `This marker has no "${START}" before it.`));
    }
  }
  for (const { marker } of open) errors.push(unpaired(marker, `This marker has no "${END}" after it.`));
  return { outermost, errors };
}
