import type { FormatId } from '../model/collection';
import { contentStart } from '../text/lines';
import type { Document, Locate } from './format';
import { formats } from './index';
import { findJsonArray } from './json/format';

const BY_LANGUAGE = new Map<string, FormatId>([
  ['json', 'json'],
  ['jsonc', 'json'],
  ['snippets', 'json'],
]);

const BY_EXTENSION = new Map<string, FormatId>([
  ['json', 'json'],
  ['jsonc', 'json'],
  ['geojson', 'json'],
]);

function hintedFormat({ languageId = '', fileName = '' }: Document): FormatId | undefined {
  const extension = /\.([^./\\]+)$/.exec(fileName)?.[1].toLowerCase() ?? '';
  return BY_LANGUAGE.get(languageId) ?? BY_EXTENSION.get(extension);
}

function openPlainText(document: Document): Locate {
  const { text } = document;
  const wholeArray = findJsonArray(text, { start: contentStart(text), end: text.length });
  if (wholeArray) return wholeArray;
  const inLines = formats.lines.open(document);
  return (selection) => (selection && findJsonArray(text, selection)?.()) ?? inLines(selection);
}

/** Reads a document in the format that it was given, that its name or language implies, or that its text shows. */
export function openDocument(document: Document): Locate {
  const format = document.format ?? hintedFormat(document);
  return format ? formats[format].open(document) : openPlainText(document);
}
