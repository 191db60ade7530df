import { divide, Exact, rootOfQuotient, total } from '../../types/exact';

type Statistic = (numbers: readonly Exact[]) => Exact | undefined;

function median(numbers: readonly Exact[]): Exact | undefined {
  const sorted = numbers.toSorted((a, b) => a.comparedTo(b));
  const middle = sorted.length >> 1;
  return sorted.length % 2 === 1
    ? sorted[middle]
    : sorted
        .at(middle)
        ?.plus(sorted[middle - 1])
        .times(0.5);
}

/** The sample standard deviation. The one-pass formula is safe here, because the arithmetic is exact. */
function standardDeviation(numbers: readonly Exact[]): Exact | undefined {
  const count = numbers.length;
  if (count < 2) return undefined;
  const squares = total(numbers.map((number) => number.times(number)));
  const sum = total(numbers);
  return rootOfQuotient(squares.times(count).minus(sum.times(sum)), count * (count - 1));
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
  median,
  min: best((a, b) => a.lt(b)),
  max: best((a, b) => a.gt(b)),
  stddev: standardDeviation,
  product: (numbers) => numbers.reduce((product, number) => product.times(number), new Exact(1)),
} satisfies Record<string, Statistic>;
