import leven from 'leven';

interface Probe {
  readonly text: string;
  readonly parity: number;
}

interface ShelvedText extends Probe {
  readonly id: number;
  /** The text without the pieces that led to this shelf. */
  readonly rest: string;
}

/** Texts whose rests have one length: a few in a plain list, or many by the hash of each piece of their rests. */
interface Shelf {
  readonly length: number;
  entries: ShelvedText[];
  /** The entries' parities, side by side in memory so that they are quick to scan. */
  parities: number[];
  byPiece?: Map<number, Shelf>[];
}

export interface NearText {
  readonly id: number;
  readonly edits: number;
}

/** How many texts a shelf lists before it is divided, by distance. A division costs more at a greater distance. */
const SHELF_SIZES = [0, 64, 128, 256];
export const MAX_DISTANCE = SHELF_SIZES.length - 1;

/** A small integer is a much faster key than a new string. Pieces that collide only cost a comparison. */
function hashOf(text: string, start: number, end: number): number {
  let hash = 0;
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash >> 2;
}

/** A bit for each class of characters, set if the text has an odd number of them. An edit flips at most two bits. */
function parityOf(text: string): number {
  let parity = 0;
  for (let at = 0; at < text.length; at++) parity ^= 1 << (text.charCodeAt(at) % 30);
  return parity;
}

function hasMoreBitsThan(most: number, bits: number): boolean {
  let left = bits;
  for (let count = 0; count < most; count++) left &= left - 1;
  return left !== 0;
}

function without(text: string, start: number, end: number): string {
  return text.slice(0, start) + text.slice(end);
}

/**
 * Finds the texts that are within some edits of a given one, without looking at them all.
 *
 * If a text is cut into one more piece than there are edits, some piece is untouched. So `lisbon` is filed under `lis`
 * and under `bon`, and `lisbonn` finds it by `lis`. Where many texts share a piece, such as a long prefix, what is left
 * of them is cut and filed in the same way.
 */
export class NearTexts {
  /** How many times a text has been filed. Memory grows with this. */
  filings = 0;
  private readonly byLength = new Map<number, Shelf>();

  constructor(private readonly distance: number) {}

  add(id: number, text: string): void {
    this.file(this.byLength, text.length, { id, text, parity: parityOf(text), rest: text });
  }

  /** The texts that are near, in no order. One may be listed more than once. */
  find(text: string): NearText[] {
    const found: NearText[] = [];
    const probe = { text, parity: parityOf(text) };
    for (let length = text.length - this.distance; length <= text.length + this.distance; length++) {
      const shelf = this.byLength.get(length);
      if (shelf) this.search(shelf, probe, text, found);
    }
    return found;
  }

  private startOf(piece: number, { length }: Shelf): number {
    return Math.floor((piece * length) / (this.distance + 1));
  }

  private file(shelves: Map<number, Shelf>, label: number, entry: ShelvedText): void {
    this.filings++;
    const shelf = shelves.get(label);
    if (!shelf) {
      shelves.set(label, { length: entry.rest.length, entries: [entry], parities: [entry.parity], byPiece: undefined });
      return;
    }
    shelf.entries.push(entry);
    shelf.parities.push(entry.parity);
    if (shelf.entries.length > SHELF_SIZES[this.distance] && shelf.length > this.distance)
      shelf.byPiece ??= Array.from({ length: this.distance + 1 }, () => new Map<number, Shelf>());
    shelf.byPiece?.forEach((inner, piece) => {
      const [start, end] = [this.startOf(piece, shelf), this.startOf(piece + 1, shelf)];
      for (const { id, text, parity, rest } of shelf.entries)
        this.file(inner, hashOf(rest, start, end), { id, text, parity, rest: without(rest, start, end) });
    });
    if (!shelf.byPiece) return;
    shelf.entries = [];
    shelf.parities = [];
  }

  private search(shelf: Shelf, probe: Probe, rest: string, found: NearText[]): void {
    const { distance } = this;
    for (let at = 0; at < shelf.parities.length; at++) {
      if (hasMoreBitsThan(2 * distance, shelf.parities[at] ^ probe.parity)) continue;
      const { id, text } = shelf.entries[at];
      const edits = leven(probe.text, text, { maxDistance: distance + 1 });
      if (edits <= distance) found.push({ id, edits });
    }
    if (!shelf.byPiece) return;
    const growth = rest.length - shelf.length;
    for (let piece = 0; piece <= distance; piece++) {
      const [start, end] = [this.startOf(piece, shelf), this.startOf(piece + 1, shelf)];
      // Some untouched piece has at most one edit before it for each earlier piece, and one after it for each later one.
      const first = Math.max(-piece, growth - (distance - piece), -start);
      const last = Math.min(piece, growth + (distance - piece), rest.length - end);
      for (let shift = first; shift <= last; shift++) {
        const inner = shelf.byPiece[piece].get(hashOf(rest, start + shift, end + shift));
        if (inner) this.search(inner, probe, without(rest, start + shift, end + shift), found);
      }
    }
  }
}
