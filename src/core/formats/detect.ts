import { attempt, CollateError } from '../errors';
import { hasOwnLiterals, isUnidentified, languageOf } from '../languages';
import { dockerfile } from '../languages/dockerfile';
import { entryRulesOf } from '../languages/entries';
import { isOtherSource } from '../languages/sourceFiles';
import { sql } from '../languages/sql';
import { toml } from '../languages/toml';
import type { TreeBranch } from '../model/branch';
import { sizeOf, type Target } from '../model/collection';
import { looseName } from '../model/field';
import type { Grammar } from '../syntax/tree';
import { contains, contentStart, hasBreak, trimRange, wholeLines, type Range } from '../text/lines';
import { CodeLocator } from '../finders/code/open';
import { rootsIn } from './branches';
import { detectDelimiter } from './csv/delimiter';
import { expectedNames, readCsv, SEP_LINE } from './csv/read';
import { DockerFinder } from '../finders/docker/find';
import { entryFinderFor } from '../finders/entries/find';
import { namedFields, type Document, type Format, type ListFinder, type Locate, type SelectionContext } from './format';
import { hintedFormat } from './hints';
import { formatById, formats } from './index';
import { openItems } from '../finders/items/open';
import { findJsonArray, json } from './json/format';
import { mayBeStream } from './json/stream';
import { jsonl } from './jsonl/format';
import { openColumns } from './lines/columns';
import { lines } from './lines/format';
import { tryBracketedAt } from './list/format';
import { findInlineList } from './list/inline';
import { markdown } from './markdown/format';
import { locateInTable } from '../layouts/selection';
import { SqlFinder } from '../finders/sql/find';
import { tomlRootOf } from '../finders/toml/branches';

export { rootsIn } from './branches';
export { embeddedKinds, narrowed, regionsOf } from '../finders/embedded/narrow';
export { groupsAmong } from '../layouts/groups/split';
export { guessItems } from '../finders/items/guess';
export { linesKeyedBy } from '../finders/items/keyedLines';
export { Fragments } from './lines/fragments';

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
  const namesColumn = Boolean(expects?.fields?.length);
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

/** Reads a text as JSON Lines, or else as several JSON values in any layout, if it is valid as either. */
function openJsonValues(document: Document): OpenDocument | undefined {
  const asLines = attempt(() => jsonl.open(document));
  if (asLines) return { format: jsonl, locate: asLines };
  const asStream = mayBeStream(document.text.trim()) ? attempt(() => json.open(document)) : undefined;
  return asStream && { format: json, locate: asStream };
}

/**
 * Reads a text whose name and language imply no format: as JSON if it is one array, as records if a key names a column,
 * and otherwise as lines.
 */
