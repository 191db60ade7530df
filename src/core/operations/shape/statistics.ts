import { divide, Exact, rootOfQuotient, total } from '../../types/exact';
import { fromUnits, isWrittenInFull, scaledSum } from '../../types/scaled';
import type { TypedColumn } from '../../types/typedColumn';

type Statistic = (numbers: readonly Exact[]) => Exact | undefined;

/** Whether each of the doubles stands for exactly its number, so that decimal.js is not needed. */
function hasExactDoubles({ type, isRounded }: TypedColumn): boolean {
  return type === 'number' && !isRounded;
}

/**
 * Adds up the values at some positions. `amounts` gives their exact numbers, and is called only if doubles would lose
 * digits.
 */
export function sumOf(
  typed: TypedColumn,
  positions: ArrayLike<number>,
  amounts: () => readonly Exact[],
): { sum: Exact | number; count: number } {
  const scaled = hasExactDoubles(typed) ? scaledSum(typed.values, positions) : undefined;
  if (!scaled) return { sum: total(amounts()), count: amounts().length };
  const { units, places, count } = scaled;
  const sum = fromUnits(units, places);
  return { sum: isWrittenInFull(sum) ? sum : new Exact(`${units}e-${places}`), count };
}

/** The first position of the least or the greatest value. */
export function extremePosition(
  typed: TypedColumn,
  positions: ArrayLike<number>,
  end: 'min' | 'max',
): number | undefined {
  const { values, fractions } = typed;
  const sign = end === 'min' ? -1 : 1;
  // Equal doubles may stand for numbers that differ in their last digits.
  const breakTie = (a: number, b: number): number => {
    if (fractions) return fractions[a] - fractions[b];
    return hasExactDoubles(typed) ? 0 : (typed.exact(a)?.comparedTo(typed.exact(b) ?? NaN) ?? 0);
  };
  let best: number | undefined;
  for (let at = 0; at < positions.length && values.length > 0; at++) {
    const position = positions[at];
    if (Number.isNaN(values[position])) continue;
    if (best === undefined) best = position;
    else if (
      sign * (values[position] === values[best] ? breakTie(position, best) : values[position] - values[best]) >
      0
    )
      best = position;
  }
  return best;
}

/** Numbers in ascending order. */
export interface Ranked {
  readonly length: number;
  at(rank: number): Exact;
}

export function ranked(typed: TypedColumn, positions: ArrayLike<number>, amounts: () => readonly Exact[]): Ranked {
  if (!hasExactDoubles(typed)) {
    const sorted = amounts().toSorted((a, b) => a.comparedTo(b));
    return { length: sorted.length, at: (rank) => sorted[rank] };
  }
  const doubles = Float64Array.from(positions, (position) => typed.values[position])
    .filter((value) => !Number.isNaN(value))
    .sort();
  return { length: doubles.length, at: (rank) => new Exact(doubles[rank]) };
}

/**
 * The number that `percent` of the way through the sorted numbers falls on. Between two numbers it interpolates
 * linearly: 25 percent through 1, 2, 3, 4 is three quarters of the way from 1 to 2, so it gives 1.75.
 */
export function percentile(sorted: Ranked, percent: string): Exact | undefined {
  if (sorted.length === 0) return undefined;
  const place = new Exact(percent).times(sorted.length - 1).times(0.01);
  const below = place.floor().toNumber();
  const share = place.minus(below);
  const lower = sorted.at(below);
  return share.isZero()
    ? lower
    : lower.plus(
        sorted
          .at(below + 1)
          .minus(lower)
          .times(share),
      );
}

/**
 * Gives the sample variance to `finish` as a numerator and a denominator, so that it is rounded only once. The one-pass
 * formula is safe here, because the arithmetic is exact.
 */
function fromVariance(finish: (numerator: Exact, denominator: number) => Exact): Statistic {
  return (numbers) => {
    const count = numbers.length;
    if (count < 2) return undefined;
    const squares = total(numbers.map((number) => number.times(number)));
    const sum = total(numbers);
    return finish(squares.times(count).minus(sum.times(sum)), count * (count - 1));
  };
}

/** Each returns undefined if there are too few numbers for it. */
export const STATISTICS = {
  stddev: fromVariance(rootOfQuotient),
  variance: fromVariance(divide),
  product: (numbers) => numbers.reduce((product, number) => product.times(number), new Exact(1)),
} satisfies Record<string, Statistic>;
