import { checkResultSize, MAX_BUILT_CELLS } from '../../limits';
import type { Value } from '../../model/value';
import { defineOperation, gave } from '../definition';
import { flag } from '../options/basic';
import { otherLists } from '../options/lists';
import { tuplesOf } from './tuples';

export const combinations = defineOperation({
  id: 'combinations',
  title: 'All Combinations (Cartesian Product)…',
  family: 'lists',
  help: 'Makes a row for every way to take one item from each list.',
  resultName: 'combinations',
  opensNewDocument: true,
  reshapes: true,
  options: {
    with: otherLists('The other lists.'),
    optional: flag('Also make the combinations that take no item from some of the lists.'),
  },
  mayExplode: () => true,
  example: { format: 'json', text: '[[1, 2], ["a", "b"]]', result: '[[1, "a"], [1, "b"], [2, "a"], [2, "b"]]' },
  summary: gave('Made', 'combination'),
  run(list, { optional }, { others }) {
    const lists = [list, ...others];
    const choices = lists.map((one) => one.length + Number(optional));
    const size = choices.includes(0) ? 0 : choices.reduce((product, count) => product * count, 1);
    checkResultSize(size);
    checkResultSize(size * lists.length, MAX_BUILT_CELLS);
    // Read the row's number as digits, one for each list. Each digit picks an item, and the last list's changes
    // fastest.
    const itemsAt = (row: number): (Value | undefined)[] => {
      let rest = row;
      const items = lists.toReversed().map((one, at) => {
        const count = choices[lists.length - 1 - at];
        const position = (rest % count) - Number(optional);
        rest = Math.floor(rest / count);
        return position < 0 ? undefined : one.value(position);
      });
      return items.reverse();
    };
    return tuplesOf(lists, size, itemsAt, { fillsGaps: false });
  },
});
