import type { Escapes, Language } from './language';
import type { Token } from './tokens';

const MEANINGS = new Map(
  Object.entries({ n: '\n', t: '\t', r: '\r', a: '\x07', b: '\b', e: '\x1b', f: '\f', v: '\v', s: ' ', 0: '\0' }),
);
const SHARED_LETTERS = String.raw`ntr\\"'`;

function unescape(inside: string, { letters, codes, continuation = '(?!)', other }: Escapes): string | undefined {
  const escape = new RegExp(
    String.raw`\\(?:(${codes.replaceAll('H', '[0-9a-fA-F]')})|([${SHARED_LETTERS}${letters}])|${continuation}|([^]))`,
    'g',
  );
  const meaningOf = ([, code, letter, rest]: readonly (string | undefined)[]): string | undefined => {
    if (letter !== undefined) return MEANINGS.get(letter) ?? letter;
    if (rest !== undefined) return other?.(rest);
    if (code === undefined) return '';
    const number = /^\d/.test(code) ? parseInt(code, 8) : parseInt(code.replace(/^[uUx{]+/, ''), 16);
    return number <= 0x10ffff ? String.fromCodePoint(number) : undefined;
  };
  let text = '';
  let copied = 0;
  for (const match of inside.matchAll(escape)) {
    const meaning = meaningOf(match);
    if (meaning === undefined) return undefined;
    text += inside.slice(copied, match.index) + meaning;
    copied = match.index + match[0].length;
  }
  return text + inside.slice(copied);
}

/** The lines of a block of text, without the first line break and the indentation that they share. */
function outdentedLines(inside: string): string[] {
  const lines = inside.split(/\r?\n/).slice(1);
  const counted = lines.filter((line, at) => line.trim() !== '' || at === lines.length - 1);
  const margin = counted.reduce((least, line) => Math.min(least, line.length - line.trimStart().length), Infinity);
  return lines.map((line) => line.slice(margin));
}

/** The text that a string stands for. Nothing if that is not certain. */
export function stringText(source: string, token: Token, { escapes }: Language): string | undefined {
  if (!token.quoting) return undefined;
  const { form, close } = token.quoting;
  const written = source.slice(token.start + token.text.length, token.end - close.length);
  if (form.escape === 'doubling') return written.replaceAll(close + close, close);
  const inside =
    form.blockLines && written.includes('\n') ? form.blockLines(outdentedLines(written)).join('\n') : written;
  const isRaw = form.escape === 'none' || /r/i.test(token.text);
  if (isRaw || !inside.includes('\\')) return inside;
  return unescape(inside, escapes ?? { letters: '', codes: '(?!)' });
}
