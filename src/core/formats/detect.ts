import { attempt, CollateError } from '../errors';
import { languageOf } from '../languages';
import { dockerfile } from '../languages/dockerfile';
import { entryRulesOf } from '../languages/entries';
import { sql } from '../languages/sql';
import { sizeOf, type Collection, type Target } from '../model/collection';
import { looseName } from '../model/field';
import type { Grammar } from '../syntax/tree';
import { contentStart, hasBreak, lineEnd, lineStart, trimRange, type Range } from '../text/lines';
import { openCode } from '../finders/code/open';
import { detectDelimiter } from './csv/delimiter';
import { expectedNames, readCsv, SEP_LINE } from './csv/read';
import { findInDockerfile } from '../finders/docker/find';
import { findEntries } from '../finders/entries/find';
import type { Document, FindList, Format, Items, Locate, SelectionContext } from './format';
import { hintedFormat } from './hints';
import { formatById } from './index';
import { linesKeyedBy } from '../finders/items/keyedLines';
import { openItems } from '../finders/items/open';
import { findJsonArray } from './json/format';
import { jsonl } from './jsonl/format';
import { openColumns } from './lines/columns';
import { lines } from './lines/format';
import { Fragments } from './lines/fragments';
import { tryBracketedAt } from './list/format';
import { findInlineList } from './list/inline';
import { markdown } from './markdown/format';
import { locateInTable, orLines } from '../layouts/selection';
import { findInSql } from '../finders/sql/find';

export { embeddedKinds, narrowed, regionsOf } from '../finders/embedded/narrow';
export { groupsAmong } from '../layouts/groups/split';
export { guessItems } from '../finders/items/guess';

/**
 * The lowest score of a delimiter that makes plain text a table. Nearly every record must have the same number of
 * cells.
 */
const CONSISTENT = 1.6;

/** Whether the text would be read as a table if a key named a column. Only its start is looked at. */
export function mayBeTable({ text }: Document): boolean {
  return attempt(() => detectDelimiter(text, contentStart(text), CONSISTENT)) !== undefined;
}

function openTable(document: Document): Locate | undefined {
  const { text, expects, delimiter, header, quoting } = document;
  if (delimiter !== undefined || SEP_LINE.test(text))
    return locateInTable(readCsv(document, { unclearFirstRow: 'data' }));
  const names = expectedNames(document).map(looseName);
  const namesColumn = Boolean(expects?.fields.length);
  const isCalledTable = header !== undefined || quoting !== undefined;
  if (!namesColumn && names.length === 0 && !isCalledTable) return undefined;
  const found = detectDelimiter(text, contentStart(text), CONSISTENT, quoting);
  const table =
    found === undefined
      ? undefined
      : attempt(() => readCsv({ ...document, delimiter: found }, { unclearFirstRow: 'data' }));
  const hasName = table?.fields?.some((name) => names.includes(looseName(name)));
  if (!table || !(hasName === true || namesColumn || isCalledTable)) return undefined;
  return hasName !== true && names.length > 0 && openColumns(document) ? undefined : locateInTable(table);
}

/**
 * Reads a text whose name and language imply no format: as JSON if it is one array, as records if a key names a column,
 * and otherwise as lines.
 */
