import { lookUp } from '../../algorithms/indexes';
import { sortByBytes } from '../../algorithms/radix';
import { byteKeys, commonPrefixLength, type WriteKey } from './byteKeys';
import { asTextColumn, type Order, type OrderInput } from './order';

/** Moves surrogates above the rest of UTF-16, which makes the order of units that of code points. */
export function codePointRank(unit: number): number {
  if (unit < 0xd800) return unit;
  return unit < 0xe000 ? unit + 0x2000 : unit - 0x800;
}

/** One byte for ASCII and three for the rest, in order and never zero. */
const writeKey: WriteKey = (text, start, end, bytes, from) => {
  let at = from;
  for (let offset = start; offset < end; offset++) {
    const unit = text.charCodeAt(offset);
    if (unit < 0x80) {
      bytes[at++] = unit + 1;
    } else {
      const rank = codePointRank(unit);
      bytes[at++] = 0x81 + (rank >>> 10);
      bytes[at++] = 1 + ((rank >>> 5) & 31);
      bytes[at++] = 1 + (rank & 31);
    }
  }
  return at;
};

export function codePointOrder(input: OrderInput): Order {
  const column = asTextColumn(input.column);
  const { text, starts, ends } = column;
  return {
    compare(a, b) {
      const [aLength, bLength] = [ends[a] - starts[a], ends[b] - starts[b]];
      for (let at = 0; at < aLength && at < bLength; at++) {
        const difference =
          codePointRank(text.charCodeAt(starts[a] + at)) - codePointRank(text.charCodeAt(starts[b] + at));
        if (difference !== 0) return difference;
      }
      return aLength - bLength;
    },
    sort: (positions, isDescending) =>
      lookUp(
        sortByBytes(byteKeys(column, positions, commonPrefixLength(column, positions), writeKey), isDescending),
        positions,
      ),
  };
}
