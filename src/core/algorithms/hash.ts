import { keepLayout } from './keepLayout';
import { countBelow, totalLength } from './indexes';
import { scramble, tableMask, type KeyNumbers } from './keyNumbers';

/** Pieces of a text. Two are equal if they have the same characters and the same kind. */
interface TaggedSpans {
  readonly length: number;
  readonly text: string;
  readonly starts: Uint32Array;
  readonly ends: Uint32Array;
  readonly kinds: Uint8Array;
}

const FNV_PRIME = 0x01000193;

function hashKey({ text, starts, ends, kinds }: TaggedSpans, position: number): number {
  const end = ends[position];
  let at = starts[position];
  let hash = Math.imul(kinds[position] + 1, FNV_PRIME);
  // Taking two characters at a time halves the multiplications. The rotation mixes the second one into the low bits.
  for (; at + 1 < end; at += 2) {
    hash = Math.imul(
      ((hash << 13) | (hash >>> 19)) ^ (text.charCodeAt(at) | (text.charCodeAt(at + 1) << 16)),
      0x9e3779b1,
    );
  }
  return scramble(at < end ? Math.imul(hash ^ text.charCodeAt(at), FNV_PRIME) : hash);
}

function sameKey(a: TaggedSpans, aPosition: number, b: TaggedSpans, bPosition: number): boolean {
  const aStart = a.starts[aPosition];
  const bStart = b.starts[bPosition];
  const length = a.ends[aPosition] - aStart;
  if (length !== b.ends[bPosition] - bStart || a.kinds[aPosition] !== b.kinds[bPosition]) return false;
  const [aText, bText] = [a.text, b.text];
  for (let at = 0; at < length; at++) if (aText.charCodeAt(aStart + at) !== bText.charCodeAt(bStart + at)) return false;
  return true;
}

/** Many columns have few distinct keys, so a table that fits the cache is tried first. */
const FEW_KEYS = 10_000;

/** Keys are hashed this many at a time, so that the memory which they need can be fetched for all at once. */
const BATCH = 64;

/**
 * A hash table of keys. The place of a key is its number when all the columns are counted through as one. With a
 * million keys, waiting for memory is most of the work, so a slot is a single number: the place plus one in its low
 * bits, and part of the hash in the rest.
 */
class SpanTable {
  count = 0;
  /** A checksum of the memory that was read ahead. Without it, the compiler would drop those reads as unused. */
  fetched = 0;
  private readonly slots: Int32Array;
  private readonly placeMask: number;
  private readonly firstPlaces: number[] = [];
  private readonly hashes = new Int32Array(BATCH);
  private readonly candidates = new Int32Array(BATCH);

  constructor(
    private readonly columns: readonly TaggedSpans[],
    readonly ids: Int32Array,
    private readonly capacity: number,
  ) {
    let total = 0;
    for (const { length } of columns) this.firstPlaces.push((total += length) - length);
    // Filling the array first is faster, because a new page of memory that is read and then written faults twice.
    this.slots = new Int32Array(tableMask(capacity + BATCH) + 1).fill(0);
    this.placeMask = 2 ** Math.ceil(Math.log2(total + 2)) - 1;
  }

  /** Gives the id of each key of a column, or nothing if there are more distinct keys than the table has room for. */
  addColumn(index: number): Int32Array | undefined {
    const column = this.columns[index];
    const first = this.firstPlaces[index];
    for (let from = 0; from < column.length; from += BATCH) {
      if (this.count > this.capacity) return undefined;
      this.addBatch(column, first, from);
    }
    return this.ids.subarray(first, first + column.length);
  }

  private addBatch(column: TaggedSpans, first: number, from: number): void {
    const { hashes, ids } = this;
    const size = Math.min(BATCH, column.length - from);
    for (let at = 0; at < size; at++) hashes[at] = hashKey(column, from + at);
    if (this.capacity > FEW_KEYS) this.readAhead(size);
    for (let at = 0; at < size; at++)
      ids[first + from + at] = this.idOf(column, from + at, first + from + at, hashes[at]);
  }

  private columnAt(place: number): number {
    const { firstPlaces } = this;
    return firstPlaces.length <= 2
      ? Number(place >= (firstPlaces.at(1) ?? Infinity))
      : countBelow(firstPlaces, place + 1) - 1;
  }

  /** Touches what the batch will look at, in loops whose steps do not wait for each other. */
  private readAhead(size: number): void {
    const { slots, hashes, candidates, placeMask, ids } = this;
    for (let at = 0; at < size; at++) candidates[at] = slots[hashes[at] & (slots.length - 1)];
    let likely = 0;
    for (let at = 0; at < size; at++) {
      if (candidates[at] !== 0 && ((candidates[at] ^ hashes[at]) & ~placeMask) === 0)
        candidates[likely++] = (candidates[at] & placeMask) - 1;
    }
    let sum = 0;
    for (let at = 0; at < likely; at++) {
      const index = this.columnAt(candidates[at]);
      const { text, starts, ends } = this.columns[index];
      const position = candidates[at] - this.firstPlaces[index];
      sum ^=
        ids[candidates[at]] ^ ends[position] ^ (starts[position] < text.length ? text.charCodeAt(starts[position]) : 0);
    }
    this.fetched ^= sum;
  }

  private idOf(column: TaggedSpans, position: number, place: number, hash: number): number {
    const { slots, placeMask } = this;
    const tag = hash & ~placeMask;
    for (let slot = hash & (slots.length - 1); ; slot = (slot + 1) & (slots.length - 1)) {
      if (slots[slot] === 0) {
        slots[slot] = tag | (place + 1);
        return this.count++;
      }
      if ((slots[slot] & ~placeMask) !== tag) continue;
      const other = (slots[slot] & placeMask) - 1;
      const index = this.columnAt(other);
      if (sameKey(column, position, this.columns[index], other - this.firstPlaces[index])) return this.ids[other];
    }
  }
}

keepLayout(new SpanTable([], new Int32Array(0), 0));

/** Gives keys of the same kind and text the same id, without making a string for any of them. */
export function numberEqualSpans(columns: readonly TaggedSpans[]): KeyNumbers {
  const all = new Int32Array(totalLength(columns));
  for (let capacity = Math.min(FEW_KEYS, all.length); ; capacity = all.length) {
    const table = new SpanTable(columns, all, capacity);
    const ids = columns.map((_, index) => table.addColumn(index));
    if (ids.every((one) => one !== undefined)) return { ids, count: table.count };
  }
}

/** Numbers from 0 up to 1 that depend only on the seed, on every machine. A Weyl sequence, scrambled. */
export function seededRandom(seed: string): () => number {
  let state = 0x811c9dc5;
  for (let at = 0; at < seed.length; at++) state = Math.imul(state ^ seed.charCodeAt(at), FNV_PRIME);
  return () => {
    state = (state + 0x9e3779b9) | 0;
    const bits = Math.imul(scramble(state), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
}