function openPlainText(document: Document): Locate {
  const { text, expects } = document;
  const namesField = expects?.fields.some((field) => typeof field !== 'number');
  return (
    findJsonArray(text, { start: contentStart(text), end: text.length }) ??
    (namesField && /^\s*\{/.test(text) ? attempt(() => jsonl.open(document)) : undefined) ??
    openTable(document) ??
    lines.open(document)
  );
}

/** A list that is selected within an item, or within text that has no structure of its own. */
function listWithin(
  document: Document,
  selection: Range,
  found: Target,
  { isOneOfSeveral }: SelectionContext,
): Target | undefined {
  const { text } = document;
  const { collection, rows } = found;
  const range = trimRange(text, selection);
  const isText = collection.format === lines.id || collection.format === markdown.id;
  const line = trimRange(text, { start: lineStart(text, range.start), end: lineEnd(text, range.end) });
  const array = isText ? findJsonArray(text, range)?.() : undefined;
  if (array) return array;
  if (hasBreak(text.slice(range.start, range.end))) {
    const literal = isText ? tryBracketedAt(document, range) : undefined;
    return literal && sizeOf(literal) > 1 ? literal : undefined;
  }
  if (sizeOf(found) !== 1) return undefined;

  const row = rows?.[0] ?? 0;
  const item = trimRange(text, { start: collection.starts[row], end: collection.ends[row] });
  const isWholeItem =
    (range.start <= item.start && range.end >= item.end) || (range.start === line.start && range.end === line.end);
  // A line that is selected alone, with no line ending, can only be meant as a list.
  const isLoneLine =
    collection.isPlainLines && !isOneOfSeveral && !hasBreak(text.slice(selection.start, selection.end));
  if (isWholeItem && !isLoneLine) return undefined;
  const bracketed = isText ? tryBracketedAt(document, range) : undefined;
  const inline = bracketed ? undefined : findInlineList(text, range);
  return bracketed ?? (inline && { collection: inline });
}

/** Reads separate ranges of a text as the items of one collection, whatever the format of the text around them. */
export function openFragments(text: string, ranges: readonly Range[]): Collection {
  return new Fragments(text, ranges);
}

/** The grammars that finding a list in a document may need. */
export function grammarsFor(document: Document): Grammar[] {
  const language = (document.format ?? document.items ?? hintedFormat(document)) ? undefined : languageOf(document);
  return language?.syntax ? [language.syntax.grammar] : [];
}

/** The reader of a kind of file that has lists of its own and no grammar. */
function ownListsOf(document: Document): FindList | undefined {
  const rules = entryRulesOf(document);
  if (rules) return findEntries(document, rules);
  const language = languageOf(document);
  if (language === dockerfile) return findInDockerfile(document);
  return language === sql ? findInSql(document) : undefined;
}

/** Whether nothing but the text itself says how a document is read. */
export function isUnformatted(document: Document): boolean {
  return !(
    document.format ??
    document.items ??
    hintedFormat(document) ??
    entryRulesOf(document) ??
    languageOf(document)
  );
}

/**
 * What a file holds, whatever the options say. `source` is code, markup, prose and configuration, whose lines are no
 * list. `entries` is a list in which comments and continuation lines go with their item, such as `.env`. `data` is any
 * other format that the name shows, and `text` is the rest.
 */
export function kindOfFile(document: Document): 'source' | 'entries' | 'data' | 'text' {
  const hinted = hintedFormat(document);
  if (hinted) return hinted === markdown ? 'source' : 'data';
  if (languageOf(document)) return 'source';
  return entryRulesOf(document) ? 'entries' : 'text';
}

/** With `items: "line"` and a selection in each of several lines: those lines, with the selected parts as their keys. */
export function openKeyedLines({ text, items }: Document, selections: readonly Range[]): Target | undefined {
  return items === 'line' ? linesKeyedBy(text, selections) : undefined;
}

function openAsItems(document: Document, items: Items): Locate {
  const { format } = document;
  if (format !== undefined && format !== lines.id)
    throw new CollateError(`The option items is for plain text, so it cannot go with the format ${format}.`);
  if (items !== 'line') return openItems(document, items);
  return (format === undefined ? openTable(document) : undefined) ?? lines.open(document);
}

/** Reads a document in the format that it was given, that its name or language implies, or that its text shows. */
export function openDocument(document: Document): Locate {
  if (document.items) return openAsItems(document, document.items);
  if (document.format) return formatById(document.format).open(document);
  const hinted = hintedFormat(document);
  const findList = hinted ? undefined : ownListsOf(document);
  const otherwise = openDetected(document, hinted);
  if (!findList) return otherwise;
  const locate: Locate = (selection, context = {}) => findList(selection, context) ?? otherwise(selection, context);
  return orLines(document, locate, (selection) => openPlainText(document)(selection));
}

function openDetected(document: Document, hinted: Format | undefined): Locate {
  const language = hinted ? undefined : languageOf(document);
  if (language) return openCode(document, language, openPlainText);
  const isEmpty = document.text.length === contentStart(document.text);
  const locate = hinted && !(isEmpty && hinted.readsEmptyFileAsText) ? hinted.open(document) : openPlainText(document);
  return (selection, context = {}) => {
    const found = locate(selection, context);
    if (!selection || selection.end === selection.start) return found;
    return listWithin(document, selection, found, context) ?? found;
  };
}
