import type { KeyNumbers } from '../../algorithms/keyNumbers';
import { columnOf } from '../../model/column';
import { concat } from '../../model/concat';
import { textValue } from '../../model/construct';
import type { List } from '../../model/list';
import type { Value } from '../../model/value';
import { numberEqualKeys } from '../../types/equality';
import { defineOperation, gave } from '../definition';
import { isKeyed } from '../distinctKeys';
import { choice } from '../options/basic';
import { deepUnion } from '../trees/combine';
import { checkDeepOptions, noteNestedDifference, treeMatchingOptions } from '../trees/deepOption';
import { incomingLists, matchLists, type MatchOptions } from './match';

function identityOf(value: Value): Value {
  // A value without a span has been changed, and so is no longer what its source says.
  const identity = value.span && value.item?.collection.meaning?.identityOf?.(value.item.row);
  return identity === undefined ? value : textValue(identity);
}

/** Settings are matched by name, as the members of objects are, so that the union sets no name twice. */
function matchEntries(lists: readonly List[], options: MatchOptions): KeyNumbers | undefined {
  const areEntries = lists.every(
    (list) => list.length === 0 || list.value(0).item?.collection.meaning?.holdsAcrossFiles,
  );
  if (!areEntries || isKeyed(options.by) || options.withBy) return undefined;
  const columns = lists.map((list) => [columnOf(list.length, (position) => identityOf(list.value(position)))]);
  return numberEqualKeys(columns, options, 'ordinary');
}

export const union = defineOperation({
  id: 'union',
  title: 'Union: Merge Lists…',
  family: 'lists',
  help: 'Keeps the items that are in any list, in order of first appearance.',
  resultName: 'union',
  opensNewDocument: true,
  revisesList: true,
  options: {
    ...treeMatchingOptions,
    mode: choice('How repeats count.', {
      set: 'Each distinct item once',
      multiset: 'As often as in the list that has it most',
      rows: 'Every item of every list',
    }),
  },
  example: { format: 'json', text: '[[1, 2], [2, 3]]', result: '[1, 2, 3]' },
  summary: gave('Merged the lists into'),
  run(list, options, context) {
    if (options.deep) {
      checkDeepOptions(options, { mode: options.mode === 'set' ? undefined : options.mode });
      return deepUnion(list, options, context);
    }
    const lists = [list, ...context.others];
    const all = concat([list, ...incomingLists(list, context)]);
    if (options.mode === 'rows') return all;
    noteNestedDifference(list, 'names', options, context);
    const { ids, count } = matchEntries(lists, options) ?? matchLists(lists, options, context);
    const taken = new Uint32Array(count);
    const seen = new Uint32Array(count);
    const isKept: boolean[] = [];
    for (const one of ids) {
      for (const id of one) {
        const isNew = id < 0 || (options.mode === 'set' ? 1 : ++seen[id]) > taken[id];
        if (isNew && id >= 0) taken[id]++;
        isKept.push(isNew);
      }
      for (const id of one) if (id >= 0) seen[id] = 0;
    }
    return all.filter((position) => isKept[position]);
  },
});
