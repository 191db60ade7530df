import { keepLayout } from './keepLayout';
import { checkItemCount, MAX_ITEMS } from '../limits';

/** The numbers from `start` up to but not including `start + length`. */
export function sequence(length: number, start = 0): Uint32Array {
  const numbers = new Uint32Array(length);
  for (let at = 0; at < length; at++) numbers[at] = start + at;
  return numbers;
}

/** How many of the ascending `numbers` are below `limit`. */
export function countBelow(numbers: ArrayLike<number>, limit: number): number {
  let low = 0;
  let high = numbers.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (numbers[middle] < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** How many items pass a test, where all that pass come before all that fail. */
export function countWhile<T>(items: readonly T[], passes: (item: T) => boolean): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(items[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function sameIndexes(a: ArrayLike<number>, b: ArrayLike<number>): boolean {
  if (a.length !== b.length) return false;
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at]) return false;
  return true;
}

/** After this many items, a scanner knows about how many the rest of its text holds. */
export const ITEMS_TO_ESTIMATE_BY = 4096;

function copyShifted(numbers: Uint32Array, shift: number, into: Uint32Array, offset: number): void {
  for (let at = 0; at < numbers.length; at++) into[offset + at] = numbers[at] + shift;
}

/** A typed array that grows. */
export class IndexBuffer {
  length = 0;
  private numbers: Uint32Array;

  constructor(capacity = 0) {
    this.numbers = new Uint32Array(Math.max(16, capacity));
  }

  push(number: number): void {
    if (this.length === this.numbers.length) {
      checkItemCount(this.length + 1);
      this.growTo(this.length * 2);
    }
    this.numbers[this.length++] = number;
  }

  /** Adds some numbers, each raised by `shift`. */
  pushAll(numbers: Uint32Array, shift: number): void {
    const length = this.length + numbers.length;
    checkItemCount(length);
    if (length > this.numbers.length) this.growTo(Math.max(length, this.length * 2));
    copyShifted(numbers, shift, this.numbers, this.length);
    this.length = length;
  }

  /** Makes room for all that will come, if `share` of the work has filled the buffer this far. Growing step by step is slower. */
  expect(share: number): void {
    const expected = Math.ceil((1.1 * this.length) / share);
    if (expected > this.numbers.length) this.growTo(expected);
  }

  private growTo(capacity: number): void {
    const grown = new Uint32Array(Math.min(capacity, MAX_ITEMS));
    grown.set(this.numbers);
    this.numbers = grown;
  }

  get(index: number): number {
    return this.numbers[index];
  }

  toArray(): Uint32Array {
    return this.numbers.subarray(0, this.length);
  }
}

keepLayout(new IndexBuffer());

/** The first items, then others from all along the list, so that what appears late is likely to be seen. */
export function samplePositions(length: number, size = 2000): number[] {
  if (length <= size) return Array.from({ length }, (_, position) => position);
  const half = size >> 1;
  return Array.from({ length: size }, (_, at) =>
    at < half ? at : half + Math.floor(((at - half + 1) * (length - half - 1)) / (size - half)),
  );
}

/** Whether each number is above the one before. */
export function isAscending(numbers: Uint32Array): boolean {
  for (let at = 1; at < numbers.length; at++) if (numbers[at] <= numbers[at - 1]) return false;
  return true;
}

/** Replaces each index by what `table` holds there. */
export function lookUp(indexes: Uint32Array, table: Uint32Array): Uint32Array {
  for (let at = 0; at < indexes.length; at++) indexes[at] = table[indexes[at]];
  return indexes;
}

/** Several typed arrays as one of the given type. */
export function joinIndexes<T extends Int32Array | Uint32Array>(
  Type: new (length: number) => T,
  parts: readonly T[],
): T {
  const all = new Type(totalLength(parts));
  let offset = 0;
  for (const part of parts) {
    all.set(part, offset);
    offset += part.length;
  }
  return all;
}

/** The runs of neighbours that pass a test. */
export function runsOf<T>(items: readonly T[], passes: (item: T, at: number) => boolean): T[][] {
  const runs: T[][] = [[]];
  items.forEach((item, at) => (passes(item, at) ? runs[runs.length - 1].push(item) : runs.push([])));
  return runs.filter((run) => run.length > 0);
}

export function totalLength(lists: readonly { readonly length: number }[]): number {
  return lists.reduce((sum, list) => sum + list.length, 0);
}

/** Every position at which `pattern` starts in `ids`, overlaps included (Knuth, Morris and Pratt). */
export function findSequence(ids: Int32Array, pattern: Int32Array): number[] {
  const borders = new Uint32Array(pattern.length);
  const advance = (matched: number, id: number): number => {
    let length = matched;
    while (length > 0 && (length === pattern.length || pattern[length] !== id)) length = borders[length - 1];
    return pattern[length] === id ? length + 1 : 0;
  };
  for (let at = 1; at < pattern.length; at++) borders[at] = advance(borders[at - 1], pattern[at]);
  const starts: number[] = [];
  let matched = 0;
  ids.forEach((id, position) => {
    matched = advance(matched, id);
    if (matched === pattern.length) starts.push(position - matched + 1);
  });
  return starts;
}
