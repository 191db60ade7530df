import { errorAt } from '../../errors';
import { checkDepth } from '../../limits';
import type { Collection } from '../../model/collection';
import { contentStart, lineEnd, lineStart, trimRange, type Range } from '../../text/lines';
import { scanLines } from '../../text/spans';
import { tokensOf } from './abridge';
import { MarkdownList } from './list';
import { readTable } from './table';

/** A heading, a block of code or of HTML: lines that mean something only together, or only where they stand. */
export interface FixedBlock extends Range {
  readonly isHeading: boolean;
}

/** A heading that is not within a list or a quotation. */
export interface Heading extends Range {
  readonly level: number;
  /** Its inline Markdown. */
  readonly title: string;
}

export interface Outline {
  /** The tables and lists, each before those nested in it. */
  readonly blocks: Collection[];
  readonly fixed: readonly FixedBlock[];
  readonly headings: readonly Heading[];
  /** Where the outermost blocks end, other than the definitions of links. */
  readonly contentEnds: readonly number[];
}

/** The YAML between two lines `---`, or the TOML between two lines `+++`, at the top of a text. */
export function frontMatterOf(text: string): (Range & { label: 'yaml' | 'toml' }) | undefined {
  const found = /^(\ufeff?(---|\+\+\+)[ \t]*\r?\n)(?=\S)([^]*?\n)(?:\2|\.\.\.)[ \t]*(?:[\r\n]|$)/.exec(text);
  if (!found) return undefined;
  const [, opening, mark, content] = found;
  return { start: opening.length, end: opening.length + content.length, label: mark === '---' ? 'yaml' : 'toml' };
}

/** The lines of code within each fence. `opening` is where the line above them starts. */
export function fencesOf(text: string): (Range & { opening: number; info: string })[] {
  const { starts } = scanLines(text, contentStart(text));
  const startOf = (line: number): number => starts.at(line) ?? text.length;
  return tokensOf(text).flatMap(({ type, map, info, content }) => {
    if (type !== 'fence' || !map) return [];
    const count = content.match(/[^\n]*\n|[^\n]+/g)?.length ?? 0;
    return [{ opening: starts[map[0]], start: startOf(map[0] + 1), end: startOf(map[0] + 1 + count), info }];
  });
}

export function outlineOf(text: string): Outline {
  const tokens = tokensOf(text);
  const lines = scanLines(text, contentStart(text));
  const bodyStart = frontMatterOf(text)?.end ?? 0;
  const headings: Heading[] = [];
  const contentEnds: number[] = [];
  const blocks: (() => Collection)[] = [];
  const fixed: FixedBlock[] = [];
  let table: { first: number; last: number; level: number } | undefined;
  for (const [at, { type, tag, map, level, items }] of tokens.entries()) {
    checkDepth(Math.ceil(level / 2));
    if (!map) continue;
    const [first, last] = map;
    const range = { start: lines.starts[first], end: lines.ends[Math.min(last, lines.ends.length) - 1] };
    if (level === 0) contentEnds.push(range.end);
    if (type === 'heading_open' && level === 0 && range.start >= bodyStart)
      headings.push({ ...range, level: Number(tag.slice(1)), title: tokens[at + 1].content });
    if (['heading_open', 'fence', 'html_block'].includes(type)) {
      fixed.push({ ...range, isHeading: type === 'heading_open' });
    } else if (type === 'table_open') {
      const rows = (table = { first, last, level });
      blocks.push(() => readTable(text, lines, rows.first, rows.last));
    } else if (type === 'paragraph_open' && first === table?.last && level === table.level) {
      // The library ends a table once its short rows lack 65,536 cells, and calls the other rows a paragraph.
      table.last = last;
    } else if (items) {
      blocks.push(() => new MarkdownList(text, lines, items, (changed) => outlineOf(changed).blocks));
    }
  }
  return { blocks: blocks.map((read) => read()), fixed, headings, contentEnds };
}

/** Refuses to treat as plain lines what was surely meant as a table. */
export function checkNoBrokenTable(text: string, { start }: Range): void {
  const from = text.lastIndexOf('\n\n', start) + 1;
  const paragraph = /^\n?[^]*?(?=\n\s*\n|$)/.exec(text.slice(from))?.[0] ?? '';
  const rule = /^(?<=\|.*\r?\n)(?=.*\|)(?=.*-)[-:| \t]+$/m.exec(paragraph);
  if (rule && !paragraph.includes('```'))
    throw errorAt(
      text,
      from + rule.index,
      'this is not a valid table, because its header and this line differ in their number of cells.',
    );
}

/**
 * The text around a range, up to the nearest headings, lists, tables and blocks of code outside it. Within a block of
 * code or of HTML, that is the text between the block's first and last line.
 */
export function proseAround(text: string, { blocks, fixed }: Outline, range: Range): Range {
  const edgeLines = fixed.flatMap(({ start, end }) => [
    { start, end: lineEnd(text, start) },
    { start: lineStart(text, end), end },
  ]);
  let [start, end] = [contentStart(text), text.length];
  for (const block of [...blocks, ...edgeLines]) {
    const content = trimRange(text, block);
    if (content.end <= range.start) start = Math.max(start, lineEnd(text, content.end));
    else if (content.start >= range.end) end = Math.min(end, lineStart(text, content.start));
  }
  return { start, end };
}
