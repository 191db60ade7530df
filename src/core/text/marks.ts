// Finds the punctuation of a long text. Reading a string character by character is several times as slow as having the
// runtime encode a window of it, and then reading those bytes four at a time without a branch.

/** The most characters that are looked at in one go. */
export const WINDOW = 16_000;

const WORD = 4;
const MAX_BYTES_OF_CHARACTER = 3;
const encoder = new TextEncoder();
const encoded = new Uint8Array(MAX_BYTES_OF_CHARACTER * WINDOW + WORD);
const words = new DataView(encoded.buffer);
const narrowed = new Uint8Array(WINDOW + WORD);
const offsets = new Uint16Array(WINDOW + WORD);

/** For each byte of UTF-8, how many UTF-16 characters start with it. */
const CHARACTERS = Uint8Array.from({ length: 256 }, (_, byte) => (byte >= 0xf0 ? 2 : Number(byte >> 6 !== 2)));

/** A window of a text. The next call of `findMarks` overwrites its arrays. */
export interface Marks {
  readonly length: number;
  /** One byte for each character: its code if it is ASCII, and otherwise some number above 127. */
  readonly codes: Uint8Array;
  /** Where the marks are, counted from the start of the window. Only the first `count` are set. */
  readonly offsets: Uint16Array;
  readonly count: number;
}

/** The table that tells `findMarks` to look for some ASCII characters. */
export function markTable(codes: readonly number[]): Uint8Array {
  const table = new Uint8Array(256);
  for (const code of codes) table[code] = 1;
  return table;
}

/** Leaves one byte for each character, so that offsets count as they do in the text. */
function narrow(bytes: Uint8Array, byteCount: number, into: Uint8Array, characters: Uint8Array): void {
  let length = 0;
  for (let at = 0; at < byteCount; at++) {
    into[length] = into[length + 1] = bytes[at];
    length += characters[bytes[at]];
  }
  bytes.set(into.subarray(0, length));
}

/**
 * Collects the offsets of marks without a branch: it writes every offset, and overwrites it next unless it is a mark's.
 */
function collect(view: DataView, length: number, table: Uint8Array, into: Uint16Array): number {
  let count = 0;
  for (let at = 0; at < length; at += WORD) {
    const word = view.getUint32(at, true);
    into[count] = at;
    count = (count + table[word & 255]) | 0;
    into[count] = at + 1;
    count = (count + table[(word >>> 8) & 255]) | 0;
    into[count] = at + 2;
    count = (count + table[(word >>> 16) & 255]) | 0;
    into[count] = at + 3;
    count = (count + table[word >>> 24]) | 0;
  }
  return count;
}

export function findMarks(text: string, from: number, table: Uint8Array): Marks {
  const { read: length, written } = encoder.encodeInto(text.slice(from, from + WINDOW), encoded);
  if (written > length) narrow(encoded, written, narrowed, CHARACTERS);
  // The last word may reach past the end.
  encoded.fill(255, length, length + WORD);
  return { length, codes: encoded, offsets, count: collect(words, length, table, offsets) };
}
