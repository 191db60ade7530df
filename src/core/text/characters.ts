export function countCodePoints(text: string, start = 0, end = text.length): number {
  let count = 0;
  for (let at = start; at < end; at += (text.codePointAt(at) ?? 0) > 0xffff ? 2 : 1) count++;
  return count;
}

export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

export const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;

/** Most numbers: no exponent, and no zero that JavaScript would leave out. */
const USUAL_NUMBER = /^(?:0|-?[1-9]\d*(?:\.\d*[1-9])?|-?0\.(?!0{6})\d*[1-9])$/;

/** Text becomes a number only if it would be written back the same, so that `007` and `1.50` stay as they are. */
export function readsAsNumber(text: string): boolean {
  // Most words can be told by their first character.
  if (text.charCodeAt(0) > 57) return false;
  if (text.length <= 15 && USUAL_NUMBER.test(text)) return true;
  if (!JSON_NUMBER.test(text)) return false;
  const number = Number(text);
  return Number.isFinite(number) && String(number) === text;
}

/** The start of an item that brings in the items of another list. */
export const SPREAD = /^(?:\.\.|\*\*?(?=[\p{L}_([{]))/u;
