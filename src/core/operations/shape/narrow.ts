import { checkField, keyOf } from '../../keys/extract';
import { keyLabel, type Key } from '../../keys/key';
import { named, standingFor } from '../../model/construct';
import type { List } from '../../model/list';
import { NULL } from '../../model/value';

/** One key of each item in place of the item, or null where it is missing. A member keeps its name. */
export function narrowed(list: List, key: Key): List {
  if (key.field !== undefined) checkField(list, key.field);
  return list.map((item) => standingFor(item, named(item.name, keyOf(item, key) ?? NULL)), {
    isNamed: list.isNamed,
    fields: list.source.fields && [keyLabel(key)],
  });
}
