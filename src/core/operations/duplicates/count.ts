import { List } from '../../model/list';
import { plural } from '../../text/phrases';
import { defineOperation } from '../definition';
import { groupingOptions } from '../distinctKeys';
import { Groups } from '../groups';
import { flag } from '../options/basic';
import { byFrequency, counter } from './counted';

export const count = defineOperation({
  id: 'count',
  title: 'Count Occurrences',
  family: 'duplicates',
  help: 'Gives `{value, count}` for each key, most frequent first. Equal counts stay in order of first appearance.',
  resultName: 'counted',
  opensNewDocument: true,
  reshapes: true,
  options: {
    ...groupingOptions('What to count.'),
    perItem: flag('Give a record for every item, in the order of the list, instead of one for each key.'),
  },
  example: { format: 'lines', text: 'a\nb\nb', result: 'b\t2\na\t1' },
  summary: ({ before, after, noun }) => `Counted ${plural(before, noun)} into ${plural(after, 'record')}`,
  run(list, options, context) {
    const groups = Groups.of(list, options, context);
    const recordOf = counter(list, groups, options, context);
    const ids = options.perItem ? groups.ids : byFrequency(groups);
    context.showBars('count');
    return List.build(ids.length, (position) => recordOf(ids[position]));
  },
});
