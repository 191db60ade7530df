import { scalarJson } from '../../model/jsonText';
import { isNonFinite, spelling } from '../../model/value';
import type { Notation } from '../../layouts/bracketed/print';
import { JSON_SYNTAX } from './decode';
import { hasNonFinite } from './scan';

export const JSON_NOTATION: Notation = {
  syntax: JSON_SYNTAX,
  comments: /\/\/[^\r\n]*|\/\*[^]*?\*\//g,
  scalar: scalarJson,
};

/**
 * How to write values into an existing JSON text. Most readers refuse `NaN` and the infinities, so these are written
 * bare only if the text already has one.
 */
export function notationWithin(text: string): Notation {
  let hasOne: boolean | undefined;
  const takesNonFinite = (): boolean => (hasOne ??= hasNonFinite(text));
  return {
    ...JSON_NOTATION,
    scalar: (value) => (isNonFinite(value) && takesNonFinite() ? value.text : scalarJson(value)),
    canCopy: (span) => !hasNonFinite(spelling(span)) || takesNonFinite(),
  };
}
