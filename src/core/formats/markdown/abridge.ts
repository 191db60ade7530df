// In a long run of one-line items or of table rows, each line is read as the one before it is. So the library is given
// only the ends of such a run. If it finds them in one list or one table, the lines between them belong there too.
import { countBelow, countWhile } from '../../algorithms/indexes';
import { checkParsedLength } from '../../limits';
import { contentStart } from '../../text/lines';
import { scanLines, type Spans } from '../../text/spans';
import { checkBlockCount, parseBlocks, type BlockToken, type ItemLines } from './tokens';

/** How many lines stay at each end of a run. The first two may be a table's header and the line under it. */
const MARGIN = 2;

/**
 * An item that is not indented, and whose text starts a paragraph. It may start with a link, emphasis or code, but not
 * with a marker, a fence, HTML or the definition of a link.
 */
const PLAIN_ITEM =
  /(?:[-+*]|\d{1,9}[.)]) (?:[^\s\d#>+*_<~`[-]|\d+(?![\d.)])|\d+[.)]\S|\[(?![^\r\n]*\]:)|[*_~`]{1,2}[^\s*_~`])/y;

/** Lines that were left out. They stood before line `line` of the abridged text. */
interface OmittedLines {
  readonly line: number;
  readonly count: number;
  readonly shape: LineShape;
}

/** What the lines of a run share: the last character of a list's marker, or a row's number of cells. */
type LineShape = string | number;

interface Abridged {
  readonly text: string;
  readonly gaps: readonly OmittedLines[];
}

/** The cells of a row that starts and ends with a bar, unless one of its bars is escaped. */
function cellCount(text: string, start: number, end: number): number | undefined {
  if (text[end - 1] !== '|') return undefined;
  let cells = 0;
  for (let bar = start; bar < end - 1; cells++) {
    bar = text.indexOf('|', bar + 1);
    if (text[bar - 1] === '\\') return undefined;
  }
  return cells;
}

function shapeOf(text: string, { starts, ends }: Spans, line: number): LineShape | undefined {
  const start = starts[line];
  if (text[start] === '|') return cellCount(text, start, ends[line]);
  PLAIN_ITEM.lastIndex = start;
  return PLAIN_ITEM.test(text) ? text[text.indexOf(' ', start) - 1] : undefined;
}

/**
 * The text without the middles of its runs. It is given only if that spares most of the lines, since the whole text must
 * be read as well if a run turns out to be within another kind of block.
 */
function abridge(text: string): Abridged | undefined {
  const lines = scanLines(text, 0);
  const { starts } = lines;
  const gaps: OmittedLines[] = [];
  const pieces: string[] = [];
  let [from, leftOut, first] = [0, 0, 0];
  let shape: LineShape | undefined;
  for (let line = 0; line <= starts.length; line++) {
    const next = line < starts.length ? shapeOf(text, lines, line) : undefined;
    if (next === shape) continue;
    const count = line - first - 2 * MARGIN;
    if (shape !== undefined && count > 0) {
      gaps.push({ line: first + MARGIN - leftOut, count, shape });
      pieces.push(text.slice(from, starts[first + MARGIN]));
      from = starts[line - MARGIN];
      leftOut += count;
    }
    first = line;
    shape = next;
  }
  return leftOut > starts.length / 2 ? { text: pieces.join('') + text.slice(from), gaps } : undefined;
}

/** Whether a gap lies between two items of a list, or among the rows of a table with as many cells as its lines. */
function holds(
  { type, map, items }: BlockToken,
  { line, shape }: OmittedLines,
  shapeAt: (line: number) => unknown,
): boolean {
  if (!map || map[1] <= line) return false;
  if (typeof shape === 'number') return type === 'table_open' && map[0] + 1 < line && shapeAt(map[0] + 1) === shape;
  if (!items) return false;
  const row = countBelow(items.firsts, line);
  return items.firsts[row - 1] === line - 1 && items.firsts[row] === line;
}

/** A list's items with those of the gaps between them. `wholeLine` gives the number of a line in the whole text. */
function withGapsFilled(items: ItemLines, wholeLine: (line: number) => number): ItemLines {
  const filled: ItemLines = { firsts: [], lasts: [], outerMarkers: [] };
  const add = (first: number, last: number, outerMarkers: number): void => {
    filled.firsts.push(first);
    filled.lasts.push(last);
    filled.outerMarkers.push(outerMarkers);
  };
  items.firsts.forEach((first, row) => {
    const last = wholeLine(items.lasts[row] - 1) + 1;
    add(wholeLine(first), last, items.outerMarkers[row]);
    const gapEnd = wholeLine(items.lasts[row]);
    for (let line = last; line < gapEnd; line++) add(line, line + 1, 0);
  });
  return filled;
}

/** The tokens of the whole text, from those of the abridged one. Nothing if a gap is not where its lines would fit. */
function restoreTokens(tokens: readonly BlockToken[], { text, gaps }: Abridged): BlockToken[] | undefined {
  const lines = scanLines(text, 0);
  const outermost = tokens.filter(({ level, map }) => level === 0 && map);
  const fits = (gap: OmittedLines): boolean => {
    const block = countWhile(outermost, ({ map }) => (map?.[0] ?? 0) < gap.line) - 1;
    return block >= 0 && holds(outermost[block], gap, (line) => shapeOf(text, lines, line));
  };
  if (!gaps.every(fits)) return undefined;

  const shifts = [0];
  for (const { count } of gaps) shifts.push(shifts[shifts.length - 1] + count);
  const wholeLine = (line: number): number => line + shifts[countWhile(gaps, (gap) => gap.line <= line)];
  return tokens.map((token) => ({
    ...token,
    map: token.map && [wholeLine(token.map[0]), wholeLine(token.map[1])],
    ...(token.items && { items: withGapsFilled(token.items, wholeLine) }),
  }));
}

/** The tokens of a text that is mostly runs. Nothing if the library must read every line. */
export function parseAbridged(text: string): BlockToken[] | undefined {
  const abridged = abridge(text);
  const tokens = abridged && restoreTokens(parseBlocks(abridged.text), abridged);
  const blocks = tokens?.filter(({ type }) => type !== 'inline') ?? [];
  checkBlockCount(blocks.reduce((count, { items }) => count + (items?.firsts.length ?? 0), blocks.length));
  return tokens;
}

/** The tokens that give the blocks of a document. */
export function tokensOf(text: string): BlockToken[] {
  checkParsedLength(text, 'Markdown');
  const content = text.slice(contentStart(text));
  return parseAbridged(content) ?? parseBlocks(content);
}
