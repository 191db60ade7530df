import { hasRecords } from '../../keys/fields';
import { plural } from '../../text/phrases';
import { defineOperation } from '../definition';
import { flag } from '../options/basic';
import { sorted, sortingOptions, withSortedMembers, withSortedSublists } from './sorting';

export const sort = defineOperation({
  id: 'sort',
  title: 'Sort',
  family: 'order',
  help: 'Sorts the items. Ties keep their order, and missing, null and empty keys go last in both directions.',
  resultName: 'sorted',
  mentions: [{ sorts: true }],
  ordering: 'sorts',
  chord: 's',
  variants: [
    { id: 'sortDescending', title: 'Sort Descending', preset: { order: 'desc' } },
    { id: 'sortBy', title: 'Sort by Column, Pattern, Number, Date or Length…', asks: ['by', 'order', 'as'] },
    { id: 'sortKeys', title: 'Sort Object Keys at Every Depth', preset: { deep: true }, asks: [] },
  ],
  options: {
    ...sortingOptions,
    deep: flag([
      'Also sort indented items, nested Markdown lists and the members of objects, at every depth.',
      'Without `by`, arrays of records keep their order.',
    ]),
  },
  example: { format: 'json', text: '[10, 9.50, 1e0]', result: '[1e0, 9.50, 10]' },
  summary: ({ after, noun, title }) => `Sorted ${plural(after, noun)}${title === undefined ? '' : ` of ${title}`}`,
  run(list, options, context) {
    if (!options.deep) return sorted(list, options, context);
    const keepsOrder = !options.by && !list.isNamed && hasRecords(list) && !list.value(0).isRow;
    const outer = keepsOrder ? list : sorted(list, options, context);
    return withSortedSublists(withSortedMembers(outer, options.by ? {} : options, context), options, context);
  },
});
