import type { ByteKeys } from '../../algorithms/radix';
import type { Column } from '../../model/column';

/** Encodes a text as bytes that sort as it does, starting at `at`. Returns their end, or -1 if it cannot be encoded. */
export type WriteKey = (text: string, start: number, end: number, bytes: Uint8Array, at: number) => number;

/** The most bytes that any `WriteKey` uses for one character. */
const MOST_BYTES = 4;
const SPARE = 8;

/** The length of the prefix that all keys share. It cannot affect their order, and is often most of a path or a URL. */
export function commonPrefixLength({ text, starts, ends }: Column, positions: Uint32Array): number {
  let prefix = text.slice(starts[positions[0]], ends[positions[0]]);
  for (let at = 1; at < positions.length && prefix !== ''; at++) {
    const start = starts[positions[at]];
    const limit = Math.min(prefix.length, ends[positions[at]] - start);
    if (limit === prefix.length && text.slice(start, start + limit) === prefix) continue;
    let length = 0;
    while (length < limit && prefix.charCodeAt(length) === text.charCodeAt(start + length)) length++;
    prefix = prefix.slice(0, length);
  }
  return prefix.length;
}

/** The keys of some positions, leaving out the first `skip` characters of each. */
export function byteKeys(
  { text, starts, ends }: Column,
  positions: Uint32Array,
  skip: number,
  write: WriteKey,
): ByteKeys & { keyed: Uint32Array; others: number[] } {
  let characters = 0;
  for (let at = 0; at < positions.length; at++) characters += ends[positions[at]] - starts[positions[at]] - skip;
  // Allocating for the worst case is cheap, because memory pages that are never written are never used.
  const bytes = new Uint8Array(MOST_BYTES * characters + SPARE);
  const offsets = new Uint32Array(positions.length + 1);
  const others: number[] = [];
  let keyed = positions;
  let count = 0;
  for (let at = 0; at < positions.length; at++) {
    const position = positions[at];
    const end = write(text, starts[position] + skip, ends[position], bytes, offsets[count]);
    if (end < 0) {
      if (others.push(position) === 1) keyed = positions.slice();
    } else {
      keyed[count] = position;
      offsets[++count] = end;
    }
  }
  return { bytes, offsets: offsets.subarray(0, count + 1), keyed: keyed.subarray(0, count), others };
}
