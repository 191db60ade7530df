import { tally } from '../../algorithms/buckets';
import { defineOperation, gave } from '../definition';
import { numberDistinctKeys, duplicateOptions } from '../distinctKeys';
import { choice } from '../options/basic';

export const duplicates = defineOperation({
  id: 'duplicates',
  title: 'Find Duplicates',
  family: 'duplicates',
  help: 'Shows the items whose key repeats.',
  resultName: 'duplicates',
  opensNewDocument: true,
  options: {
    ...duplicateOptions('What makes items duplicates.'),
    show: choice('Which of the repeated items are shown.', {
      once: 'The first of each',
      extra: 'All but the first',
      all: 'All',
    }),
  },
  example: { format: 'json', text: '[4, 7, 4, 1, 4]', options: { show: 'extra' }, result: '[4, 4]' },
  summary: gave('Found', 'duplicate'),
  run(list, options, context) {
    const { ids, count } = numberDistinctKeys(list, options, 'apart', context);
    const counts = tally(ids, count);
    const seen = new Uint32Array(count);
    return list.filter((position) => {
      const id = ids[position];
      if (id < 0 || counts[id] < 2) return false;
      const isFirst = seen[id]++ === 0;
      return options.show === 'all' || isFirst === (options.show === 'once');
    });
  },
});
