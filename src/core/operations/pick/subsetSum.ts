import { fewestAddingUp } from '../../algorithms/subsetSum';
import { CollateError } from '../../errors';
import { WHOLE_ITEM } from '../../keys/key';
import { readAmounts } from '../../keys/quantities';
import { checkResultSize } from '../../limits';
import type { Exact } from '../../types/exact';
import { defineOperation, gave } from '../definition';
import { flag } from '../options/basic';
import { sortOptions } from '../options/comparison';
import { key } from '../options/keys';
import { askedForRecords, required, withDefault } from '../options/option';
import { quantity } from '../options/quantity';

const MAX_DIGITS = 100;

/** Makes a function that turns any of these numbers into a whole one, all by the same factor. */
function scaler(numbers: readonly Exact[]): (number: Exact) => bigint {
  const places = numbers.reduce((most, number) => Math.max(most, number.decimalPlaces()), 0);
  if (numbers.some((number) => Math.max(0, number.e) + places > MAX_DIGITS)) {
    throw new CollateError(`The amounts have more digits than the limit of ${MAX_DIGITS}.`);
  }
  return (number) => BigInt(number.times(`1e${places}`).toFixed());
}

export const subsetSum = defineOperation({
  id: 'subsetSum',
  title: 'Find Items That Add Up To…',
  family: 'pick',
  help: 'Keeps the fewest items whose amounts add up to `target`, in exact decimals.',
  resultName: 'adding up',
  opensNewDocument: true,
  options: {
    by: askedForRecords(key(['The amount of an item.', 'The whole item if left out.'], { prefersNumbers: true })),
    target: required(quantity('The sum to reach.')),
    tolerance: withDefault(quantity('How far the sum may be from the target.'), 0),
    reuse: flag('An item may be taken more than once.'),
    decimal: sortOptions.decimal,
  },
  mayExplode: () => true,
  example: { format: 'json', text: '[0.1, 0.5, 0.2]', options: { target: 0.3 }, result: '[0.1, 0.2]' },
  summary: gave('Reached the sum with'),
  run(list, options, context) {
    const { by = WHOLE_ITEM, reuse, decimal } = options;
    const { typed } = readAmounts(list, by, { decimal }, context);
    const [target, tolerance] = [options.target(typed, context), options.tolerance(typed, context)];
    const candidates = [...list.rows.keys()].flatMap((position) => {
      const amount = typed.exact(position);
      return amount?.isFinite() ? [{ amount, position }] : [];
    });
    const amounts = candidates.map(({ amount }) => amount);
    if (tolerance.lt(0)) throw new CollateError('The option tolerance must not be negative.');
    if (reuse && amounts.some((amount) => amount.lt(0)))
      throw new CollateError('The option reuse needs amounts that are not negative.');
    const scale = scaler([...amounts, target, tolerance]);
    const chosen = fewestAddingUp({
      amounts: amounts.map(scale),
      target: scale(target),
      tolerance: scale(tolerance),
      reuse,
    });
    if (!chosen) {
      context.say('Found nothing');
      context.note(`No items add up to ${target.toString()}`);
    }
    checkResultSize(chosen?.length ?? 0);
    return list.pick(chosen?.map((at) => candidates[at].position) ?? []);
  },
});
