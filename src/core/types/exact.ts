import { Decimal as Library } from 'decimal.js';
import { numberValue } from '../model/construct';
import type { Value } from '../model/value';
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

/** Keeps a quotient or a root that has few digits, such as 0.25. One such as 1/3 becomes the nearest double. */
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

export function total(numbers: readonly Exact[]): Exact {
  return numbers.reduce((sum, number) => sum.plus(number), new Exact(0));
}

export function exactValue(number: Exact): Value {
  return numberValue(number.isZero() ? 0 : number.toString());
}
