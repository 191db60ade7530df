import type { FormatId } from '../model/collection';
import { extensionOf as extensionOfName } from '../text/fileNames';
import type { Document } from './format';

const LANGUAGES: Readonly<Partial<Record<FormatId, RegExp>>> = {
  json: /^(?:jsonc?|snippets)$/,
  jsonl: /^(?:jsonl|ndjson)$/,
  csv: /^(?:[ct]sv|csv \(.*\)|dynamic csv)$/,
  markdown: /^(?:markdown|mdx)$/,
  yaml: /^(?:yaml|dockercompose|github-actions-workflow|ansible)$/,
};

const EXTENSIONS: Readonly<Partial<Record<FormatId, RegExp>>> = {
  json: /^(?:jsonc?|geojson)$/,
  jsonl: /^(?:jsonl|ndjson|jsonlines)$/,
  csv: /^(?:[ctp]sv|tab)$/,
  markdown: /^(?:md|markdown|mdx)$/,
  yaml: /^ya?ml$/,
};

function find(patterns: typeof LANGUAGES, text: string): FormatId | undefined {
  return Object.entries(patterns).find(([, pattern]) => pattern.test(text))?.[0] as FormatId | undefined;
}

/** The format that a document's language or name implies. */
export function hintedFormat(document: Document): FormatId | undefined {
  const byExtension = find(EXTENSIONS, extensionOf(document));
  // Editors often show JSON Lines as JSON.
  return byExtension === 'jsonl' ? byExtension : (find(LANGUAGES, document.languageId ?? '') ?? byExtension);
}

export function extensionOf({ fileName }: Document): string {
  return extensionOfName(fileName);
}

export function allowsComments(document: Document): boolean {
  return document.languageId === 'jsonc' || extensionOf(document) === 'jsonc';
}
