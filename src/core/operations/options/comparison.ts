import type { OrderName } from '../../keys/key';
import { DEFAULT_LOCALE } from '../../types/calendarNames';
import { flag, oneOf } from './basic';
import { readList } from './input';
import { option } from './option';

const ORDER_LABELS: Readonly<Record<OrderName, string>> = {
  auto: 'Automatic: by the type that all keys have, else natural',
  natural: 'Natural: item2 before item10',
  alphabetical: 'Alphabetical: item10 before item2',
  codepoint: 'Code points: Z before a',
  number: 'Number',
  date: 'Date',
  size: 'Size: 900K before 2M',
  duration: 'Duration: 45s before 3:05 before 1h',
  semver: 'Version: 1.2.0-rc.1 before 1.2.0',
  ip: 'IP address',
  length: 'Length',
};

export const DECIMAL_LABELS = { point: 'Point: 1,234.5', comma: 'Comma: 1.234,5' };

function supportedLocale(raw: unknown): string | undefined {
  try {
    return typeof raw === 'string' ? Intl.Collator.supportedLocalesOf(raw.replace('_', '-')).at(0) : undefined;
  } catch {
    return undefined;
  }
}

function scalarTexts(raw: unknown): string[] | undefined {
  const isScalar = (value: unknown): boolean => ['string', 'number', 'boolean'].includes(typeof value);
  return Array.isArray(raw) && raw.every(isScalar) ? raw.map(String) : undefined;
}

// These have no default value, because it matters whether one was given: a key without its own inherits the
// operation's, and `first` sorts only if one is set. `fallback` is only what prompts and the reference show.
export const sortOptions = {
  order: { ...oneOf('The direction.', { asc: 'Ascending', desc: 'Descending' }), fallback: 'asc' },
  as: { ...oneOf('How keys are compared.', ORDER_LABELS), fallback: 'auto' },
  locale: option(
    {
      help: 'The language whose alphabet and month names are used.',
      schema: { type: 'string' },
      accepts: 'a known language tag, such as en or sv',
      input: { kind: 'text', read: String },
      fallback: DEFAULT_LOCALE,
    },
    supportedLocale,
  ),
  dateOrder: oneOf(['Whether numeric dates start with the day or the month.', 'Inferred if left out.'], {
    dmy: 'Day first: 31/12/2024',
    mdy: 'Month first: 12/31/2024',
  }),
  decimal: oneOf(['The decimal mark of numbers.', 'Inferred if left out.'], DECIMAL_LABELS),
  ranks: option(
    {
      help: 'Values or prefixes that sort before all others, in the order given.',
      schema: { type: 'array', items: { type: ['string', 'number', 'boolean'] } },
      accepts: 'an array of values',
      input: { kind: 'text', read: readList, example: 'high, medium, low' },
    },
    scalarTexts,
  ),
};

export const equalityOptions = {
  ignoreCase: flag('Treat upper and lower case as equal.'),
  trim: flag('Ignore white space at the ends.'),
  normalize: flag('Treat texts with the same Unicode NFC form as equal.'),
  loose: flag('Ignore case, accents, punctuation and the order of words.'),
};
