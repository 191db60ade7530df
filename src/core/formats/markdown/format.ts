import MarkdownIt from 'markdown-it';
import { errorAt } from '../../errors';
import { checkParsedLength } from '../../limits';
import type { Collection } from '../../model/collection';
import { contentStart, trimRange, type Range } from '../../text/lines';
import { locateInTable } from '../csv/format';
import { linesAt, type Format, type Locate } from '../format';
import { lines as plainLines } from '../lines/format';
import { scanLines } from '../lines/scan';
import { Table } from '../table/collection';
import { MarkdownList, type ItemLines } from './list';
import { printMarkdown } from './print';
import { readTable } from './table';

/** The tables and lists of a document, each before those nested in it. */
function findBlocks(text: string): Collection[] {
  checkParsedLength(text, 'Markdown');
  const start = contentStart(text);
  const lines = scanLines(text, start);
  // Only the blocks matter, so inline markup is not parsed.
  const parser = new MarkdownIt({ html: true }).disable(['inline', 'linkify', 'replacements', 'smartquotes']);
  const blocks: (() => Collection)[] = [];
  const open: ItemLines[][] = [];
  for (const { type, map } of parser.parse(text.slice(start), {})) {
    if (type.endsWith('_list_close')) open.pop();
    if (!map) continue;
    const [first, last] = map;
    if (type === 'table_open') {
      blocks.push(() => readTable(text, lines, first, last));
    } else if (type.endsWith('_list_open')) {
      const items: ItemLines[] = [];
      open.push(items);
      blocks.push(() => new MarkdownList(text, lines, items, findBlocks));
    } else if (type === 'list_item_open') {
      const outerMarkers = open.slice(0, -1).filter((items) => items.at(-1)?.first === first).length;
      open.at(-1)?.push({ first, last, outerMarkers });
    }
  }
  return blocks.map((read) => read());
}

/** Refuses to treat as plain lines what was surely meant as a table. */
function checkNoBrokenTable(text: string, { start }: Range): void {
  const from = text.lastIndexOf('\n\n', start) + 1;
  const paragraph = /^\n?[^]*?(?=\n\s*\n|$)/.exec(text.slice(from))?.[0] ?? '';
  const rule = /^(?<=\|.*\r?\n)[ \t]*\|[-:| \t]*-[-:| \t]*$/m.exec(paragraph);
  if (rule && !paragraph.includes('```'))
    throw errorAt(
      text,
      from + rule.index,
      'this is no table, because its header and this line differ in their number of cells.',
    );
}

function contains(outer: Range, inner: Range): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

function locateIn(block: Collection): Locate {
  return block instanceof Table ? locateInTable(block) : (selection) => linesAt(block, selection);
}

export const markdown: Format = {
  fileType: { languageId: 'markdown', extension: 'md' },
  nests: false,

  open(document) {
    const { text } = document;
    const blocks = findBlocks(text);
    const first = blocks.at(0);
    const isOnlyBlock = first && blocks.every((block) => contains(first, block));
    const isWholeText = first && contains(first, trimRange(text, { start: 0, end: text.length }));
    let inLines: Locate | undefined;
    return (selection) => {
      const isCursor = !selection || selection.start === selection.end;
      const range = isCursor ? (selection ?? { start: 0, end: 0 }) : trimRange(text, selection);
      if (first && isOnlyBlock && !selection) return { collection: first };
      const block =
        blocks.findLast(
          (one) => contains(one, range) && !(one instanceof MarkdownList && range.start < one.ownStart),
        ) ?? (isWholeText ? first : undefined);
      if (block) return locateIn(block)(range);
      // A selection may take in the heading or the sentence that goes with one table.
      const tables = isCursor ? [] : blocks.filter((one) => one.start < range.end && one.end > range.start);
      if (tables.length === 1 && tables[0] instanceof Table) return locateInTable(tables[0])(range);
      if (isCursor) checkNoBrokenTable(text, range);
      return (inLines ??= plainLines.open(document))(selection);
    };
  },

  // A table or a list holds its own results; what it turns down has no form in Markdown.
  holds: () => false,

  print: printMarkdown,
};
