import { Buckets } from '../../algorithms/buckets';
import { CollateError } from '../../errors';
import type { List } from '../../model/list';
import { defineOperation, did, type StepContext } from '../definition';
import { matchLists, onlyOther, type MatchOptions } from '../lists/match';
import { base, indexes, positionOf } from '../options/indexes';
import { deepReorder } from '../trees/combine';
import { checkDeepOptions, noteNestedDifference, treeMatchingOptions } from '../trees/deepOption';

/** For each item, its place in `listed`, or -1 if it is not listed. */
function placesByIndex(list: List, listed: readonly number[], first: number): Int32Array {
  const places = new Int32Array(list.length).fill(-1);
  listed.forEach((index, place) => {
    const position = positionOf(index, first, list.length);
    if (places[position] >= 0)
      throw new CollateError(`The option indexes has the index ${index} twice.`, {
        prompted: `The index ${index} is given twice.`,
      });
    places[position] = place;
  });
  return places;
}

function placesByKey(list: List, other: List, options: MatchOptions, context: StepContext): Int32Array {
  const { ids, count } = matchLists([list, other], options, context);
  const listed = new Buckets(ids[1], count);
  return ids[0].map((id) => (id >= 0 && listed.size(id) > 0 ? listed.first(id) : -1));
}

export const reorder = defineOperation({
  id: 'reorder',
  title: 'Reorder like Another List…',
  family: 'order',
  help: 'Puts the items in the order of `indexes`, or of another list. Items that are not listed go last.',
  ordering: 'asRequested',
  resultName: 'reordered',
  variants: [{ id: 'reorderByIndexes', title: 'Reorder by Indexes…', asks: ['indexes'] }],
  options: { indexes: indexes('The indexes of the items, in their new order.'), ...treeMatchingOptions, base },
  needsLists: (options) => options.indexes === undefined,
  example: { format: 'json', text: '["a", "b", "c"]', options: { indexes: [2, 0] }, result: '["c", "a", "b"]' },
  summary: did('Reordered'),
  run(list, options, context) {
    if (options.indexes && options.with) throw new CollateError('Give reorder either indexes or with, not both.');
    if (options.deep) {
      checkDeepOptions(options, { indexes: options.indexes });
      return deepReorder(list, onlyOther(context), options, context);
    }
    noteNestedDifference(list, 'order', options, context);
    const last = (options.indexes ?? onlyOther(context)).length;
    const places = options.indexes
      ? placesByIndex(list, options.indexes, options.base)
      : placesByKey(list, onlyOther(context), options, context);
    return list.pick(
      new Buckets(
        places.map((place) => (place < 0 ? last : place)),
        last + 1,
      ).positions,
    );
  },
});
