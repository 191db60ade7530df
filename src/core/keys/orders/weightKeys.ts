// Sort keys that are made of base-letter weights.
import type { Column } from '../../model/column';
import { isDigit, ZERO } from '../../text/characters';
import { commonPrefixLength, type WriteKey } from './byteKeys';
import { CONTEXTUAL, IGNORED, UNKNOWN, type Weights } from './weights';

/** The collator splits longer numbers into pieces. */
const LONGEST_NUMBER = 200;

/**
 * How much of the common prefix the keys may leave out. It stops at a character without weights of its own, and never
 * cuts a number.
 */
export function skippable({ table }: Weights, column: Column, positions: Uint32Array): number {
  const codeAt = (offset: number): number => column.text.charCodeAt(column.starts[positions[0]] + offset);
  const limit = commonPrefixLength(column, positions);
  let length = 0;
  while (length < limit && (table[codeAt(length)] & 255) !== 0) length++;
  // The last character stays, because the weights of a mark after it may depend on it.
  if (length > 0) length--;
  while (length > 0 && isDigit(codeAt(length - 1))) length--;
  return length;
}

/**
 * Makes the encoder of texts as weights. With `isNumeric`, a run of digits becomes the weight of `0`, its length
 * without leading zeros, and then its digits in pairs. So `9` (length 1) sorts before `10` (length 2).
 */
export function weightWriter(weights: Weights, { isNumeric }: { isNumeric: boolean }): WriteKey {
  const { table } = weights;
  return (text, start, end, bytes, from) => {
    let at = from;
    for (let offset = start; offset < end;) {
      const code = text.charCodeAt(offset);
      if (!isNumeric || !isDigit(code)) {
        let rest = table[code];
        if (rest === CONTEXTUAL) rest = weights.ofMark(text, offset, start, end);
        if (rest === UNKNOWN) return -1;
        if (rest !== IGNORED) for (; rest !== 0; rest >>>= 8) bytes[at++] = rest;
        offset++;
        continue;
      }
      let last = offset + 1;
      while (last < end && isDigit(text.charCodeAt(last))) last++;
      if (last - offset > LONGEST_NUMBER) return -1;
      while (offset < last - 1 && text.charCodeAt(offset) === ZERO) offset++;
      bytes[at++] = table[ZERO];
      bytes[at++] = last - offset;
      for (; offset < last; offset += 2) {
        bytes[at++] =
          1 + 10 * (text.charCodeAt(offset) - ZERO) + (offset + 1 < last ? text.charCodeAt(offset + 1) - ZERO : 0);
      }
      offset = last;
    }
    return at;
  };
}
