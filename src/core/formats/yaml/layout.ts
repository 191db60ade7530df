import { isCollection, isMap, isPair, type ParsedNode } from 'yaml';
import { errorAt } from '../../errors';
import { contentStart, isBreak, lineEnd, lineStart, SPACE, TAB, type Range } from '../../text/lines';
import { lengthThatStays } from '../../text/markerLines';
import type { Layout } from '../../layouts/bracketed/layout';
import type { YamlCollection } from './library';
import { entryAt, entryCount, headsOf, valueNodeAt } from './nodes';

/** The entries of a block collection. Each takes whole lines, from the comments above it to its last line. */
export interface BlockLayout {
  readonly starts: Uint32Array;
  readonly ends: Uint32Array;
  /** Where each entry's dash or key is. */
  readonly heads: readonly number[];
  readonly column: number;
  /** The first entry shares its line with the dash of an enclosing entry. */
  readonly startsMidLine: boolean;
}

const FLOW_TRIVIA = /(?:[ \t\r\n,]|#[^\r\n]*)*/y;

function isSpace(code: number): boolean {
  return code === SPACE || code === TAB || isBreak(code);
}

/** Where a range's content ends. To YAML, a no-break space and its like are content. */
export function contentEnd(text: string, { start, end }: Range): number {
  let at = end;
  while (at > start && isSpace(text.charCodeAt(at - 1))) at--;
  return at;
}

function previousLine(text: string, start: number): { start: number; end: number; text: string } {
  const end = start - (text.startsWith('\r\n', start - 2) ? 2 : 1);
  const from = lineStart(text, end);
  return { start: from, end, text: text.slice(from, end) };
}

/** A comment that is indented no deeper than the entries belongs to the entry below it. */
function isOuterComment(line: string, column: number): boolean {
  const at = line.search(/\S/);
  return line[at] === '#' && at <= column;
}

/** Going up from the line at `start`: where the comments above it begin, and where the content above them ends. */
function boundaryAbove(text: string, start: number, column: number): { commentsStart: number; aboveEnd: number } {
  let commentsStart = start;
  let line = previousLine(text, start);
  while (line.start > 0 && (line.text.trim() === '' || isOuterComment(line.text, column))) {
    if (line.text.trim() !== '') commentsStart = line.start;
    line = previousLine(text, line.start);
  }
  return { commentsStart, aboveEnd: line.end };
}

function firstStart(text: string, headLine: number, column: number): number {
  let start = headLine;
  while (start > contentStart(text)) {
    const line = previousLine(text, start);
    // A comment that is indented less than the entries is about their parent, and a directive at the top is about the
    // file.
    const isOwnComment = line.text.search(/\S/) === column && line.text[column] === '#';
    if (!isOwnComment || /^#(?:!|cloud-config| yaml-language-server)/.test(line.text)) break;
    start = line.start;
  }
  return start;
}

function lastEnd(text: string, node: YamlCollection, head: number, column: number): number {
  let end = lineEnd(text, Math.max(head, contentEnd(text, { start: head, end: node.range[1] })));
  if (lineStart(text, end) > head && isOuterComment(text.slice(lineStart(text, end), end), column)) {
    end = boundaryAbove(text, lineStart(text, end), column).aboveEnd;
  }
  const deeperComment = new RegExp(String.raw`(?:\r\n?|\n) {${column + 1},}#[^\r\n]*`, 'y');
  for (deeperComment.lastIndex = end; deeperComment.test(text);) end = deeperComment.lastIndex;
  return end;
}

/** Whether a marker above an entry means the list that is its value. A key with no value holds a list that is empty now. */
export function opensList(node: YamlCollection, row: number): boolean {
  const value = isMap(node) ? valueNodeAt(node, row) : undefined;
  return isCollection(value) || (isMap(node) && value?.range[0] === value?.range[1]);
}

export function blockLayout(text: string, node: YamlCollection): BlockLayout {
  const heads = headsOf(node);
  const count = entryCount(node);
  const headLine = lineStart(text, heads[0]);
  const column = heads[0] - headLine;
  const lacksKey = (head: number): boolean => text[head] === ':' && text.slice(head + 1, head + 2).trim() === '';
  const stray = heads.find((head, row) => head - lineStart(text, head) !== column || row >= count || lacksKey(head));
  if (stray !== undefined || heads.length < count)
    throw errorAt(text, stray ?? heads[0], 'Collate cannot be sure where this entry starts.');
  const startsMidLine = text.slice(headLine, heads[0]).trim() !== '';
  const starts = new Uint32Array(count);
  const ends = new Uint32Array(count);
  starts[0] = startsMidLine ? heads[0] : firstStart(text, headLine, column);
  for (let row = 1; row < count; row++) {
    const { commentsStart, aboveEnd } = boundaryAbove(text, heads[row] - column, column);
    starts[row] = commentsStart;
    ends[row - 1] = aboveEnd;
  }
  ends[count - 1] = lastEnd(text, node, heads[count - 1], column);
  for (let row = Number(startsMidLine); row < count; row++) {
    if (heads[row] - starts[row] === column) continue;
    const length = lengthThatStays(text.slice(starts[row], heads[row]), () => opensList(node, row));
    if (length > 0) starts[row] = lineStart(text, starts[row] + length);
  }
  return { heads, column, startsMidLine, starts, ends };
}

export function flowLayout(text: string, node: YamlCollection): Layout<Uint32Array> {
  const starts = new Uint32Array(entryCount(node));
  const ends = new Uint32Array(entryCount(node));
  for (let row = 0; row < starts.length; row++) {
    const item = entryAt(node, row);
    FLOW_TRIVIA.lastIndex = row === 0 ? node.range[0] + 1 : ends[row - 1];
    FLOW_TRIVIA.test(text);
    starts[row] = FLOW_TRIVIA.lastIndex;
    const last = (isPair(item) ? (item.value ?? item.key) : item) as ParsedNode;
    ends[row] = Math.max(starts[row], contentEnd(text, { start: starts[row], end: last.range[1] }));
  }
  return { text, start: node.range[0], end: node.range[1], starts, ends };
}

export function describeNode(node: YamlCollection): string {
  return isMap(node) ? 'YAML mapping' : 'YAML sequence';
}
