import MarkdownIt from 'markdown-it';
import { flatText } from '../../model/jsonText';
import type { Value } from '../../model/value';

const MARKUP = /[\\`*[\]<|~$]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|&(?=#?\w+;)/gu;
const BLOCK_START = /^(?:([#>+=-])|(\d{1,9})([.)])(?=\s|$))/;

/** A value as Markdown that shows exactly its text. */
export function escapeInline(value: Value): string {
  return flatText(value)
    .replace(MARKUP, '\\$&')
    .replace(/\r\n?|\n/g, '<br>');
}

/** As `escapeInline`, for text that starts a block and must not become a heading, a quote or a list. */
export function escapeBlock(value: Value): string {
  const text = escapeInline(value);
  return /^[-+]\d/.test(text) ? text : text.trimStart().replace(BLOCK_START, '$2\\$1$3');
}

/** Takes escapes away, except in code spans. Other markup stays, since it is part of what the item says. */
export function unescape(markdown: string): string {
  if (!/[\\<]/.test(markdown)) return markdown;
  return markdown.replace(/\\([!-/:-@[-`{-~])|<br\s*\/?>|`[^`]*`/g, (match, escaped?: string) => {
    return escaped ?? (match.startsWith('<') ? '\n' : match.replaceAll('\\|', '|'));
  });
}

const MAY_HAVE_MARKUP = /[*_~`[<&\\]/;

/** Makes a function that gives the text that a reader sees of inline Markdown. `source` defines its reference links. */
export function displayIn(source: string): (markdown: string) => string {
  let display: ((markdown: string) => string) | undefined;
  // Most lists have no markup, and a parser for each of many small lists would be slow.
  return (markdown) =>
    MAY_HAVE_MARKUP.test(markdown) ? (display ??= parsingDisplayIn(source))(markdown) : markdown.trim();
}

/** The link definitions of the latest source. Each of its groups and nested lists needs them. */
let latest: { source: string; display: (markdown: string) => string } | undefined;

function parsingDisplayIn(source: string): (markdown: string) => string {
  if (latest?.source === source) return latest.display;
  const parser = new MarkdownIt({ html: true });
  // The library collects the definitions of links in the object that it is given.
  const definitions = {};
  if (source.includes(']:')) parser.block.parse(source.replace(/\r\n?/g, '\n'), parser, definitions, []);
  const display = (markdown: string): string => {
    const tokens = parser.parseInline(markdown, definitions).flatMap(({ children }) => children ?? []);
    const words = tokens.map(({ type, content }) => {
      if (type === 'text' || type === 'code_inline') return content;
      return type.endsWith('break') || (type === 'html_inline' && /^<br\b/i.test(content)) ? '\n' : '';
    });
    // An icon or a badge before a name is not part of the name. An image alone goes by its description.
    const descriptions = tokens.filter(({ type }) => type === 'image').map(({ content }) => content);
    return words.join('').trim() || descriptions.join(' ').trim();
  };
  latest = { source, display };
  return display;
}
