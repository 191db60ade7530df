// An item's key is one text, made of parts, so that `<` compares the parts in turn and the first that differs decides.
import { codePointRank } from '../../keys/orders/codePoints';

const END_OF_TEXT = '\0\0';
const ESCAPED_NULL = '\0\x01';
/** The units that `<` would not put in the order of their code points, and the one that ends a part. */
const SPECIAL_UNITS = /[\0\ud800-\uffff]/g;

function standInFor(unit: string): string {
  return unit === '\0' ? ESCAPED_NULL : String.fromCharCode(codePointRank(unit.charCodeAt(0)));
}

export function countPart(count: number): string {
  return String.fromCharCode(count >>> 16, count & 0xffff);
}

export function textPart(text: string): string {
  return text.replace(SPECIAL_UNITS, standInFor) + END_OF_TEXT;
}

/**
 * Text and numbers in turns. A number is its length plus one and then its digits, which is exact however long it is.
 * `v012b` gives the text `v`, the count 3, `12`, the text `b`, and the count 0, which puts it before `v12b0`.
 */
export function numericPart(text: string): string {
  const parts = text.split(/(\d+)/).map((piece, at) => {
    if (at % 2 === 0) return textPart(piece);
    const digits = piece.replace(/^0+/, '');
    return countPart(digits.length + 1) + digits;
  });
  return parts.join('') + countPart(0);
}
