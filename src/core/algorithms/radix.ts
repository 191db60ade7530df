import { lookUp } from './indexes';

/** A sort key for each of some items. Key `i` is the bytes from `offsets[i]` up to `offsets[i + 1]`. */
export interface ByteKeys {
  /** No key holds a zero, unless all have one length. Four spare bytes follow the last. */
  readonly bytes: Uint8Array;
  readonly offsets: Uint32Array;
}

/** Called for each run of two or more items with equal keys, which it may reorder. */
export type OnTie = (items: Uint32Array) => void;

const WORD = 4;
const INSERTION_LIMIT = 48;
const WIDE_DIGIT_FROM = 1 << 16;

/** Sorts by four bytes at a time, most significant first, and looks further only where those tie. */
class Sorter {
  readonly items: Uint32Array;
  private readonly words: Uint32Array;
  private readonly spareItems: Uint32Array;
  private readonly spareWords: Uint32Array;
  private readonly counts = new Uint32Array(1 << 11);
  private readonly view: DataView;

  constructor(
    private readonly keys: ByteKeys,
    private readonly flip: number,
  ) {
    const count = keys.offsets.length - 1;
    [this.items, this.words, this.spareItems, this.spareWords] = [0, 1, 2, 3].map(() => new Uint32Array(count));
    for (let at = 0; at < count; at++) this.items[at] = at;
    this.view = new DataView(keys.bytes.buffer, keys.bytes.byteOffset, keys.bytes.byteLength);
  }

  sort(onTie?: OnTie): void {
    const { items, words } = this;
    const { offsets } = this.keys;
    const pending = [0, items.length, 0];
    for (let top = 3; top > 0;) {
      const [start, end, depth] = [pending[top - 3], pending[top - 2], pending[top - 1]];
      top -= 3;
      const differing = this.load(start, end, depth);
      if (end - start <= INSERTION_LIMIT) this.insertionSort(start, end);
      else if (differing !== 0) this.radixSort(start, end, differing);

      for (let from = start, to = start + 1; from < end; from = to++) {
        while (to < end && words[to] === words[from]) to++;
        if (to - from < 2) continue;
        if (offsets[items[from] + 1] - offsets[items[from]] < depth + WORD) {
          onTie?.(items.subarray(from, to));
        } else {
          pending[top++] = from;
          pending[top++] = to;
          pending[top++] = depth + WORD;
        }
      }
    }
  }

  /** Reads a word of each key, padded with zeros. Returns the bits in which the words differ. */
  private load(start: number, end: number, depth: number): number {
    const { items, words, view, flip } = this;
    const { offsets } = this.keys;
    let differing = 0;
    for (let at = start; at < end; at++) {
      const from = offsets[items[at]] + depth;
      const left = offsets[items[at] + 1] - from;
      const word = view.getInt32(from);
      words[at] = (left >= WORD ? word : word & ~(-1 >>> (8 * left))) ^ flip;
      differing |= words[at] ^ words[start];
    }
    return differing;
  }

  private insertionSort(start: number, end: number): void {
    const { items, words } = this;
    for (let next = start + 1; next < end; next++) {
      const word = words[next];
      const item = items[next];
      let at = next;
      for (; at > start && words[at - 1] > word; at--) {
        words[at] = words[at - 1];
        items[at] = items[at - 1];
      }
      words[at] = word;
      items[at] = item;
    }
  }

  private radixSort(start: number, end: number, differing: number): void {
    const bits = end - start >= WIDE_DIGIT_FROM ? 11 : 8;
    const mask = (1 << bits) - 1;
    let isInSpare = false;
    for (let shift = 0; shift < 32; shift += bits) {
      if (((differing >>> shift) & mask) === 0) continue;
      this.distribute(start, end, shift, mask, isInSpare);
      isInSpare = !isInSpare;
    }
    if (!isInSpare) return;
    this.items.set(this.spareItems.subarray(start, end), start);
    this.words.set(this.spareWords.subarray(start, end), start);
  }

  private distribute(start: number, end: number, shift: number, mask: number, isInSpare: boolean): void {
    const { counts } = this;
    const [words, toWords] = isInSpare ? [this.spareWords, this.words] : [this.words, this.spareWords];
    const [items, toItems] = isInSpare ? [this.spareItems, this.items] : [this.items, this.spareItems];
    counts.fill(0, 0, mask + 1);
    for (let at = start; at < end; at++) counts[(words[at] >>> shift) & mask]++;
    for (let digit = 0, next = start; digit <= mask; digit++) {
      const count = counts[digit];
      counts[digit] = next;
      next += count;
    }
    for (let at = start; at < end; at++) {
      const to = counts[(words[at] >>> shift) & mask]++;
      toWords[to] = words[at];
      toItems[to] = items[at];
    }
  }
}

/** The keys' numbers in the order of the keys. Equal keys keep their order, in a descending sort too. */
export function sortByBytes(keys: ByteKeys, isDescending: boolean, onTie?: OnTie): Uint32Array {
  const sorter = new Sorter(keys, isDescending ? -1 : 0);
  sorter.sort(onTie);
  return sorter.items;
}

/** Sorts positions by doubles, none of them NaN. */
export function sortByDoubles(doubles: ArrayLike<number>, positions: Uint32Array, isDescending: boolean): Uint32Array {
  const bytes = new Uint8Array(8 * positions.length + WORD);
  const offsets = new Uint32Array(positions.length + 1);
  const view = new DataView(bytes.buffer);
  for (let at = 0; at < positions.length; at++) {
    // Adding zero makes -0 into 0. With the sign flipped, and all bits of a negative number, bytes sort as numbers do.
    view.setFloat64(8 * at, doubles[positions[at]] + 0);
    const negative = view.getInt32(8 * at) >> 31;
    view.setInt32(8 * at, view.getInt32(8 * at) ^ (negative | (1 << 31)));
    view.setInt32(8 * at + WORD, view.getInt32(8 * at + WORD) ^ negative);
    offsets[at + 1] = 8 * (at + 1);
  }
  return lookUp(sortByBytes({ bytes, offsets }, isDescending), positions);
}
