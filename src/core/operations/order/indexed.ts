import { named, numberValue, record, standingFor, stringValue } from '../../model/construct';
import { underItsColumn } from '../../model/fieldNames';
import type { List } from '../../model/list';
import { distinctNames } from '../../model/names';

/** Each item with the index that it had in the source. An object's member also keeps its name. */
export function withIndexes(list: List, first: number): List {
  const fields = list.source.fields && distinctNames(['index', ...list.source.fields]);
  return list.map(
    (item, position) => {
      const index = ['index', numberValue(list.originalIndex(position) + first)] as const;
      const name = item.name === undefined ? [] : [['name', stringValue(item.name)] as const];
      return standingFor(item, record([index, ...name, ['value', named(undefined, underItsColumn(list, item))]]));
    },
    { fields },
  );
}
