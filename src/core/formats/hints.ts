import { extensionOf } from '../text/fileNames';
import type { Document, Format } from './format';
import { formats } from './index';
import { markdown } from './markdown/format';

function formatOfLanguage(languageId = ''): Format | undefined {
  const matches = (id: string | RegExp): boolean => (typeof id === 'string' ? id === languageId : id.test(languageId));
  return formats.find(({ languageIds }) => languageIds.some(matches));
}

/** The format that a document's language or name implies. */
export function hintedFormat({ fileName, languageId }: Document): Format | undefined {
  const byExtension = formats.find(({ extensions }) => extensions.includes(extensionOf(fileName)));
  return byExtension?.extensionOverridesLanguage ? byExtension : (formatOfLanguage(languageId) ?? byExtension);
}

export function isMarkdown(document: Document): boolean {
  return hintedFormat(document) === markdown;
}
