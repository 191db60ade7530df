import { CollateError } from '../../errors';
import { sizeOf, type Target } from '../../model/collection';
import { contentStart, trimRange, type Range } from '../../text/lines';
import { compilePattern } from '../../text/patterns';
import { quoted } from '../../text/phrases';
import { scanLines } from '../../text/spans';
import type { Document, Items, Locate } from '../format';
import { touchedBy } from '../selection';
import { TextItems } from './collection';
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

function readAll(document: Document, items: Exclude<Items, 'line'>): TextItems {
  const { text } = document;
  const start = startOfItems(document);
  if (items === 'word') return new TextItems(text, scanWords(text, { start, end: text.length }), 'word');
  if (items === 'paragraph') return new TextItems(text, scanParagraphs(text, start), 'paragraph');
  if (items === 'indented') {
    const indented = new IndentedText(text, start);
    return new IndentedItems(indented, { first: 0, last: indented.lines.starts.length });
  }
  const entries = new TextItems(text, scanEntries(text, start, compilePattern(items.start)), 'entry');
  if (entries.length === 0 && text.slice(start).trim() !== '')
    throw new CollateError(`No line matches ${quoted(items.start)}, the pattern that is to start an item.`);
  return entries;
}

/** Reads a text of any language as the items that the user named. An item that is selected in part is taken whole. */
export function openItems(document: Document, items: Exclude<Items, 'line'>): Locate {
  const { text } = document;
  let all: TextItems | undefined;
  const select = (range: Range): Target => {
    if (items === 'word') return { collection: new TextItems(text, scanWords(text, wholeWords(text, range)), 'word') };
    all ??= readAll(document, items);
    return all instanceof IndentedItems ? all.at(range) : touchedBy(all, range);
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
