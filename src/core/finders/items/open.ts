import { CollateError } from '../../errors';
import { rangeOf, sizeOf, type Target } from '../../model/collection';
import { contentStart, trimRange, type Range } from '../../text/lines';
import { withoutMarkerLines } from '../../text/markerLines';
import { compilePattern } from '../../text/patterns';
import { quoted } from '../../text/phrases';
import { scanLines, type Spans } from '../../text/spans';
import type { Document, Items, Locate } from '../../formats/format';
import { isMarkdown } from '../../formats/hints';
import { outlineOf, proseAround, type Outline } from '../../formats/markdown/blocks';
import { touchedBy } from '../../layouts/selection';
import { TextItems, type ItemNoun } from './collection';
import { IndentedText } from './indented';
import { IndentedItems } from './outline';
import { scanEntries, scanParagraphs, scanWords } from './scan';

/** Where the items may start: below the header, if the user named one. */
function startOfItems({ text, header = false }: Document): number {
  const headerLines = Number(header);
  return scanLines(text, contentStart(text), headerLines + 1).starts.at(headerLines) ?? text.length;
}

/** Widens a selection that starts or ends between two letters. Quotes and brackets around it stay outside. */
function wholeWords(text: string, selection: Range): Range {
  const isLetter = (at: number): boolean => /[\p{L}\p{M}\p{N}_-]/u.test(text.charAt(at));
  let { start, end } = selection;
  while (isLetter(start) && isLetter(start - 1)) start--;
  while (isLetter(end - 1) && isLetter(end)) end++;
  return { start, end };
}

function unmarkedItems(text: string, spans: Spans, noun: ItemNoun, firstLine?: RegExp): TextItems {
  return new TextItems(text, withoutMarkerLines(text, spans), noun, firstLine);
}

function readAll(document: Document, items: Exclude<Items, 'line'>): TextItems {
  const { text } = document;
  const start = startOfItems(document);
  if (items === 'word') return new TextItems(text, scanWords(text, { start, end: text.length }), 'word');
  if (items === 'paragraph') return unmarkedItems(text, scanParagraphs(text, { start, end: text.length }), 'paragraph');
  if (items === 'indented') {
    const indented = new IndentedText(text, start);
    return new IndentedItems(indented, { first: 0, last: indented.lines.starts.length });
  }
  const firstLine = compilePattern(items.start);
  const entries = unmarkedItems(text, scanEntries(text, start, firstLine), 'entry', firstLine);
  if (entries.length === 0 && text.slice(start).trim() !== '')
    throw new CollateError(`No line matches ${quoted(items.start)}, the pattern that is to start an item.`);
  return entries;
}

/** Reads a text of any language as the items that the user named. An item that is selected in part is taken whole. */
export function openItems(document: Document, items: Exclude<Items, 'line'>): Locate {
  const { text } = document;
  let all: TextItems | undefined;
  let outline: Outline | undefined;
  const select = (range: Range): Target => {
    if (items === 'word') return { collection: new TextItems(text, scanWords(text, wholeWords(text, range)), 'word') };
    all ??= readAll(document, items);
    if (all instanceof IndentedItems) return all.at(range);
    const touched = touchedBy(all, range);
    if (items !== 'paragraph' || sizeOf(touched) === 0 || !isMarkdown(document)) return touched;
    // A heading or a fence needs no blank line beside it, and must not move with the paragraph that it touches.
    const prose = proseAround(text, (outline ??= outlineOf(text)), range);
    const { start, end } = rangeOf(touched);
    if (start >= prose.start && end <= prose.end) return touched;
    return touchedBy(unmarkedItems(text, scanParagraphs(text, prose), 'paragraph'), range);
  };
  return (selection) => {
    if (!selection || selection.start === selection.end) return { collection: (all ??= readAll(document, items)) };
    const range = trimRange(text, selection);
    const target = range.end > range.start ? select(range) : undefined;
    if (!target || sizeOf(target) === 0)
      throw new CollateError('No item is in the selection. Select some items, or select nothing to take them all.');
    return target;
  };
}
