import { noListAtCursorError, noListError } from '../../errors';
import type { Collection } from '../../model/collection';
import { contains, hasBreak, lineAndColumn, overlaps, trimRange, type Range } from '../../text/lines';
import type { Locate, PrintableFormat } from '../format';
import { lines as plainLines } from '../lines/format';
import { linesAt, locateInTable } from '../../layouts/selection';
import { Table } from '../../layouts/table/collection';
import { checkNoBrokenTable, outlineOf, type Outline } from './blocks';
import { MarkdownList } from './list';
import { printMarkdown } from './print';
import { SectionFinder } from './sections';

function locateIn(block: Collection): Locate {
  return block instanceof Table ? locateInTable(block) : (selection) => linesAt(block, selection);
}

/** Refuses a selection whose lines, once moved, would take a heading, a list or a block of code apart. */
function checkOnlyProse(text: string, { blocks, fixed }: Outline, range: Range): void {
  if (!hasBreak(text.slice(range.start, range.end))) return;
  const isInside = (block: Range): boolean => block.start < range.start && block.end > range.end;
  const cut = [...blocks, ...fixed].find((block) => overlaps(block, range) && !isInside(block));
  const headings = fixed.filter((block) => block.isHeading && overlaps(block, range));
  const hasOnlyHeadings = headings.length === text.slice(range.start, range.end).split(/[\r\n]+/).length;
  if (!cut || hasOnlyHeadings) return;
  const place = lineAndColumn(text, cut.start);
  throw noListError(
    `No list in the selection, and moving its lines would take apart the block on line ${place.line}`,
    'Select one list or one paragraph',
    place,
  );
}

export const markdown: PrintableFormat = {
  id: 'markdown',
  label: 'Markdown',
  extensions: ['md', 'markdown', 'mdx'],
  languageIds: ['markdown', 'mdx'],
  fileType: { languageId: 'markdown', extension: 'md' },
  canNestLists: false,
  keepsNames: false,
  hasTypes: false,

  open(document) {
    const { text } = document;
    const outline = outlineOf(text);
    const { blocks } = outline;
    const first = blocks.at(0);
    const isOnlyBlock = first && blocks.every((block) => contains(first, block));
    const isWholeText = first && contains(first, trimRange(text, { start: 0, end: text.length }));
    let inLines: Locate | undefined;
    const sections = new SectionFinder(text, outline);
    return (selection, context = {}) => {
      const inSections = selection && !context.isDataOnly && sections.at(selection, context);
      if (inSections) return inSections;
      const isCursor = !selection || selection.start === selection.end;
      const range = isCursor ? (selection ?? { start: 0, end: 0 }) : trimRange(text, selection);
      if (first && isOnlyBlock && !selection) return { collection: first };
      const block =
        blocks.findLast(
          (one) => contains(one, range) && !(one instanceof MarkdownList && range.start < one.ownStart),
        ) ?? (isWholeText ? first : undefined);
      if (block) return locateIn(block)(range);
      // A selection may take in the heading or the sentence that goes with one table or list.
      const touched = isCursor ? [] : blocks.filter((one) => overlaps(one, range));
      const headings = outline.fixed.filter((one) => one.isHeading && overlaps(one, range));
      const isOneBlock = touched.length > 0 && headings.length < 2 && touched.every((one) => contains(touched[0], one));
      if (isOneBlock && (touched[0] instanceof Table || !context.isDataOnly)) return locateIn(touched[0])(range);
      if (isCursor) checkNoBrokenTable(text, range);
      if (selection && isCursor) throw noListAtCursorError();
      checkOnlyProse(text, outline, range);
      return (inLines ??= plainLines.open(document))(selection);
    };
  },

  print: printMarkdown,
};
