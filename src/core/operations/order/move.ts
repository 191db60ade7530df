import { sequence } from '../../algorithms/indexes';
import { plural } from '../../text/phrases';
import { conditionOptions, findMatches } from '../condition';
import { defineOperation, did } from '../definition';
import { integer } from '../options/basic';
import { gapAt } from '../options/indexes';
import { asked } from '../options/option';

export const move = defineOperation({
  id: 'move',
  title: 'Move Matching Items…',
  family: 'order',
  help: 'Moves the items that match, in their order, so that the first of them has the index `to`.',
  ordering: 'asRequested',
  resultName: 'moved',
  options: {
    ...conditionOptions,
    to: asked(integer(['The index to move them to: -1 for the end.', 'The top if left out.'])),
  },
  example: { format: 'json', text: '[1, 20, 3, 40]', options: { where: 'value > 9' }, result: '[20, 40, 1, 3]' },
  summary: did('Reordered'),
  run(list, options, { say, note }) {
    const matches = findMatches(list, options, { note });
    const [rest, moved] = [0, 1].map((side) => sequence(list.length).filter((position) => matches[position] === side));
    const { to = options.base } = options;
    const gap = gapAt(to, options.base, rest.length + Number(to < 0));
    say(`Moved ${plural(moved.length, 'item')}`);
    return list.pick([...rest.subarray(0, gap), ...moved, ...rest.subarray(gap)]);
  },
});
