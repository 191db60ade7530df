import { Buckets } from '../algorithms/buckets';
import { keyReader } from '../keys/extract';
import { isWholeItem, WHOLE_ITEM, type Key } from '../keys/key';
import { arrayOf, embedded } from '../model/construct';
import type { List } from '../model/list';
import type { Notes } from '../model/notes';
import { NULL, type Value } from '../model/value';
import { numberDistinctKeys, type DistinctKeyOptions } from './distinctKeys';
import { isEmpty } from './records';

/** Makes a function that gives the keys of an item as values of their own, with null for one that is absent. */
function partsReader(
  list: List,
  keys: readonly Key[],
  { trim }: { trim?: boolean } = {},
): (position: number) => Value[] {
  const readers = keys.map((key) => keyReader(list, key));
  return (position) => {
    const item = list.value(position);
    return readers.map((readKey, at) => {
      const value = readKey(item, position);
      return !value || (isEmpty(value, { trim }) && !isWholeItem(keys[at])) ? NULL : embedded(undefined, value);
    });
  };
}

function oneOrArray(parts: readonly Value[]): Value {
  return parts.length === 1 ? parts[0] : arrayOf(parts);
}

/** Makes a function that gives an item's key as a value of its own; several keys make an array. */
export function keyValues(list: List, keys: readonly Key[]): (position: number) => Value {
  const partsAt = partsReader(list, keys);
  return (position) => oneOrArray(partsAt(position));
}

/** The items of a list grouped by key, in order of first appearance. Items that lack the key are grouped under null. */
export class Groups extends Buckets {
  private readonly partsAt: (position: number) => Value[];

  private constructor(
    private readonly list: List,
    { by = [WHOLE_ITEM], trim }: DistinctKeyOptions,
    readonly ids: Int32Array,
    count: number,
  ) {
    super(ids, count);
    this.partsAt = partsReader(list, by, { trim });
  }

  static of(list: List, options: DistinctKeyOptions, notes: Notes): Groups {
    const { ids, count } = numberDistinctKeys(list, options, 'together', notes);
    return new Groups(list, options, ids, count);
  }

  items(id: number): List {
    return this.list.pick(this.members(id));
  }

  /** A group's keys, with the spelling that they have in its first item. */
  keyParts(id: number): Value[] {
    return this.partsAt(this.first(id));
  }

  /** A group's key; several keys make an array. */
  key(id: number): Value {
    return oneOrArray(this.keyParts(id));
  }
}
