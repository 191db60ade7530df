import { tally } from '../../algorithms/buckets';
import { CollateError } from '../../errors';
import { defineOperation, kept } from '../definition';
import { duplicateOptions, numberDistinctKeys } from '../distinctKeys';
import { integer } from '../options/basic';
import { asked } from '../options/option';

export const occurring = defineOperation({
  id: 'occurring',
  title: 'Keep Items That Occur N Times…',
  family: 'duplicates',
  help: 'Keeps the items whose key occurs from `min` to `max` times. If both are left out, it keeps those that occur once.',
  resultName: 'by occurrence',
  options: {
    ...duplicateOptions('What is counted.'),
    min: asked(integer(['The fewest times.', '1 if left out.'], 0)),
    max: asked(integer(['The most times.', 'No limit if only min is given.'], 0)),
  },
  example: { format: 'json', text: '[1, 2, 3, 3]', options: { min: 2 }, result: '[3, 3]' },
  summary: kept,
  run(list, options, context) {
    const { min = 1, max = options.min === undefined ? 1 : Infinity } = options;
    if (options.min !== undefined && min > max)
      throw new CollateError(`The option min (${min}) is above max (${max}).`);
    const { ids, count } = numberDistinctKeys(list, options, 'apart', context);
    const counts = tally(ids, count);
    return list.filter((position) => {
      const times = ids[position] < 0 ? 1 : counts[ids[position]];
      return times >= min && times <= max;
    });
  },
});
