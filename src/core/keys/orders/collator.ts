import { cached } from '../../algorithms/cached';
import { lookUp, samplePositions } from '../../algorithms/indexes';
import { sortByBytes } from '../../algorithms/radix';
import { sortWith, type Compare } from '../../algorithms/select';
import { textAt, type Column } from '../../model/column';
import { DEFAULT_LOCALE } from '../../types/calendarNames';
import { byteKeys } from './byteKeys';
import { asTextColumn, type Order, type OrderInput } from './order';
import { skippable, weightWriter } from './weightKeys';
import { HAN, weighedLanguageOf, weightsFor } from './weights';

/** With fewer keys than this, calling the collator is faster than first ranking all Chinese characters. */
export const HAN_FROM = 20_000;
const HAN_SAMPLE = 200;

/** Merges two sorted runs, finding the place of each of the `few` by binary search. */
function merge(many: Uint32Array, few: Uint32Array, compare: Compare): Uint32Array {
  const merged = new Uint32Array(many.length + few.length);
  let taken = 0;
  few.forEach((position, at) => {
    let [low, step] = [taken, 1];
    // Double the step until it passes the place. That keeps each search short when `few` is long too.
    for (; low + step <= many.length && compare(many[low + step - 1], position) < 0; step *= 2) low += step;
    for (let high = Math.min(many.length, low + step - 1); low < high;) {
      const middle = (low + high) >>> 1;
      if (compare(many[middle], position) < 0) low = middle + 1;
      else high = middle;
    }
    merged.set(many.subarray(taken, low), taken + at);
    merged[low + at] = position;
    taken = low;
  });
  merged.set(many.subarray(taken), taken + few.length);
  return merged;
}

/**
 * Whether it is worth ranking all Chinese characters first. If the sample misses a few, the collator still sorts those.
 */
function needsHan(column: Column, positions: Uint32Array): boolean {
  if (positions.length < HAN_FROM) return false;
  return samplePositions(positions.length, HAN_SAMPLE).some((at) => HAN.test(textAt(column, positions[at])));
}

const collators = new Map<string, Intl.Collator>();

/** Collators are kept, because making one takes far longer than sorting a small group. */
export function collatorFor(locale: string | undefined, { isNumeric }: { isNumeric: boolean }): Intl.Collator {
  const key = `${locale ?? DEFAULT_LOCALE} ${String(isNumeric)}`;
  return cached(collators, key, () => new Intl.Collator(locale ?? DEFAULT_LOCALE, { numeric: isNumeric }));
}

export function collatorOrder(input: OrderInput, { isNumeric }: { isNumeric: boolean }): Order {
  const column = asTextColumn(input.column);
  const collator = collatorFor(input.options.locale, { isNumeric });
  const compare: Compare = (a, b) => collator.compare(textAt(column, a), textAt(column, b));

  /** Sorts by calling the collator for each comparison, which is slow but works for any text. */
  const sortPlainly = (positions: Uint32Array, direction: number): Uint32Array => {
    const texts = Array.from(positions, (position) => textAt(column, position));
    if (texts.every((text) => text === texts[0])) return positions;
    return lookUp(
      sortWith(
        positions.map((_, at) => at),
        (a, b) => direction * collator.compare(texts[a], texts[b]),
      ),
      positions,
    );
  };

  const sort = (positions: Uint32Array, isDescending: boolean): Uint32Array => {
    const direction = isDescending ? -1 : 1;
    const language = weighedLanguageOf(collator);
    if (language === undefined) return sortPlainly(positions, direction);
    const weights = weightsFor(language, { hasHan: needsHan(column, positions) });
    const { keyed, others, ...keys } = byteKeys(
      column,
      positions,
      skippable(weights, column, positions),
      weightWriter(weights, { isNumeric }),
    );
    const ties: Uint32Array[] = [];
    const sorted = lookUp(
      sortByBytes(keys, isDescending, (run) => ties.push(run)),
      keyed,
    );
    for (const run of ties) run.set(sortPlainly(run, direction));
    if (others.length === 0) return sorted;

    // Equal texts keep the order that they came in, which need not be that of their positions.
    const arrival = new Uint32Array(column.length);
    positions.forEach((position, at) => (arrival[position] = at));
    const rest = sortPlainly(Uint32Array.from(others), direction);
    const [many, few] = sorted.length > rest.length ? [sorted, rest] : [rest, sorted];
    return merge(many, few, (a, b) => direction * compare(a, b) || arrival[a] - arrival[b]);
  };
  return { compare, sort };
}
