import { formatCount, plural } from '../../text/phrases';
import { defineOperation } from '../definition';
import { take, takeOptions } from './take';

export const first = defineOperation({
  id: 'first',
  title: 'Keep First N (Head)…',
  family: 'pick',
  help: 'Keeps the first `n` items, or all of them if there are fewer. With `pad`, a shorter list is filled up to `n` items at its end.',
  resultName: 'first',
  variants: [
    { id: 'top', title: 'Keep Top N by a Field (Largest)…', preset: { order: 'desc' }, asks: ['by', 'n'] },
    { id: 'firstPerGroup', title: 'Keep First N of Each Group…', asks: ['per', 'n'] },
  ],
  options: takeOptions,
  mayExplode: ({ pad }) => pad !== undefined,
  example: { format: 'json', text: '[3, 9, 1, 7]', options: { n: 2, order: 'desc' }, result: '[9, 7]' },
  summary: ({ before, after, noun }) =>
    `Kept the first ${formatCount(Math.min(before, after))} of ${plural(before, noun)}`,
  run: (list, options, context) => take('first', list, options, context),
});
