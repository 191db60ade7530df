import { keyReader } from '../../keys/extract';
import type { Key } from '../../keys/key';
import { inPlaceOf } from '../../model/assign';
import type { List } from '../../model/list';
import { NULL } from '../../model/value';
import { nameFor } from '../records';

/** One key of each item in place of the item, or null where it is missing. A member keeps its name. */
export function narrowed(list: List, key: Key): List {
  const readKey = keyReader(list, key);
  const { fields, hasDecimalCommas } = list.source;
  return list.map((item, position) => inPlaceOf(item, readKey(item, position) ?? NULL), {
    isNamed: list.isNamed,
    fields: fields && [nameFor(list, key)],
    hasDecimalCommas,
  });
}
