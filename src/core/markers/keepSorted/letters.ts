// White space, case and order as keep-sorted has them. JavaScript's own differ for a few characters.
import { codePointRank } from '../../keys/orders/codePoints';

const INDENT = /^\p{White_Space}+/u;

export function withoutIndent(line: string): string {
  return line.replace(INDENT, '');
}

export function isBlank(line: string): boolean {
  return withoutIndent(line) === '';
}

/** Lowers each letter on its own. `toLowerCase` would make two characters of `İ`, and `ς` of a `Σ` that ends a word. */
export function lowerCase(text: string): string {
  return text.replace(/[İΣ]/g, (letter) => (letter === 'İ' ? 'i' : 'σ')).toLowerCase();
}

/** A stand-in for a text, which `<` orders by code points. */
export function inCodePointOrder(text: string): string {
  return text.replace(/[\ud800-\uffff]/g, (unit) => String.fromCharCode(codePointRank(unit.charCodeAt(0))));
}
