import MarkdownIt from 'markdown-it';
import { errorAt } from '../../errors';
import { checkDepth, checkParsedLength, MAX_DEPTH } from '../../limits';
import type { Collection } from '../../model/collection';
import { contentStart, type Range } from '../../text/lines';
import { scanLines } from '../../text/spans';
import { MarkdownList, type ItemLines } from './list';
import { readTable } from './table';

/** A list and its item count as two levels. Past this, the library would take the rest of the text for one item. */
const MAX_NESTING = 2 * MAX_DEPTH + 2;

/** A heading, a block of code or of HTML: lines that mean something only together, or only where they stand. */
export interface FixedBlock extends Range {
  readonly isHeading: boolean;
}

export interface Outline {
  /** The tables and lists, each before those nested in it. */
  readonly blocks: Collection[];
  readonly fixed: readonly FixedBlock[];
}

function findBlocks(text: string): Collection[] {
  return outlineOf(text).blocks;
}

export function outlineOf(text: string): Outline {
  checkParsedLength(text, 'Markdown');
  const start = contentStart(text);
  const lines = scanLines(text, start);
  // Only the blocks matter, so inline markup is not parsed.
  const parser = new MarkdownIt({ html: true, maxNesting: MAX_NESTING }).disable([
    'inline',
    'linkify',
    'replacements',
    'smartquotes',
  ]);
  const blocks: (() => Collection)[] = [];
  const fixed: FixedBlock[] = [];
  const open: ItemLines[][] = [];
  let table: { first: number; last: number; level: number } | undefined;
  for (const { type, map, level } of parser.parse(text.slice(start), {})) {
    checkDepth(Math.ceil(level / 2));
    if (type.endsWith('_list_close')) open.pop();
    if (!map) continue;
    const [first, last] = map;
    if (['heading_open', 'fence', 'html_block'].includes(type)) {
      fixed.push({
        start: lines.starts[first],
        end: lines.ends[Math.min(last, lines.ends.length) - 1],
        isHeading: type === 'heading_open',
      });
    } else if (type === 'table_open') {
      const rows = (table = { first, last, level });
      blocks.push(() => readTable(text, lines, rows.first, rows.last));
    } else if (type === 'paragraph_open' && first === table?.last && level === table.level) {
      // The library ends a table once its short rows lack 65,536 cells, and calls the other rows a paragraph.
      table.last = last;
    } else if (type.endsWith('_list_open')) {
      const items: ItemLines[] = [];
      open.push(items);
      blocks.push(() => new MarkdownList(text, lines, items, findBlocks));
    } else if (type === 'list_item_open') {
      const outerMarkers = open.slice(0, -1).filter((items) => items.at(-1)?.first === first).length;
      open.at(-1)?.push({ first, last, outerMarkers });
    }
  }
  return { blocks: blocks.map((read) => read()), fixed };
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
