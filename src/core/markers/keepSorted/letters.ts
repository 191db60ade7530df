// White space and letter case as Go defines them for keep-sorted. JavaScript's definitions differ for a few characters.
import { MAX_ASCII } from '../../text/characters';
import { SPACE } from '../../text/lines';

const WHITE_SPACE = /\p{White_Space}/u;

function isWhiteSpaceAt(line: string, at: number): boolean {
  const code = line.charCodeAt(at);
  return code === SPACE || ((code < SPACE || code > MAX_ASCII) && WHITE_SPACE.test(line[at]));
}

export function indentLength(line: string): number {
  let length = 0;
  while (length < line.length && isWhiteSpaceAt(line, length)) length++;
  return length;
}

export function withoutIndent(line: string): string {
  return line.slice(indentLength(line));
}

export function isBlank(line: string): boolean {
  return indentLength(line) === line.length;
}

/** Lowers each letter on its own. `toLowerCase` would make two characters of `İ`, and `ς` of a `Σ` that ends a word. */
export function lowerCase(text: string): string {
  return text.replace(/[İΣ]/g, (letter) => (letter === 'İ' ? 'i' : 'σ')).toLowerCase();
}
