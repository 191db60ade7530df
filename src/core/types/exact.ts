import { Decimal as Library } from 'decimal.js';
import { CollateError } from '../errors';
import { numberValue } from '../model/construct';
import type { Value } from '../model/value';
import { excerpt, formatCount } from '../text/phrases';
import type { Decimal } from './decimal';

/** Sums and products are exact up to this many digits, which also bounds the work that `1e999999 + 1` takes. */
const MAX_DIGITS = 1000;
const QUOTIENT_DIGITS = 40;

export const Exact = Library.clone({ precision: MAX_DIGITS, toExpNeg: -30, toExpPos: 60 });
export type Exact = Library;
const Rounded = Library.clone({ precision: QUOTIENT_DIGITS });

export function toExact({ isNegative, digits, exponent }: Decimal): Exact {
  if (exponent === Infinity) return new Exact(isNegative ? -Infinity : Infinity);
  return new Exact(`${isNegative ? '-' : ''}0.${digits}0e${Math.max(-1e9, Math.min(1e9, exponent))}`);
}

/** Leaves a short result such as 0.25 exact, and rounds an endless one such as 1/3 to the nearest double. */
function shortened(number: Exact): Exact {
  const isEven = number.precision() < QUOTIENT_DIGITS - 5 || !Number.isFinite(number.toNumber());
  return new Exact(isEven ? number : number.toNumber());
}

export function divide(a: Exact, b: Exact | number): Exact {
  return shortened(new Rounded(a).div(b));
}

export function rootOfQuotient(a: Exact, b: number): Exact {
  return shortened(new Rounded(a).div(b).sqrt());
}

/** Rounds half away from zero. Negative places round to tens, hundreds and so on. */
export function roundedTo(number: Exact, places: number): Exact {
  if (places >= 0) return number.toDecimalPlaces(places, Library.ROUND_HALF_UP);
  return roundedTo(number.times(`1e${places}`), 0).times(`1e${-places}`);
}

/** Whether a power has few enough digits to be computed exactly. The point does not matter: 1.05 gives as many as 105. */
function isShortProduct(base: Exact, exponent: Exact): boolean {
  if (!exponent.isInteger() || exponent.isNegative() || exponent.gt(10 * MAX_DIGITS)) return false;
  const digits = Math.log10(parseFloat(base.abs().toExponential(15).split('e')[0])) + base.precision() - 1;
  return digits * exponent.toNumber() < MAX_DIGITS;
}

/** Exact where a product would be, and otherwise rounded as a quotient is. */
export function power(base: Exact, exponent: Exact): Exact {
  const result = isShortProduct(base, exponent) ? base.pow(exponent) : shortened(new Rounded(base).pow(exponent));
  const isHuge = result.isFinite() ? result.e >= MAX_DIGITS : !result.isNaN() && !base.isZero();
  if (!isHuge) return result;
  const [left, right] = [base, exponent].map((number) => excerpt(number.toString(), 30));
  throw new CollateError(`${left} ** ${right} would have more digits than the limit of ${formatCount(MAX_DIGITS)}.`);
}

export function total(numbers: readonly Exact[]): Exact {
  return numbers.reduce((sum, number) => sum.plus(number), new Exact(0));
}

export function exactValue(number: Exact): Value {
  return numberValue(number.isZero() ? 0 : number.toString());
}
