import { MAX_DISTANCE } from '../../algorithms/nearTexts';
import { CollateError } from '../../errors';
import { quoted } from '../../text/phrases';
import { integer } from './basic';
import { isRecord, option } from './option';

/** Some spellings, and the one that is to replace them. */
export interface Respelling {
  readonly value: string;
  readonly variants: readonly string[];
}

export const distance = integer(
  [
    'How many characters may be added, dropped or changed.',
    'If left out, it is 1 for texts of five characters or more, and 0 for shorter ones.',
  ],
  0,
  MAX_DISTANCE,
);

function isRespelling(raw: unknown): raw is Respelling {
  if (!isRecord(raw) || typeof raw.value !== 'string' || !Array.isArray(raw.variants)) return false;
  return raw.variants.every((variant) => typeof variant === 'string');
}

/** What each variant becomes. */
export function replacementsIn(respellings: readonly Respelling[]): Map<string, string> {
  const replacements = new Map<string, string>();
  for (const { value, variants } of respellings) {
    for (const variant of variants) {
      const other = replacements.get(variant) ?? value;
      if (other !== value)
        throw new CollateError(`${quoted(variant)} cannot become both ${quoted(other)} and ${quoted(value)}.`);
      replacements.set(variant, value);
    }
  }
  return replacements;
}

export const clusters = option(
  {
    help: [
      'The spellings to replace.',
      'Only these exact variants change, and `distance` has no effect. If left out: all that `similar` finds.',
    ],
    schema: {
      type: 'array',
      items: {
        type: 'object',
        properties: { value: { type: 'string' }, variants: { type: 'array', items: { type: 'string' } } },
        required: ['value', 'variants'],
      },
    },
    accepts: 'an array such as [{"value": "Lisbon", "variants": ["lisbon"]}]',
    input: { kind: 'clusters' },
    asks: () => true,
  },
  (raw) => (Array.isArray(raw) && raw.every(isRespelling) ? replacementsIn(raw) : undefined),
);
