import { formatCount, plural } from '../../text/phrases';
import { defineOperation } from '../definition';
import { take, takeOptions } from './take';

export const last = defineOperation({
  id: 'last',
  title: 'Keep Last N (Tail, Latest)…',
  family: 'pick',
  help: 'Keeps the last `n` items, or all of them if there are fewer. With `pad`, a shorter list is filled up to `n` items at its start. Items that lack the key sort last, so they can be among those kept.',
  resultName: 'last',
  chord: 'l',
  variants: [{ id: 'lastPerGroup', title: 'Keep Last N of Each Group…', asks: ['per', 'n'] }],
  options: takeOptions,
  mayExplode: ({ pad }) => pad !== undefined,
  example: { format: 'json', text: '[3, 9, 1, 7]', options: { n: 2 }, result: '[1, 7]' },
  summary: ({ before, after, noun }) =>
    `Kept the last ${formatCount(Math.min(before, after))} of ${plural(before, noun)}`,
  run: (list, options, context) => take('last', list, options, context),
});
