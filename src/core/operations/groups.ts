import { Buckets } from '../algorithms/buckets';
import { keyOf } from '../keys/extract';
import { isWholeItem, WHOLE_ITEM, type Key } from '../keys/key';
import { arrayOf, embedded } from '../model/construct';
import type { List } from '../model/list';
import type { Notes } from '../model/notes';
import { isContainer, NULL, type Value } from '../model/value';
import { identify, type IdentityOptions } from './identify';

function keyParts(item: Value, keys: readonly Key[], position: number, trim = false): Value[] {
  return keys.map((key) => {
    const value = keyOf(item, key, position);
    const isEmpty = value && !isContainer(value) && (trim ? value.text.trim() : value.text) === '';
    return !value || (isEmpty && !isWholeItem(key)) ? NULL : embedded(undefined, value);
  });
}

function oneOrArray(parts: readonly Value[]): Value {
  return parts.length === 1 ? parts[0] : arrayOf(parts);
}

/** An item's key as a value of its own; several keys make an array. */
export function keyValue(item: Value, keys: readonly Key[]): Value {
  return oneOrArray(keyParts(item, keys, 0));
}

/** The items of a list gathered by key, as first seen. Items that lack the key are gathered under null. */
export class Groups extends Buckets {
  private readonly keys: readonly Key[];

  private constructor(
    private readonly list: List,
    private readonly options: IdentityOptions,
    readonly ids: Int32Array,
    count: number,
  ) {
    super(ids, count);
    this.keys = options.by ?? [WHOLE_ITEM];
  }

  static of(list: List, options: IdentityOptions, notes: Notes): Groups {
    const { ids, count } = identify(list, options, 'together', notes);
    return new Groups(list, options, ids, count);
  }

  items(id: number): List {
    return this.list.pick(this.members(id));
  }

  /** A group's keys, as its first item spells them. */
  keyParts(id: number): Value[] {
    return keyParts(this.list.value(this.first(id)), this.keys, this.first(id), this.options.trim);
  }

  /** A group's key; several keys make an array. */
  key(id: number): Value {
    return oneOrArray(this.keyParts(id));
  }
}
