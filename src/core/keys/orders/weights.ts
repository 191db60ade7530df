// A collator compares base letters first, and looks at accents and case only if those tie. So a key of base-letter
// weights orders all texts that differ in them, provided that each character has one weight whatever its neighbours.
// That holds for the characters below in the root collation: none is ignored, expands or forms a contraction with another.
import { isDigit } from '../../text/characters';
import type { WriteKey } from './byteKeys';

const TABLE_SIZE = 0x500;
const ZERO = 48;
/** The collator splits longer numbers into pieces. */
const LONGEST_NUMBER = 200;

/** Languages that use the root collation as it is. */
export function hasRootOrder(collator: Intl.Collator): boolean {
  return /^(?:en|de|fr|it|nl|pt)(?:-(?!CA$)[A-Z]{2})?$/.test(collator.resolvedOptions().locale);
}

function charactersFrom(first: number, last: number): string[] {
  return Array.from({ length: last - first + 1 }, (_, at) => String.fromCharCode(first + at));
}

let weights: Uint8Array | undefined;

/** Each known character's weight, by its code; 0 for the rest. The order is asked of the collator itself. */
export function primaryWeights(): Uint8Array {
  if (weights) return weights;
  const { compare } = new Intl.Collator('en', { sensitivity: 'base' });
  const plain = ['\t', '\n', '\r', ...charactersFrom(0x20, 0x7e)];
  const greek = charactersFrom(0x386, 0x3ce).filter((character) => /\p{L}/u.test(character));
  const known = [...plain, ...charactersFrom(0xc0, 0x17f), ...greek, ...charactersFrom(0x400, 0x45f)].sort(compare);
  // Latin letters count only as variants of one ASCII letter, which leaves out those that expand, such as ß and æ.
  const isSimple = (character: string): boolean =>
    character < '\x80' ||
    character > '\u0300' ||
    /^[a-z]\p{M}*$/iu.test(character.normalize('NFD')) ||
    'øØłŁđĐ'.includes(character);
  const table = new Uint8Array(TABLE_SIZE);
  let weight = 0;
  known.filter(isSimple).forEach((character, at, all) => {
    if (at === 0 || compare(all[at - 1], character) !== 0) weight++;
    table[character.charCodeAt(0)] = weight;
  });
  return (weights = table);
}

const FIRST_HAN = 0x4e00;
const LAST_HAN = 0x9fff;
let hanRanks: Uint16Array | undefined;

/**
 * The rank of a Chinese character. These sort after all characters in the table of weights. Ranking them takes a
 * moment, so it is done only when the first one is met.
 */
function hanRank(code: number): number {
  if (!hanRanks) {
    const { compare } = new Intl.Collator('en', { sensitivity: 'base' });
    const ranks = new Uint16Array(LAST_HAN - FIRST_HAN + 1);
    let rank = 0;
    charactersFrom(FIRST_HAN, LAST_HAN)
      .sort(compare)
      .forEach((character, at, all) => {
        if (at > 0 && compare(all[at - 1], character) !== 0) rank++;
        ranks[character.charCodeAt(0) - FIRST_HAN] = rank;
      });
    hanRanks = ranks;
  }
  return hanRanks[code - FIRST_HAN];
}

/**
 * Makes the encoder of texts as weights. With `isNumeric`, a run of digits becomes the weight of `0`, its length
 * without leading zeros, and then its digits in pairs. So `9` (length 1) sorts before `10` (length 2).
 */
export function weightWriter({ isNumeric, ranksHan }: { isNumeric: boolean; ranksHan: boolean }): WriteKey {
  const table = primaryWeights();
  return (text, start, end, bytes, from) => {
    let at = from;
    for (let offset = start; offset < end;) {
      const code = text.charCodeAt(offset);
      if (!isNumeric || !isDigit(code)) {
        const weight = code < TABLE_SIZE ? table[code] : 0;
        if (weight > 0) {
          bytes[at++] = weight;
        } else if (ranksHan && code >= FIRST_HAN && code <= LAST_HAN) {
          const rank = hanRank(code);
          bytes[at++] = 255;
          bytes[at++] = 1 + (rank >>> 7);
          bytes[at++] = 1 + (rank & 127);
        } else return -1;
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
