import { Buckets } from '../../algorithms/buckets';
import { joinIndexes, sequence } from '../../algorithms/indexes';
import { listsHaving } from '../../algorithms/keyNumbers';
import { WHOLE_ITEM } from '../../keys/key';
import { placesIn } from '../../model/concat';
import { numberValue, record } from '../../model/construct';
import { List } from '../../model/list';
import { originsOf, type Value } from '../../model/value';
import { defineOperation, gave } from '../definition';
import { keyValues } from '../groups';
import { integer } from '../options/basic';
import { matchingOptions } from '../options/lists';
import { matchLists, otherKeys } from './match';

export const commonToMost = defineOperation({
  id: 'commonToMost',
  title: 'Find Items Common to Most Lists…',
  family: 'lists',
  help: 'Gives `{value, count}` for the items that are in the most lists, counting lists rather than occurrences.',
  resultName: 'common to most',
  opensNewDocument: true,
  reshapes: true,
  options: {
    ...matchingOptions,
    n: integer(['How many records to give.', 'All that tie for the top if left out.'], 0),
  },
  example: { format: 'json', text: '[[1, 1, 2], [2, 3], [3, 2]]', result: '[{"value": 2, "count": 3}]' },
  summary: gave('Found', 'value'),
  run(list, options, context) {
    const lists = [list, ...context.others];
    const keyNumbers = matchLists(lists, options, context);
    const having = listsHaving(keyNumbers);
    const ranked = sequence(keyNumbers.count).sort((a, b) => having[b] - having[a] || a - b);
    const ids =
      options.n === undefined ? ranked.filter((id) => having[id] === having[ranked[0]]) : ranked.subarray(0, options.n);

    const members = new Buckets(joinIndexes(Int32Array, keyNumbers.ids), keyNumbers.count);
    const { locate } = placesIn(lists);
    const itemAt = (position: number): Value => lists[locate(position).list].value(locate(position).at);
    const keysAt = lists.map((one, at) =>
      keyValues(one, at === 0 ? (options.by ?? [WHOLE_ITEM]) : otherKeys(list, one, options)),
    );
    const keyAt = (position: number): Value => keysAt[locate(position).list](locate(position).at);
    const build = (id: number): Value => ({
      ...record([
        ['value', keyAt(members.first(id))],
        ['count', numberValue(having[id])],
      ]),
      from: () => Array.from(members.members(id), itemAt).flatMap(originsOf),
    });
    context.showBars('count');
    return List.build(ids.length, (position) => build(ids[position]));
  },
});
