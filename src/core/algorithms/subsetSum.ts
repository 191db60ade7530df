import { CollateError } from '../errors';
import { formatCount } from '../text/phrases';

/** Up to this many items, every subset can be tried, whatever the amounts. */
const MAX_TRIED_ITEMS = 22;
const MAX_SUMS = 10_000_000;
const MAX_STEPS = 400_000_000;
const UNREACHED = 0x7fffffff;

export interface SumProblem {
  readonly amounts: readonly bigint[];
  readonly target: bigint;
  readonly tolerance: bigint;
  /** Whether an amount may be taken more than once. Such amounts are not negative. */
  readonly reuse: boolean;
}

function distance(a: bigint, b: bigint): bigint {
  return a > b ? a - b : b - a;
}

function tryAll({ amounts, target, tolerance }: SumProblem): number[] | undefined {
  let best: { chosen: number[]; miss: bigint } | undefined;
  const chosen: number[] = [];
  const extend = (from: number, sum: bigint): void => {
    const miss = distance(sum, target);
    if (miss <= tolerance && (!best || chosen.length < best.chosen.length || miss < best.miss))
      best = { chosen: [...chosen], miss };
    for (let at = from; at < amounts.length && chosen.length < (best?.chosen.length ?? Infinity); at++) {
      chosen.push(at);
      extend(at + 1, sum + amounts[at]);
      chosen.pop();
    }
  };
  extend(0, 0n);
  return best?.chosen;
}

/** A table of the fewest amounts that reach each sum from `lowest` on, with a bit for each choice that led there. */
function tabulate(
  { amounts, target, tolerance, reuse }: SumProblem,
  lowest: bigint,
  width: number,
): number[] | undefined {
  const zero = Number(-lowest);
  const fewest = new Int32Array(width).fill(UNREACHED);
  fewest[zero] = 0;
  const taken = new Uint8Array(Math.ceil((amounts.length * width) / 8));
  const steps = amounts.map(Number);
  steps.forEach((step, item) => {
    // To use an item once, visit the sums so that each reads one that the item has not changed yet. The other direction
    // lets the item repeat.
    const isUpward = reuse || step < 0;
    for (let done = Math.abs(step); step !== 0 && done < width; done++) {
      const sum = isUpward ? done + Math.min(0, step) : width - 1 - done + step;
      if (fewest[sum - step] + 1 >= fewest[sum]) continue;
      fewest[sum] = fewest[sum - step] + 1;
      taken[(item * width + sum) >>> 3] |= 1 << ((item * width + sum) & 7);
    }
  });

  const aim = Number(target - lowest);
  let best = -1;
  for (let sum = Math.max(0, aim - Number(tolerance)); sum <= Math.min(width - 1, aim + Number(tolerance)); sum++) {
    const isCloser = fewest[sum] === fewest[best] && Math.abs(sum - aim) < Math.abs(best - aim);
    if (fewest[sum] < (best < 0 ? UNREACHED : fewest[best]) || isCloser) best = sum;
  }
  if (best < 0) return undefined;
  const chosen: number[] = [];
  for (let item = steps.length - 1, sum = best; item >= 0;) {
    const isTaken = (taken[(item * width + sum) >>> 3] >> ((item * width + sum) & 7)) & 1;
    if (isTaken) {
      chosen.push(item);
      sum -= steps[item];
    }
    if (!isTaken || !reuse) item--;
  }
  return chosen.reverse();
}

/** The indexes of the fewest amounts that add up to the target, or nothing. The work is sized before it starts. */
export function fewestAddingUp(problem: SumProblem): number[] | undefined {
  const { amounts, target, tolerance, reuse } = problem;
  const lowest = amounts.reduce((sum, amount) => (amount < 0n ? sum + amount : sum), 0n);
  const reachable = amounts.reduce((sum, amount) => (amount > 0n ? sum + amount : sum), 0n);
  if (target + tolerance < lowest || (!reuse && target - tolerance > reachable)) return undefined;
  const useful = target + tolerance - lowest;
  const width = (reuse || useful < reachable ? useful : reachable) - lowest + 1n;
  if (width <= MAX_SUMS && width * BigInt(amounts.length) <= MAX_STEPS) return tabulate(problem, lowest, Number(width));
  if (!reuse && amounts.length <= MAX_TRIED_ITEMS) return tryAll(problem);
  throw new CollateError(
    `The search is too large. The limit is ${MAX_TRIED_ITEMS} items of any size, or ${formatCount(MAX_SUMS)} possible sums ` +
      `and ${formatCount(MAX_STEPS)} for items × sums. Use fewer items, or round the amounts.`,
  );
}
