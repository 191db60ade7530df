// Where a document holds code in another language.
import { lineEnd, type Range } from '../../text/lines';
import { extensionOf } from '../../text/fileNames';
import type { Document } from '../../formats/format';
import { fencesOf, frontMatterOf } from '../../formats/markdown/blocks';

export interface Region extends Range {
  /** What the document calls the language, in lower case: `ts` for a fence or for `lang="ts"`. */
  readonly label: string;
}

export function regionsInMarkdown(text: string): Region[] {
  const front = frontMatterOf(text);
  const fences = /```|~~~/.test(text) ? fencesOf(text) : [];
  const regions = fences
    // In a quotation, each line of the code has a mark before it.
    .filter(({ opening }) => !/^[^`~]*>/.test(text.slice(opening, lineEnd(text, opening))))
    .map(({ start, end, info }) => ({ start, end, label: /^[{.\s]*([\w#+-]*)/.exec(info)?.[1].toLowerCase() ?? '' }));
  return front ? [front, ...regions.filter(({ start }) => start > front.end)] : regions;
}

const ATTRIBUTES = String.raw`(?:"[^"]*"|'[^']*'|[^"'<>])*`;
/** Comments and other tags are matched too, so that a `<script>` that they only mention is passed over. */
const ELEMENT = new RegExp(
  String.raw`<!--[^]*?(?:-->|$)|(<(script|style|textarea)(?=[\s>])${ATTRIBUTES}(?<!/)>)([^]*?)(?:</\2\s*>|$)|<[a-z]${ATTRIBUTES}>`,
  'gi',
);

const SCRIPT_TYPES: readonly (readonly [type: RegExp, label: string])[] = [
  [/^(?:|module|.*(?:java|ecma)script)$/, 'js'],
  [/json$|^(?:importmap|speculationrules)$/, 'json'],
  [/babel$|jsx$/, 'jsx'],
  [/typescript$|^ts$/, 'ts'],
];

function attributeOf(tag: string, name: string): string | undefined {
  return new RegExp(String.raw`\s${name}\s*=\s*["']?([^\s"'>;]*)`, 'i').exec(tag)?.[1].toLowerCase();
}

function labelOf(element: string, tag: string): string | undefined {
  const [lang, type = ''] = [attributeOf(tag, 'lang'), attributeOf(tag, 'type')];
  if (element === 'style') return lang ?? (type.replace('text/', '') || 'css');
  return element === 'script' ? (lang ?? SCRIPT_TYPES.find(([pattern]) => pattern.test(type))?.[1]) : undefined;
}

export function regionsInHtml(text: string): Region[] {
  return [...text.matchAll(ELEMENT)].flatMap((match) => {
    const [, tag = '', element = '', content = ''] = match as (string | undefined)[];
    const label = labelOf(element.toLowerCase(), tag);
    const start = match.index + tag.length;
    return label === undefined ? [] : [{ start, end: start + content.length, label }];
  });
}

export function isHtmlLike(document: Document): boolean {
  const { languageId = '', fileName } = document;
  return /^(?:html|vue|svelte)$/.test(languageId) || /^(?:x?html?|vue|svelte)$/.test(extensionOf(fileName));
}
