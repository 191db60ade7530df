export type Compare = (a: number, b: number) => number;

/** The `count` smallest positions, in no particular order, by a heap rather than a full sort. */
export function smallest(positions: Uint32Array, count: number, compare: Compare): Uint32Array {
  const heap = positions.slice(0, count);
  if (count === 0 || count >= positions.length) return heap;
  for (let parent = (count >> 1) - 1; parent >= 0; parent--) sink(heap, parent, compare);
  for (let at = count; at < positions.length; at++) {
    if (compare(positions[at], heap[0]) >= 0) continue;
    heap[0] = positions[at];
    sink(heap, 0, compare);
  }
  return heap;
}

function sink(heap: Uint32Array, from: number, compare: Compare): void {
  const sinking = heap[from];
  let parent = from;
  for (let child = 2 * parent + 1; child < heap.length; child = 2 * parent + 1) {
    if (child + 1 < heap.length && compare(heap[child + 1], heap[child]) > 0) child++;
    if (compare(heap[child], sinking) <= 0) break;
    heap[parent] = heap[child];
    parent = child;
  }
  heap[parent] = sinking;
}

/** A stable sort. An array's is quicker than a typed array's when given a comparison. */
export function sortWith(positions: Uint32Array, compare: Compare): Uint32Array {
  return new Uint32Array(Array.from(positions).sort(compare));
}

/** Orders numbers by value, and texts by their UTF-16 units. */
export function comparePlainly<T extends number | bigint | string>(a: T, b: T): number {
  return a < b ? -1 : Number(a > b);
}
