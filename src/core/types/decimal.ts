import { MAX_EXACT_DIGITS } from '../text/characters';

/** An exact number: 0.`digits` × 10^`exponent`. The digits have no zeros at either end; zero has no digits. */
export interface Decimal {
  readonly isNegative: boolean;
  readonly digits: string;
  readonly exponent: number;
}

const ZERO: Decimal = { isNegative: false, digits: '', exponent: 0 };

export function decimalFromParts(isNegative: boolean, whole: string, fraction: string, exponent: number): Decimal {
  const all = whole + fraction;
  const first = all.search(/[1-9]/);
  if (first < 0) return ZERO;
  let end = all.length;
  while (all[end - 1] === '0') end--;
  return { isNegative, digits: all.slice(first, end), exponent: whole.length - first + exponent };
}

function signOf({ isNegative, digits }: Decimal): number {
  if (digits === '') return 0;
  return isNegative ? -1 : 1;
}

export function compareDecimals(a: Decimal, b: Decimal): number {
  const sign = signOf(a);
  if (sign !== signOf(b)) return sign - signOf(b);
  if (a.exponent !== b.exponent) return a.exponent < b.exponent ? -sign : sign;
  if (a.digits === b.digits) return 0;
  return a.digits < b.digits ? -sign : sign;
}

/** The nearest double. Rounding never reverses the order of two decimals, though it may make them equal. */
export function toDouble({ isNegative, digits, exponent }: Decimal): number {
  const bounded = Math.max(-9999, Math.min(9999, exponent));
  return Number(`${isNegative ? '-' : ''}0.${digits}0e${bounded}`);
}

/** Whether a number is short enough that no other such number rounds to the same double. */
export function fitsDouble({ digits, exponent }: Decimal): boolean {
  return digits.length <= MAX_EXACT_DIGITS && Math.abs(exponent) < 300;
}

/** One spelling for each value. Numbers of ordinary size come out as JavaScript writes them. */
export function canonicalDecimal(decimal: Decimal): string {
  const { isNegative, digits, exponent } = decimal;
  if (digits === '') return '0';
  const sign = isNegative ? '-' : '';
  const isInteger = exponent >= digits.length && exponent <= 30;
  if (isInteger) return sign + digits.padEnd(exponent, '0');
  return fitsDouble(decimal) ? String(toDouble(decimal)) : `${sign}.${digits}e${exponent}`;
}
