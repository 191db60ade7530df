import { joinIndexes } from '../../algorithms/indexes';
import { List } from '../../model/list';
import { formatCount } from '../../text/phrases';
import { conditionOptions, findMatches } from '../condition';
import { defineOperation, did } from '../definition';
import { singleRecord } from '../records';

export const partition = defineOperation({
  id: 'partition',
  title: 'Partition: Split into Matching and Rest…',
  family: 'pick',
  help: 'Splits the items into those that match and those that do not, as `{matching, rest}`.',
  resultName: 'partitioned',
  opensNewDocument: true,
  reshapes: true,
  options: conditionOptions,
  example: {
    format: 'json',
    text: '[1, 2, 3]',
    options: { where: 'value % 2' },
    result: '{"matching": [1, 3], "rest": [2]}',
  },
  gathers: () => 'items',
  summary: did('Split'),
  run(list, options, { say, note }) {
    const matches = findMatches(list, options, { note });
    const [rest, matching] = [0, 1].map((side) => list.filter((position) => matches[position] === side));
    say(`${formatCount(matching.length)} matching, ${formatCount(rest.length)} not`);
    return singleRecord({ matching: matching.toValue(), rest: rest.toValue() }).asGroups(() => ({
      items: List.over(list.source, joinIndexes(Uint32Array, [matching.rows, rest.rows])),
      grouping: {
        count: 2,
        startOf: (side) => [0, matching.length][side],
        sizeOf: (side) => [matching, rest][side].length,
        titleOf: (side) => ['Matching', 'Rest'][side],
      },
    }));
  },
});
