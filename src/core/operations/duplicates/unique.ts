import { formatCount, plural } from '../../text/phrases';
import { defineOperation } from '../definition';
import { duplicateOptions, numberDistinctKeys } from '../distinctKeys';
import { choice, flag } from '../options/basic';

export const unique = defineOperation({
  id: 'unique',
  title: 'Remove Duplicates (Dedupe, Unique, Distinct)',
  family: 'duplicates',
  help: 'Keeps one item for each key, in its original place. With `by`, items that lack the key are all kept.',
  resultName: 'unique',
  chord: 'u',
  options: {
    ...duplicateOptions('What makes items duplicates.'),
    keep: choice('Which of the duplicates stays.', { first: 'The first', last: 'The last' }),
    adjacent: flag('Count only neighbours as duplicates.'),
  },
  example: { format: 'lines', text: 'b\na\nb', result: 'b\na' },
  summary: ({ before, after, noun }) =>
    before === after
      ? `No duplicates in ${plural(before, noun)}`
      : `Removed ${plural(before - after, 'duplicate')}, ${formatCount(after)} left`,
  run(list, options, context) {
    const { ids, count } = numberDistinctKeys(list, options, 'apart', context);
    const kept = new Int32Array(count).fill(-1);
    for (let position = 0; position < ids.length; position++) {
      const id = ids[position];
      if (id >= 0 && (options.keep === 'last' || kept[id] < 0)) kept[id] = position;
    }
    return list.filter((position) => ids[position] < 0 || kept[ids[position]] === position);
  },
});
