import type { Value } from '../../model/value';
import { flatText } from '../json/spell';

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
