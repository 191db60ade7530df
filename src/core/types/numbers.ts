import type { DecimalHint } from '../model/column';
import { MAX_EXACT_DIGITS, MINUS, POINT, ZERO } from '../text/characters';
import { decimalFromParts, toDouble, type Decimal } from './decimal';
import { POWERS_OF_TEN } from './scaled';

export type DecimalMark = DecimalHint['mark'];

const SIGN = '[-+−]?';
const CURRENCY = String.raw`(?:[A-Z]{0,2}\p{Sc}|(?:USD|EUR|GBP|CHF|JPY|CNY|INR|CAD|AUD|SEK|NOK|DKK|PLN|kr\.?|zł|Kč))`;
const NUMERAL = String.raw`[.,]?\d(?:[\d.,'’_ \u00a0\u202f]*\d)?\.?`;
const WRITTEN_NUMBER = new RegExp(
  String.raw`^(${SIGN})(?:${CURRENCY}\s?(${SIGN}))?(${NUMERAL})(?:[eE]([-+]?\d+))?(?:\s?(%)|\s?${CURRENCY})?$`,
  'u',
);
const CURRENCY_IN_TEXT = new RegExp(CURRENCY, 'u');
/** The signs and codes that stand for the same currency as another sign. */
const CURRENCY_SIGNS = new Map(
  Object.entries({ USD: '$', US$: '$', EUR: '€', GBP: '£', JPY: '¥', INR: '₹', PLN: 'zł', 'kr.': 'kr' }),
);
const RADIX = /^([-+]?)(0x[\da-f]+|0b[01]+|0o[0-7]+)$/i;
const MAX_RADIX_LENGTH = 2000;

function numeralPattern(mark: string, separator: string): RegExp {
  const between = String.raw`[${separator}'’_ \u00a0\u202f]`;
  // Groups of three, or the Indian groups of two before the last three.
  const grouped = String.raw`[1-9]\d{0,2}(?:${between}\d{3})+|[1-9]\d?(?:,\d{2})+,\d{3}`;
  return new RegExp(String.raw`^(\d*|${mark === '.' ? grouped : grouped.split('|')[0]})(?:[${mark}](\d*))?$`);
}

const NUMERALS: Readonly<Record<DecimalMark, RegExp>> = {
  point: numeralPattern('.', ','),
  comma: numeralPattern(',', '.'),
};

/** Reads a number as people write it: signs, exponents, `0x`, grouping, currency, percent, `(5)` for -5. */
export function parseNumber(spelling: string, mark: DecimalMark = 'point'): Decimal | undefined {
  const trimmed = spelling.trim();
  const isBracketed = trimmed.startsWith('(') && trimmed.endsWith(')') && /[.,\p{Sc}]/u.test(trimmed);
  const text = isBracketed ? trimmed.slice(1, -1) : trimmed;

  const parts: (string | undefined)[] | null = WRITTEN_NUMBER.exec(text);
  if (!parts) {
    // East Asian keyboards type full-width digits.
    if (/[０-９]/.test(text)) return parseNumber(trimmed.normalize('NFKC'), mark);
    const radix = text.length <= MAX_RADIX_LENGTH ? RADIX.exec(text) : null;
    return radix ? decimalFromParts(radix[1] === '-', BigInt(radix[2]).toString(), '', 0) : undefined;
  }
  const [, outerSign = '', innerSign = '', numeral = '', exponent = '0', percent] = parts;
  const sign = outerSign + innerSign;
  const digits: (string | undefined)[] | null = NUMERALS[mark].exec(numeral);
  if (!digits || sign.length > (isBracketed ? 0 : 1)) return undefined;
  return decimalFromParts(
    isBracketed || (sign !== '' && sign !== '+'),
    digits[1]?.replace(/\D/g, '') ?? '',
    digits[2] ?? '',
    Number(exponent) - (percent ? 2 : 0),
  );
}

/** The currency of a text that is a number, in one spelling: `USD 5` and `$5` both give `$`. */
export function currencyOf(number: string): string | undefined {
  const sign = CURRENCY_IN_TEXT.exec(number)?.[0];
  return sign === undefined || RADIX.test(number) ? undefined : (CURRENCY_SIGNS.get(sign) ?? sign);
}

/** Whether a number, beside percentages, is more likely `90%` without its sign than a fraction. */
export function isBareAboveOne(text: string, number: Decimal): boolean {
  return !text.includes('%') && Math.abs(toDouble(number)) > 1;
}

export function otherMark(mark: DecimalMark | undefined): DecimalMark {
  return mark === 'comma' ? 'point' : 'comma';
}

/** Reads a number that has no column to show its decimal mark. It tries the point first, and then the comma. */
export function parseLoneNumber(spelling: string): Decimal | undefined {
  return parseNumber(spelling) ?? parseNumber(spelling, 'comma');
}

/** Reads `Infinity`, `-inf` and the like. Use it only in a column of numbers; elsewhere these are ordinary words. */
export function parseInfinity(spelling: string): Decimal | undefined {
  const parts = /^\s*([-+]?)(?:\.?inf|infinity|∞)\s*$/i.exec(spelling);
  return parts ? { isNegative: parts[1] === '-', digits: '1', exponent: Infinity } : undefined;
}

/** The value of a short plain number such as `-12.5`, without making a string; NaN for any other text. */
export function parsePlainNumber(text: string, start: number, end: number): number {
  const isNegative = text.charCodeAt(start) === MINUS;
  let mantissa = 0;
  let digits = 0;
  let pointAt = -1;
  for (let at = isNegative ? start + 1 : start; at < end; at++) {
    const digit = text.charCodeAt(at) - ZERO;
    if (digit >= 0 && digit <= 9 && digits < MAX_EXACT_DIGITS) {
      mantissa = mantissa * 10 + digit;
      digits++;
    } else if (digit === POINT - ZERO && pointAt < 0) pointAt = at;
    else return NaN;
  }
  if (digits === 0) return NaN;
  const value = pointAt < 0 ? mantissa : mantissa / POWERS_OF_TEN[end - pointAt - 1];
  return isNegative && value !== 0 ? -value : value;
}

/** What some cells of a table tell about its decimal mark. Between semicolons, even `1,234` is taken for a fraction. */
export function decimalHintOf(texts: readonly string[], { hasSemicolons = false } = {}): DecimalHint | undefined {
  const has = (pattern: RegExp): boolean => texts.some((text) => pattern.test(text));
  if (has(/^-?[\d,]*\.(?:\d\d?|\d{4,})$|\d,\d{3}[,.]\d/)) return undefined;
  if (has(/^-?[\d.]+,\d\d?$/)) return { mark: 'comma', isGuess: false };
  if (!hasSemicolons) return undefined;
  if (!has(/^-?[\d.]+,\d+$/)) return { mark: 'point', isGuess: true };
  return { mark: 'comma', isGuess: !texts.some((text) => parseNumber(text, 'comma') && !parseNumber(text)) };
}
