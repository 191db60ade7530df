import { Exact, toExact } from './exact';
import { parseNumber, type DecimalMark } from './numbers';

export interface DurationRules {
  readonly decimal: DecimalMark;
  /** Also accept single capitals as units, and a bare number as seconds. */
  readonly isLenient: boolean;
}

const MAX_LENGTH = 80;
const DAY = 86_400;
const YEAR = 365 * DAY;
const MONTH = 30 * DAY;
const UNIT_SECONDS = new Map(
  (
    [
      ['ns nsec nanosecond', 1e-9],
      ['us µs μs usec microsecond', 1e-6],
      ['ms msec millisecond', 1e-3],
      ['s sec second', 1],
      ['m min minute', 60],
      ['h hr hour', 3600],
      ['d day', DAY],
      ['w wk week', 7 * DAY],
      ['mo month', MONTH],
      ['y yr year', YEAR],
    ] as const
  ).flatMap(([names, seconds]) =>
    names
      .split(' ')
      .flatMap((name) => (/^.s?$/.test(name) ? [name] : [name, `${name}s`]))
      .map((name) => [name, seconds] as const),
  ),
);
const TERM = /(\d+(?:[.,]\d+)*|\.\d+)\s?([a-zµμ]+),?\s*(?:and\s+)?/giy;
const CLOCK = /^(?:(\d+):(?=\d\d:))?(\d+):([0-5]\d(?:[.,]\d+)?)$/;
const ISO_AMOUNT = String.raw`(\d+(?:\.\d+)?)`;
const ISO = new RegExp(
  '^P(?=T?\\d)(?:#Y)?(?:#M)?(?:#W)?(?:#D)?(?:T(?:#H)?(?:#M)?(?:#S)?)?$'.replaceAll('#', ISO_AMOUNT),
);
const ISO_SECONDS = [YEAR, MONTH, 7 * DAY, DAY, 3600, 60, 1];

function weighted(amounts: readonly (string | undefined)[], seconds: readonly number[]): Exact {
  return seconds.reduce(
    (sum, unit, at) => sum.plus(new Exact(amounts[at]?.replace(',', '.') ?? 0).times(unit)),
    new Exact(0),
  );
}

/** Amounts with units, from the largest unit down, and then perhaps a clock: `1h 30m`, `3:05`, `2 days, 3:04:05`. */
function parseTerms(text: string, { decimal, isLenient }: DurationRules): Exact | undefined {
  let sum = new Exact(0);
  let end = 0;
  let previousUnit = Infinity;
  for (const [term, numeral, name] of text.matchAll(TERM)) {
    const unit = UNIT_SECONDS.get(isLenient || name.length > 2 ? name.toLowerCase() : name);
    const amount = parseNumber(numeral, decimal);
    if (unit === undefined || unit >= previousUnit || !amount) return undefined;
    sum = sum.plus(toExact(amount).times(unit));
    end += term.length;
    previousUnit = unit;
  }
  if (end > 0 && end === text.length) return sum;
  const clock = previousUnit >= DAY ? CLOCK.exec(text.slice(end)) : null;
  return clock ? sum.plus(weighted(clock.slice(1), [3600, 60, 1])) : undefined;
}

/** Reads `45s`, `1h30m`, `2 days`, `PT1H` or `3:05`, in seconds. A month counts 30 days, and a year 365. */
export function parseDuration(spelling: string, rules: DurationRules): Exact | undefined {
  if (spelling.length > MAX_LENGTH) return undefined;
  const signed = spelling.trim();
  const text = signed.replace(/^[-+]/, '');
  const iso = ISO.exec(text);
  const seconds = iso ? weighted(iso.slice(1), ISO_SECONDS) : parseTerms(text, rules);
  if (seconds) return signed.startsWith('-') ? seconds.neg() : seconds;
  const bare = rules.isLenient || text === '0' ? parseNumber(signed, rules.decimal) : undefined;
  return bare && toExact(bare);
}
