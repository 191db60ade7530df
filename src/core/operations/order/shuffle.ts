import { seededRandom } from '../../algorithms/hash';
import { sequence } from '../../algorithms/indexes';
import { defineOperation, did, kept } from '../definition';
import { integer, numberOrText } from '../options/basic';

export const shuffle = defineOperation({
  id: 'shuffle',
  title: 'Shuffle',
  family: 'order',
  help: 'Puts the items in random order.',
  resultName: 'shuffled',
  variants: [{ id: 'sample', title: 'Keep a Random Sample…', asks: ['n'] }],
  options: {
    seed: numberOrText('The same seed gives the same order.'),
    n: integer(['How many items to keep.', 'All if left out.'], 0),
  },
  example: { format: 'json', text: '[1, 2, 3, 4]', options: { seed: 7 }, result: '[2, 4, 3, 1]' },
  summary: (counts) => (counts.after < counts.before ? kept(counts) : did('Shuffled')(counts)),
  run(list, { seed, n = list.length }) {
    const random = seed === undefined ? Math.random : seededRandom(seed);
    const positions = sequence(list.length);
    for (let at = 0; at < Math.min(n, list.length); at++) {
      const other = at + Math.floor(random() * (list.length - at));
      [positions[at], positions[other]] = [positions[other], positions[at]];
    }
    return list.pick(positions.subarray(0, n));
  },
});
