import { attempt } from '../errors';
import { sizeOf, type Target } from '../model/collection';
import { contentStart, hasBreak, lineEnd, lineStart, trimRange, type Range } from '../text/lines';
import { languageOf, type Language } from './code/languages';
import { Literals } from './code/locate';
import type { Document, Locate } from './format';
import { hintedFormat } from './hints';
import { formats } from './index';
import { findJsonArray } from './json/format';
import { Lines } from './lines/collection';
import { bracketedAt } from './list/format';
import { readInline } from './list/inline';
import { openPlainText } from './plainText';

function openCode(document: Document, language: Language): Locate {
  const literals = new Literals(document.text, language);
  let inLines: Locate | undefined;
  return (selection, isOneOfSeveral) =>
    (selection && literals.at(selection, isOneOfSeveral)) ??
    (selection && selection.end > selection.start ? undefined : literals.whole()) ??
    (inLines ??= formats.lines.open(document))(selection);
}

/** A list that is selected within an item, or within text that has no structure of its own. */
function listWithin(document: Document, selection: Range, found: Target, isOneOfSeveral: boolean): Target | undefined {
  const { text } = document;
  const { collection, rows } = found;
  const range = trimRange(text, selection);
  const isText = collection.format === 'lines' || collection.format === 'markdown';
  const line = trimRange(text, { start: lineStart(text, range.start), end: lineEnd(text, range.end) });
  const array = isText ? findJsonArray(text, range)?.() : undefined;
  if (array) return array;
  if (sizeOf(found) !== 1 || hasBreak(text.slice(range.start, range.end))) return undefined;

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
  const language = languageOf(document);
  const isEmpty = document.text.length === contentStart(document.text);
  let locate: Locate;
  if (hinted && !(isEmpty && hinted === 'yaml')) locate = formats[hinted].open(document);
  else locate = language ? openCode(document, language) : openPlainText(document);
  return (selection, isOneOfSeveral = false) => {
    const found = locate(selection, isOneOfSeveral);
    return (
      (selection && selection.end > selection.start && listWithin(document, selection, found, isOneOfSeveral)) || found
    );
  };
}
