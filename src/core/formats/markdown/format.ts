import type { Collection } from '../../model/collection';
import { trimRange, type Range } from '../../text/lines';
import type { Format, Locate } from '../format';
import { lines as plainLines } from '../lines/format';
import { linesAt, locateInTable } from '../selection';
import { Table } from '../table/collection';
import { checkNoBrokenTable, findBlocks } from './blocks';
import { MarkdownList } from './list';
import { printMarkdown } from './print';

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
