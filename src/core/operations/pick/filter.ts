import { conditionOptions, findMatches } from '../condition';
import { defineOperation, kept } from '../definition';
import { integer } from '../options/basic';
import { withDefault } from '../options/option';

export const filter = defineOperation({
  id: 'filter',
  title: 'Filter: Keep Matching Items…',
  family: 'pick',
  help: 'Keeps the items that match.',
  resultName: 'filtered',
  variants: [
    { id: 'filterByPattern', title: 'Filter by Regular Expression…', asks: ['pattern'] },
    { id: 'filterByExpression', title: 'Filter by Expression (Where)…', asks: ['where'] },
    { id: 'removeMatching', title: 'Remove Matching Items…', preset: { invert: true } },
    { id: 'removeBlank', title: 'Remove Blank Lines or Items', preset: { blank: true, invert: true } },
  ],
  options: {
    ...conditionOptions,
    where: { ...conditionOptions.where, offersValues: true },
    context: withDefault(integer('Also keep this many items on each side of a match.', 0), 0),
  },
  example: { format: 'csv', text: 'k,n\na,5\nb,12', options: { where: 'n > 9' }, result: 'k,n\nb,12' },
  summary: kept,
  isSearch: ({ where }) => where === undefined,
  run(list, options, context) {
    const matches = findMatches(list, options, context);
    if (options.context === 0) return list.filter((position) => matches[position] === 1);
    let previous = -Infinity;
    let next = matches.indexOf(1);
    return list.filter((position) => {
      if (position === next) [previous, next] = [position, matches.indexOf(1, position + 1)];
      return position - previous <= options.context || (next >= 0 && next - position <= options.context);
    });
  },
});
