import { numberValue, standingFor } from '../../model/construct';
import { plural } from '../../text/phrases';
import { defineOperation } from '../definition';
import { choice } from '../options/basic';
import { base } from '../options/indexes';
import { withIndexes } from '../records';
import { sorted, sortingOptions } from './sorting';

export const sortIndexed = defineOperation({
  id: 'sortIndexed',
  title: 'Sort with Original Indexes',
  family: 'order',
  help: 'Sorts the items and gives each the index that it had in the source, before any earlier step.',
  resultName: 'sorted with indexes',
  opensNewDocument: true,
  reshapes: true,
  ordering: 'sorts',
  chord: 'x',
  options: {
    ...sortingOptions,
    base,
    show: choice('What the result holds.', { pairs: 'Indexes and items', indexes: 'Indexes only' }),
  },
  example: {
    format: 'json',
    text: '["b", "a"]',
    result: '[{"index": 1, "value": "a"}, {"index": 0, "value": "b"}]',
  },
  summary: ({ after, noun }) => `Sorted ${plural(after, noun)} with their indexes`,
  run(list, options, context) {
    const result = sorted(list, options, context);
    if (options.show === 'pairs') return withIndexes(result, options.base);
    return result.mapAnew(
      (item, position) => standingFor(item, numberValue(result.originalIndex(position) + options.base)),
      {
        fields: list.source.fields && ['index'],
      },
    );
  },
});
