import { defineOperation, kept } from '../definition';
import { flag } from '../options/basic';
import { base, indexes, positionOf } from '../options/indexes';
import { required } from '../options/option';

export const pick = defineOperation({
  id: 'pick',
  title: 'Pick by Indexes…',
  family: 'pick',
  help: 'Keeps the items at some indexes, in the order given. A negative index counts from the end.',
  ordering: 'asRequested',
  resultName: 'picked',
  options: {
    indexes: required(indexes('The indexes of the items.')),
    invert: flag('Remove those items instead.'),
    base,
  },
  example: { format: 'json', text: '["a", "b", "c"]', options: { indexes: [-1, 0] }, result: '["c", "a"]' },
  summary: kept,
  run(list, options) {
    const positions = options.indexes.map((index) => positionOf(index, options.base, list.length));
    const named = new Set(positions);
    return options.invert ? list.filter((position) => !named.has(position)) : list.pick(positions);
  },
});
