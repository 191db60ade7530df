import { lookUp } from './indexes';
import { WordSorter } from './wordSorter';

/** A sort key for each of some items. Key `i` is the bytes from `offsets[i]` up to `offsets[i + 1]`. */
export interface ByteKeys {
  /** No key holds a zero, unless all have one length. Four spare bytes follow the last. */
  readonly bytes: Uint8Array;
  readonly offsets: Uint32Array;
}

/** Called for each run of two or more items with equal keys, which it may reorder. */
export type OnTie = (items: Uint32Array) => void;

const WORD = 4;

/** Sorts by four bytes at a time, most significant first, and looks further only where those tie. */
class Sorter {
  readonly byWords: WordSorter;
  private readonly view: DataView;

  constructor(
    private readonly keys: ByteKeys,
    private readonly flip: number,
  ) {
    this.byWords = new WordSorter(new Uint32Array(keys.offsets.length - 1));
    this.view = new DataView(keys.bytes.buffer, keys.bytes.byteOffset, keys.bytes.byteLength);
  }

  sort(onTie?: OnTie): void {
    const { items, words } = this.byWords;
    const { offsets } = this.keys;
    const pending = [0, items.length, 0];
    for (let top = 3; top > 0;) {
      const [start, end, depth] = [pending[top - 3], pending[top - 2], pending[top - 1]];
      top -= 3;
      this.byWords.sort(start, end, this.load(start, end, depth));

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
    const { view, flip } = this;
    const { items, words } = this.byWords;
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
}

/** The keys' numbers in the order of the keys. Equal keys keep their order, in a descending sort too. */
export function sortByBytes(keys: ByteKeys, isDescending: boolean, onTie?: OnTie): Uint32Array {
  const sorter = new Sorter(keys, isDescending ? -1 : 0);
  sorter.sort(onTie);
  return sorter.byWords.items;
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
