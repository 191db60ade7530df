import { keepLayout } from './keepLayout';
import { sequence } from './indexes';

const INSERTION_LIMIT = 48;
const WIDE_DIGIT_FROM = 1 << 16;

/** Sorts numbered items by a 32-bit word for each. Items with equal words keep their order. */
export class WordSorter {
  readonly items: Uint32Array;
  private readonly spareItems: Uint32Array;
  private readonly spareWords: Uint32Array;
  private readonly counts = new Uint32Array(1 << 11);

  /** The words move with their items. */
  constructor(readonly words: Uint32Array) {
    this.items = sequence(words.length);
    this.spareItems = new Uint32Array(words.length);
    this.spareWords = new Uint32Array(words.length);
  }

  /** `differing` has the bits in which the words of the range differ. */
  sort(start: number, end: number, differing: number): void {
    if (end - start <= INSERTION_LIMIT) this.insertionSort(start, end);
    else if (differing !== 0) this.radixSort(start, end, differing);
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

keepLayout(new WordSorter(new Uint32Array(0)));

/** The words' numbers in the order of the words, which are overwritten. Equal words keep their order. */
export function sortByWords(words: Uint32Array, isDescending: boolean): Uint32Array {
  const flip = isDescending ? -1 : 0;
  let differing = 0;
  for (let at = 0; at < words.length; at++) {
    words[at] ^= flip;
    differing |= words[at] ^ words[0];
  }
  const sorter = new WordSorter(words);
  sorter.sort(0, words.length, differing);
  return sorter.items;
}
