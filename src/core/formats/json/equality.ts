// Finds equal records from their text, without decoding them.
import { cached } from '../../algorithms/cached';
import { scramble, tableMask, type KeyNumbers } from '../../algorithms/keyNumbers';
import { checkDepth } from '../../limits';
import type { ItemSource } from '../../model/list';
import { isContainer } from '../../model/value';
import { BACKSLASH, QUOTE, ZERO } from '../../text/characters';
import type { Spans } from '../../text/spans';
import { equalityTextOf } from '../../types/equality';
import { decodeString } from './decode';
import { CLOSE_ARRAY, CLOSE_OBJECT, isOpener, OPEN_OBJECT, skipScalar, skipTrivia } from './scan';

const NINE = 57;

function mixed(hash: number, part: number): number {
  return Math.imul(((hash << 13) | (hash >>> 19)) ^ part, 0x9e3779b1);
}

function hashOfText(text: string, start: number, end: number): number {
  let hash = 1;
  for (let at = start; at < end; at++) hash = mixed(hash, text.charCodeAt(at));
  return hash;
}

/** Hashes valid values, so that equal ones get the same hash however they are written. */
class Hasher {
  private at = 0;

  constructor(private readonly text: string) {}

  hashAt(start: number): number {
    this.at = start;
    return scramble(this.value(0));
  }

  private value(depth: number): number {
    const start = (this.at = skipTrivia(this.text, this.at));
    const first = this.text.charCodeAt(start);
    if (first === QUOTE) return this.string();
    if (isOpener(first)) return this.container(first, depth);
    this.at = skipScalar(this.text, start);
    return first <= NINE ? this.number(start) : first;
  }

  private string(): number {
    const { text, at: start } = this;
    let hash = 1;
    for (let at = start + 1, code = text.charCodeAt(at); code !== BACKSLASH; code = text.charCodeAt(++at)) {
      if (code === QUOTE) {
        this.at = at + 1;
        return hash;
      }
      hash = mixed(hash, code);
    }
    const decoded = decodeString(text, start, (this.at = skipScalar(text, start)));
    return hashOfText(decoded, 0, decoded.length);
  }

  /** The hash of the digits without the zeros at their ends, which `1.50` and `15e-1` share, and of the nearest double. */
  private number(start: number): number {
    const { text, at: end } = this;
    let hash = 0;
    let significant = 0;
    for (let at = start, code = text.charCodeAt(at); at < end && code <= NINE; code = text.charCodeAt(++at)) {
      if (code < ZERO || (code === ZERO && hash === 0)) continue;
      hash = mixed(hash, code) | 1;
      if (code !== ZERO) significant = hash;
    }
    return mixed(significant, Number(text.slice(start, end)) | 0);
  }

  private container(opener: number, depth: number): number {
    checkDepth(depth);
    const { text } = this;
    let hash = opener;
    // Each turn starts on the opening bracket or on a comma.
    do {
      this.at = skipTrivia(text, this.at + 1);
      const code = text.charCodeAt(this.at);
      if (code === CLOSE_OBJECT || code === CLOSE_ARRAY) break;
      if (opener === OPEN_OBJECT) {
        const name = this.string();
        this.at = skipTrivia(text, this.at) + 1;
        // A sum does not depend on the order of the members.
        hash = (hash + scramble(mixed(name, this.value(depth + 1)))) | 0;
      } else hash = mixed(hash, this.value(depth + 1));
      this.at = skipTrivia(text, this.at);
    } while (text[this.at] === ',');
    this.at++;
    return hash;
  }
}

/**
 * Gives equal items the same id. It gives nothing for plain values, which are compared faster as a column.
 * Its hashes count both values of a repeated name, so it is not for items that have one.
 */
export function jsonEqualityIds(
  items: ItemSource & Spans & { text: string },
  rows: Uint32Array,
): KeyNumbers | undefined {
  if (items.isNamed || rows.length === 0 || !isContainer(items.value(rows[0]))) return undefined;
  const { text, starts, ends } = items;
  const hasher = new Hasher(text);
  const spellingAt = (position: number): string => text.slice(starts[rows[position]], ends[rows[position]]);
  const ids = new Int32Array(rows.length);
  let count = 0;
  // Items that share a hash but not their spelling are few. Only those are decoded.
  const idsByText = new Map<string, number>();
  const isEntered = new Uint8Array(rows.length);
  const enter = (position: number, id: number): number => {
    isEntered[position] = 1;
    return cached(idsByText, equalityTextOf(items.value(rows[position])), () => id);
  };
  const mask = tableMask(rows.length);
  // Two numbers a slot: a hash, and the position of the first item that has it, plus one.
  const table = new Int32Array(2 * (mask + 1));
  rows.forEach((row, position) => {
    const { span } = items.value(row);
    const hash = span ? hasher.hashAt(span.start) : 0;
    let slot = hash & mask;
    while (table[2 * slot + 1] > 0 && table[2 * slot] !== hash) slot = (slot + 1) & mask;
    const first = table[2 * slot + 1] - 1;
    if (first < 0) {
      table[2 * slot] = hash;
      table[2 * slot + 1] = position + 1;
      ids[position] = count;
    } else if (spellingAt(first) === spellingAt(position)) {
      ids[position] = ids[first];
    } else {
      if (isEntered[first] === 0) enter(first, ids[first]);
      ids[position] = enter(position, count);
    }
    if (ids[position] === count) count++;
  });
  return { ids: [ids], count };
}
