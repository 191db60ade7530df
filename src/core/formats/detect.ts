import { attempt } from '../errors';
import { sizeOf, type Target } from '../model/collection';
import { contentStart, hasBreak, lineEnd, lineStart, trimRange, type Range } from '../text/lines';
import { languageOf } from '../languages';
import { openCode } from './code/open';
import type { Document, Locate } from './format';
import { hintedFormat } from './hints';
import { formats } from './index';
import { findJsonArray } from './json/format';
import { Lines } from './lines/collection';
import { bracketedAt } from './list/format';
import { readInline } from './list/inline';
import { openPlainText } from './plainText';

/** A list that is selected within an item, or within text that has no structure of its own. */
function listWithin(document: Document, selection: Range, found: Target, isOneOfSeveral: boolean): Target | undefined {
  const { text } = document;
  const { collection, rows } = found;
  const range = trimRange(text, selection);
  const isText = collection.format === 'lines' || collection.format === 'markdown';
  const line = trimRange(text, { start: lineStart(text, range.start), end: lineEnd(text, range.end) });
  const array = isText ? findJsonArray(text, range)?.() : undefined;
  if (array) return array;
  if (hasBreak(text.slice(range.start, range.end))) {
    const literal = isText ? attempt(() => bracketedAt(document, range)) : undefined;
    return literal && sizeOf(literal) > 1 ? literal : undefined;
  }
  if (sizeOf(found) !== 1) return undefined;

  const row = rows?.[0] ?? 0;
  const item = trimRange(text, { start: collection.starts[row], end: collection.ends[row] });
  const isWholeItem =
    (range.start <= item.start && range.end >= item.end) || (range.start === line.start && range.end === line.end);
  // A line that is selected alone, with no line ending, can only be meant as a list.
  const isLoneLine =
    collection instanceof Lines && !isOneOfSeveral && !hasBreak(text.slice(selection.start, selection.end));
  if (isWholeItem && !isLoneLine) return undefined;
  const bracketed = isText ? attempt(() => bracketedAt(document, range)) : undefined;
  const inline = bracketed ? undefined : readInline(text, range, false);
  return bracketed ?? (inline && { collection: inline });
}

/** Reads a document in the format that it was given, that its name or language implies, or that its text shows. */
export function openDocument(document: Document): Locate {
  if (document.format) return formats[document.format].open(document);
  const hinted = hintedFormat(document);
  const language = hinted ? undefined : languageOf(document);
  if (language) return openCode(document, language);
  const isEmpty = document.text.length === contentStart(document.text);
  let locate: Locate;
  if (hinted && !(isEmpty && hinted === 'yaml')) locate = formats[hinted].open(document);
  else locate = openPlainText(document);
  return (selection, isOneOfSeveral = false) => {
    const found = locate(selection, isOneOfSeveral);
    if (!selection || selection.end === selection.start) return found;
    return listWithin(document, selection, found, isOneOfSeveral) ?? found;
  };
}
