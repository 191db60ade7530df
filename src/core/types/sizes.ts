import { toExact, type Exact } from './exact';
import { parseNumber, type DecimalMark } from './numbers';

export interface SizeRules {
  readonly decimal: DecimalMark;
  /** What `K` and `KB` stand for. `Ki` and `KiB` are always 1024. */
  readonly kilo: 1000 | 1024;
  /** The amounts are counts such as `900K` and `1.2B`, where `B` means a billion rather than bytes. */
  readonly hasBillions?: boolean;
}

export interface SizeParts {
  readonly numeral: string;
  /** Empty for a bare number, which counts bytes. */
  readonly unit: string;
}

const MAX_LENGTH = 40;
const PREFIXES = 'kmgtpe';
const SIZE = /^([-+]?[.,]?\d(?:[\d.,]*\d)?)\s?([kmgtp]|[kmgtpe](?:ib?|b)|b|bytes?|)$/i;

export function splitSize(text: string): SizeParts | undefined {
  const parts = text.length <= MAX_LENGTH ? SIZE.exec(text.trim()) : null;
  return parts ? { numeral: parts[1], unit: parts[2] } : undefined;
}

/** Whether a unit shows by itself that it is one of size. `5m`, `5g` and `5t` could be minutes, grams and tonnes. */
export function isSizeUnit(unit: string): boolean {
  return !/^[bmgtpP]?$/.test(unit);
}

/** Reads `900K`, `1.5 GB`, `2Gi` or a bare number, in bytes. */
export function parseSize(text: string, { decimal, kilo, hasBillions }: SizeRules): Exact | undefined {
  const parts = splitSize(text);
  const amount = parts && parseNumber(parts.numeral, decimal);
  if (!amount) return undefined;
  const unit = parts.unit.toLowerCase();
  if (hasBillions && unit === 'b') return toExact(amount).times(1e9);
  const power = unit === '' ? 0 : PREFIXES.indexOf(unit[0]) + 1;
  return toExact(amount).times(String(BigInt(unit.includes('i') ? 1024 : kilo) ** BigInt(power)));
}

/** What the sizes of one column show about their units. */
export function settleSizeRules(sizes: readonly SizeParts[], decimal: DecimalMark): SizeRules {
  const hasBillions =
    sizes.some(({ numeral, unit }) => unit === 'B' && /[.,]\d\d?$/.test(numeral) && !/[.,]0+$/.test(numeral)) &&
    sizes.every(({ unit }) => /^[kKMBT]?$/.test(unit));
  // A tool that counts in 1024s, as `du -h` does, prints 1010K before it goes on to 1.0M, and never prints more.
  const largest = sizes.reduce((most, { numeral, unit }) => {
    const whole = numeral.split(decimal === 'point' ? '.' : ',')[0].replace(/\D/g, '');
    return /^[KMGT]/.test(unit) ? Math.max(most, Number(whole)) : most;
  }, 0);
  const isBinary = largest >= 1000 && largest <= 1024 && !sizes.some(({ unit }) => /i/i.test(unit));
  return { decimal, hasBillions, kilo: isBinary && !hasBillions ? 1024 : 1000 };
}
