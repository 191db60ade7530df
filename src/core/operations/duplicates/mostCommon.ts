import { sequence } from '../../algorithms/indexes';
import { List } from '../../model/list';
import type { Value } from '../../model/value';
import { defineOperation, gave } from '../definition';
import { groupingOptions } from '../distinctKeys';
import { Groups } from '../groups';
import { flag } from '../options/basic';
import { counter } from './counted';

export const mostCommon = defineOperation({
  id: 'mostCommon',
  title: 'Find the Most Common',
  family: 'duplicates',
  help: 'Gives `{value, count}` for the most frequent key, or for all keys that tie for that place.',
  resultName: 'most common',
  opensNewDocument: true,
  reshapes: true,
  options: { ...groupingOptions('What to count.'), members: flag('Add the items to each record.') },
  example: { format: 'json', text: '[1, 2, 2]', result: '[{"value": 2, "count": 2}]' },
  summary: gave('Found', 'top value'),
  run(list, options, context) {
    const groups = Groups.of(list, options, context);
    const recordOf = counter(list, groups, options, context);
    const all = sequence(groups.count);
    const most = all.reduce((top, id) => Math.max(top, groups.size(id)), 0);
    const ids = all.filter((id) => groups.size(id) === most);
    const build = (id: number): Value =>
      options.members ? recordOf(id, ['items', groups.items(id).toValue()]) : recordOf(id);
    return List.build(ids.length, (position) => build(ids[position]));
  },
});
