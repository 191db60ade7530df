import type { Family, Language } from './languages';
import type { Token } from './tokens';

/** What may follow a backslash, beyond what all languages share. */
interface Escapes {
  readonly letters: string;
  /** The ways to give a character by its number, as a pattern. */
  readonly codes: string;
  /** An escaped line break, which stands for nothing, as a pattern. */
  readonly continuation?: string;
  /** What any other escape stands for, if it is no error. */
  readonly other?: (character: string) => string | undefined;
}

const MEANINGS = new Map(
  Object.entries({ n: '\n', t: '\t', r: '\r', a: '\x07', b: '\b', e: '\x1b', f: '\f', v: '\v', s: ' ', 0: '\0' }),
);
const SHARED_LETTERS = String.raw`ntr\\"'`;

// H is a hexadecimal digit.
const ESCAPES: Readonly<Record<Family, Escapes>> = {
  javascript: {
    letters: 'bfv',
    codes: String.raw`xH{2}|uH{4}|u\{H+\}|[0-3][0-7]{0,2}`,
    continuation: String.raw`\r?\n`,
    other: (character) => (/[\dux]/.test(character) ? undefined : character),
  },
  python: {
    letters: 'abfv',
    codes: 'xH{2}|uH{4}|UH{8}|[0-7]{1,3}',
    continuation: String.raw`\r?\n`,
    other: (character) => (/[NUux]/.test(character) ? undefined : `\\${character}`),
  },
  csharp: { letters: 'abefv0', codes: 'xH{1,4}|uH{4}|UH{8}' },
  java: { letters: 'bfs', codes: 'u+H{4}|[0-3][0-7]{2}|[0-7]{1,2}', continuation: String.raw`\r?\n` },
  // Above ASCII, these would be bytes of a character rather than characters.
  go: { letters: 'abfv', codes: 'x[0-7]H|uH{4}|UH{8}|[01][0-7]{2}' },
  rust: { letters: '0', codes: String.raw`x[0-7]H|u\{H+\}`, continuation: String.raw`\r?\n\s*` },
};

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

/** Java and C# take the first line break and the common indentation off a block of text; C# the last line break too. */
function outdentBlock(inside: string, family: Family): string {
  const lines = inside.split(/\r?\n/).slice(1);
  if (lines.length === 0) return inside;
  const counted = lines.filter((line, at) => line.trim() !== '' || at === lines.length - 1);
  const margin = counted.reduce((least, line) => Math.min(least, line.length - line.trimStart().length), Infinity);
  const outdented = lines.map((line) => line.slice(margin));
  return (family === 'java' ? outdented.map((line) => line.trimEnd()) : outdented.slice(0, -1)).join('\n');
}

/** The text that a string stands for. Nothing if that is not certain. */
export function stringText(
  source: string,
  { start, end, text: opening }: Token,
  { family }: Language,
): string | undefined {
  const closeLength = /["'`]+$/.exec(opening)?.[0].length ?? 1;
  const written = source.slice(start + opening.length, end - closeLength - (opening.split('#').length - 1));
  if (opening.includes('@')) return written.replaceAll('""', '"');
  const isBlock = closeLength > 1 && family !== 'python';
  const inside = isBlock ? outdentBlock(written, family) : written;
  const isRaw = /r/i.test(opening) || (family === 'go' && opening === '`') || (family === 'csharp' && isBlock);
  return isRaw || !inside.includes('\\') ? inside : unescape(inside, ESCAPES[family]);
}
