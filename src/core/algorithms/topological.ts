import { countBelow } from './indexes';

/**
 * Orders the numbers below `length` so that the first of each pair comes before the second. Of those that wait for no
 * other, the smallest goes next: with the pair `[2, 0]`, the numbers 0, 1, 2 become 1, 2, 0. The pairs must form no cycle.
 */
export function orderAfterPredecessors(length: number, pairs: readonly (readonly [number, number])[]): number[] {
  const waitsFor = new Uint32Array(length);
  const successors = new Map<number, number[]>();
  for (const [first, second] of pairs) {
    waitsFor[second]++;
    if (!successors.get(first)?.push(second)) successors.set(first, [second]);
  }
  const order: number[] = [];
  // The numbers that may go next are kept negated and ascending, so that the smallest can be taken from the end.
  const ready: number[] = [];
  for (let reached = 0; reached < length; reached++) {
    if (waitsFor[reached] === 0) ready.push(-reached);
    for (let next = ready.pop(); next !== undefined; next = ready.pop()) {
      order.push(Math.abs(next));
      for (const successor of successors.get(Math.abs(next)) ?? [])
        if (--waitsFor[successor] === 0 && successor <= reached)
          ready.splice(countBelow(ready, -successor), 0, -successor);
    }
  }
  return order;
}
