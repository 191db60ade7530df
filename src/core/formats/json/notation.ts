import { isNonFinite, spelling } from '../../model/value';
import type { Notation } from '../bracketed/print';
import { hasNonFinite } from './scan';
import { JSON_NOTATION, scalarJson } from './spell';

/** How to write into a text of JSON. Most readers refuse `NaN` and the infinities, so only a text that has one gets more. */
export function notationWithin(text: string): Notation {
  let hasOne: boolean | undefined;
  const takesNonFinite = (): boolean => (hasOne ??= hasNonFinite(text));
  return {
    ...JSON_NOTATION,
    scalar: (value) => (isNonFinite(value) && takesNonFinite() ? value.text : scalarJson(value)),
    canCopy: (span) => !hasNonFinite(spelling(span)) || takesNonFinite(),
  };
}