function openPlainText(document: Document): Locate {
  const { text } = document;
  const namesField = namedFields(document).length > 0;
  return (
    findJsonArray(text, { start: contentStart(text), end: text.length }) ??
    (namesField && /^\s*\{/.test(text) ? openJsonValues(document)?.locate : undefined) ??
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
  const line = trimRange(text, wholeLines(text, range));
  const array = isText ? findJsonArray(text, range)?.() : undefined;
  if (array) return array;
  if (hasBreak(text.slice(range.start, range.end))) {
    const literal = isText ? tryBracketedAt(document, range) : undefined;
    return literal && sizeOf(literal) > 1 ? literal : undefined;
  }
  if (sizeOf(found) !== 1) return undefined;

  const row = rows?.[0] ?? 0;
  const item = trimRange(text, { start: collection.starts[row], end: collection.ends[row] });
  const isWholeItem = contains(range, item) || (range.start === line.start && range.end === line.end);
  // A line that is selected alone, with no line ending, can only be meant as a list.
  const isLoneLine =
    collection.isPlainLines && !isOneOfSeveral && !hasBreak(text.slice(selection.start, selection.end));
  if (isWholeItem && !isLoneLine) return undefined;
  const bracketed = isText ? tryBracketedAt(document, range) : undefined;
  const inline = bracketed ? undefined : findInlineList(text, range);
  return bracketed ?? (inline && { collection: inline });
}

/** The grammars that finding a list in a document may need. */
export function grammarsFor(document: Document): Grammar[] {
  const language = (document.format ?? document.items ?? hintedFormat(document)) ? undefined : languageOf(document);
  return language?.syntax ? [language.syntax.grammar] : [];
}

/** The reader of a kind of file that has lists of its own and no grammar. */
function finderFor(document: Document): ListFinder | undefined {
  const rules = entryRulesOf(document);
  if (rules) return entryFinderFor(document, rules);
  const language = languageOf(document);
  if (language === dockerfile) return new DockerFinder(document);
  return language === sql ? new SqlFinder(document.text) : undefined;
}

/** Whether nothing but the text itself says how a document is read. */
export function isUnformatted(document: Document): boolean {
  const { format, items } = document;
  return !(format ?? items ?? hintedFormat(document) ?? entryRulesOf(document) ?? languageOf(document));
}

/** Whether a file is code, markup, prose or configuration, whose lines are no list, whatever the options say. */
export function isSource(document: Document): boolean {
  const hinted = hintedFormat(document);
  if (hinted) return hinted === markdown;
  return languageOf(document) !== undefined || (isUnidentified(document) && isOtherSource(document));
}

function openAsItems(document: Document, items: NonNullable<Document['items']>): Locate {
  const { format } = document;
  if (format !== undefined && format !== lines.id)
    throw new CollateError(`The option items is for plain text, so it cannot go with the format ${format}.`);
  if (items !== 'line') return openItems(document, items);
  return (format === undefined ? openTable(document) : undefined) ?? lines.open(document);
}

/** Reads a document without regard to its lists. Where that leaves its format open, it may still be a table or JSON. */
export function openLines(document: Document): Locate {
  const isKnown = document.format ?? hintedFormat(document) ?? hasOwnLiterals(languageOf(document));
  return isKnown ? lines.open(document) : openPlainText(document);
}

/** Has a selection within an item, or within plain text, mean the list that it covers there. */
function withListsWithin(document: Document, locate: Locate): Locate {
  return (selection, context = {}) => {
    const found = locate(selection, context);
    if (!selection || selection.end === selection.start) return found;
    return listWithin(document, selection, found, context) ?? found;
  };
}

/** Reads code, a file of entries or plain text. */
function openText(document: Document): Locate {
  const language = languageOf(document);
  let plain: Locate | undefined;
  const inLines: Locate = (selection) => (plain ??= openLines(document))(selection);
  const code = language && new CodeLocator(document, language, inLines);
  const otherwise = code ? code.locate.bind(code) : withListsWithin(document, inLines);
  let finder: ListFinder | undefined;
  return (selection, context = {}) => {
    // Only a file of entries without sections is one list as a whole.
    if (context.isDataOnly || (!selection && language)) return otherwise(selection, context);
    finder ??= finderFor(document);
    const isCursor = !selection || selection.start === selection.end;
    const found = isCursor ? finder?.atCursor(selection?.start ?? 0) : finder?.inSelection(selection, context);
    return found ?? otherwise(selection, context);
  };
}

/**
 * Reads one object on one line. Without a cursor it is a record, so that a pipe of JSON Lines means the same however few
 * are left.
 */
function openLoneObject(document: Document): Locate {
  const [asRecord, asJson] = [jsonl.open(document)(), json.open(document)];
  return (selection, context) => {
    if (!selection) return { ...asRecord, contents: { areAllArrays: false, targets: () => [asJson()] } };
    const found = asJson(selection, context);
    return found.collection.writer.isRoot ? { ...found, asRecord } : found;
  };
}

/** A document that has been opened. Code and plain text have no `format`. */
export interface OpenDocument {
  readonly locate: Locate;
  readonly format?: Format;
}

/** Reads a text in the format that recognizes it, if one does. */
function openRecognized(document: Document): OpenDocument | undefined {
  if (!isUnidentified(document) || document.delimiter !== undefined) return undefined;
  const content = document.text.trim();
  const format = formats.find((one) => one.recognizes?.(content));
  // A stream that starts with `{}`, or stands on one line, is recognized only by reading it all.
  const stream = format !== json && mayBeStream(content) ? openJsonValues(document) : undefined;
  if (stream) return { ...stream, locate: withListsWithin(document, stream.locate) };
  if (!format) return undefined;
  try {
    const locate = hasBreak(content) ? format.open(document) : openLoneObject(document);
    return { format, locate: withListsWithin(document, locate) };
  } catch (problem) {
    if (!(problem instanceof CollateError)) throw problem;
    if (languageOf(document)) return undefined;
    // Broken data is not reordered as lines, but its lines can be selected and searched.
    const inText = openText(document);
    const locate: Locate = (selection, context) => {
      if (selection?.start === selection?.end && !context?.isDataOnly) throw problem;
      return inText(selection, context);
    };
    return { locate };
  }
}

/** Reads a document in the format that it was given, that its name or language implies, or that its text shows. */
export function detect(document: Document): OpenDocument {
  if (document.items) return { locate: openAsItems(document, document.items) };
  const format = document.format ? formatById(document.format) : hintedFormat(document);
  if (!format) return openRecognized(document) ?? { locate: openText(document) };
  if (document.format) return { format, locate: format.open(document) };
  const isEmpty = format.readsEmptyFileAsText && document.text.length === contentStart(document.text);
  if (isEmpty) return { locate: openPlainText(document) };
  return { format, locate: withListsWithin(document, format.open(document)) };
}

export function openDocument(document: Document): Locate {
  return detect(document).locate;
}

/** Where paths start in a document. `open` gives its reader. Throws if its format has no paths. */
export function rootsOf(document: Document, open: () => Locate): TreeBranch[] {
  if (languageOf(document) === toml && grammarsFor(document).length > 0) return [tomlRootOf(document.text)];
  const isCode = document.format === undefined && isSource(document) && grammarsFor(document).length > 0;
  const main = isCode ? undefined : open()().collection;
  if (main?.childAt) return rootsIn(main);
  const reading = main ? `this text was read as ${main.description}` : 'this text is none of them';
  throw new CollateError(
    `The option path works in JSON, JSON Lines, YAML and TOML, but ${reading}. Leave out path, or set format.`,
  );
}
