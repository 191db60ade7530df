import { divide, Exact, rootOfQuotient, total } from '../../types/exact';

type Statistic = (numbers: readonly Exact[]) => Exact | undefined;

/**
 * The number that `percent` of the way through the sorted numbers falls on. Between two numbers it interpolates
 * linearly: 25 percent through 1, 2, 3, 4 is three quarters of the way from 1 to 2, so it gives 1.75.
 */
export function percentile(sorted: readonly Exact[], percent: string): Exact | undefined {
  if (sorted.length === 0) return undefined;
  const place = new Exact(percent).times(sorted.length - 1).times(0.01);
  const below = place.floor().toNumber();
  const share = place.minus(below);
  return share.isZero() ? sorted[below] : sorted[below].plus(sorted[below + 1].minus(sorted[below]).times(share));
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

function best(isBetter: (a: Exact, b: Exact) => boolean): Statistic {
  return (numbers) =>
    numbers.reduce<Exact | undefined>(
      (found, number) => (!found || isBetter(number, found) ? number : found),
      undefined,
    );
}

/** Each returns undefined if there are too few numbers for it. */
export const STATISTICS = {
  sum: total,
  mean: (numbers) => (numbers.length > 0 ? divide(total(numbers), numbers.length) : undefined),
  min: best((a, b) => a.lt(b)),
  max: best((a, b) => a.gt(b)),
  stddev: fromVariance(rootOfQuotient),
  variance: fromVariance(divide),
  product: (numbers) => numbers.reduce((product, number) => product.times(number), new Exact(1)),
} satisfies Record<string, Statistic>;
