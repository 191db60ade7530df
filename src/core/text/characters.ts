export function countCodePoints(text: string, start = 0, end = text.length): number {
  let count = 0;
  for (let at = start; at < end; at += (text.codePointAt(at) ?? 0) > 0xffff ? 2 : 1) count++;
  return count;
}

export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

export const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;

export const [QUOTE, MINUS, POINT, ZERO, BACKSLASH] = [34, 45, 46, 48, 92];
export const MAX_ASCII = 127;
/** A double tells apart all decimals that have at most this many digits. */
export const MAX_EXACT_DIGITS = 15;

/** Whether a range of a text is a number as JavaScript writes it. `007` and `1.50` are not, so they can stay as they are. */
export function readsAsNumber(text: string, start = 0, end = text.length): boolean {
  const first = start < end && text.charCodeAt(start) === MINUS ? start + 1 : start;
  let point = -1;
  let at = first;
  for (; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code === POINT && point < 0 && at > first) point = at;
    else if (!isDigit(code)) break;
  }
  if (at === first || (at < end && text[at] !== 'e')) return false;
  // Most numbers are short and have no exponent, so their digits tell.
  if (at === end && end - first <= MAX_EXACT_DIGITS && text.charCodeAt(first) !== ZERO)
    return point < 0 || (point < end - 1 && text.charCodeAt(end - 1) !== ZERO);
  const rawText = text.slice(start, end);
  return String(Number(rawText)) === rawText;
}

/** The start of an item that brings in the items of another list. */
export const SPREAD = /^(?:\.\.|\*\*?(?=[\p{L}_([{]))/u;
