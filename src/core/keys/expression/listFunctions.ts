// Functions that look at all the items of a list, or of a group. Each is worked out once, for all of them together.
import { CollateError } from '../../errors';
import { numberValue } from '../../model/construct';
import { isContainer, NULL } from '../../model/value';
import { quoted } from '../../text/phrases';
import { Exact, exactValue } from '../../types/exact';
import { isBlank, NOT_A_NUMBER, type Operand } from './operands';
import { amountOf } from './operators';
import { order } from './order';
import type { ItemContext } from './survey';

/** Takes the value of the argument for each item, and gives the result for each. */
export type ListFunction = (values: readonly Operand[], context: ItemContext) => Operand[];

function shown(value: Operand): string {
  if (value === NOT_A_NUMBER) return 'the result of a calculation that failed';
  return isContainer(value) ? 'an array or an object' : quoted(value.text);
}

function sumsSoFar(name: string, values: readonly Operand[], context: ItemContext): Exact[] {
  let sum = new Exact(0);
  return values.map((value) => {
    if (isBlank(value)) return sum;
    const amount = amountOf(value, context);
    if (amount) return (sum = sum.plus(amount));
    throw new CollateError(
      `${name} cannot add ${shown(value)}, which is not a number. To leave out such values, write ${name}(number(…)).`,
    );
  });
}

function sumValue(sum: Exact): Operand {
  return sum.isFinite() ? exactValue(sum) : NOT_A_NUMBER;
}

function total(values: readonly Operand[], context: ItemContext): Operand[] {
  const sum = sumValue(sumsSoFar('total', values, context)[values.length - 1]);
  return values.map(() => sum);
}

/** Compares values by their positions, as `<` would. Each is parsed once, however often it is compared. */
function comparerFor(values: readonly Operand[], context: ItemContext): (a: number, b: number) => number {
  const amounts = values.map((value) => amountOf(value, context));
  if (amounts.every((amount) => amount !== undefined)) return (a, b) => amounts[a].comparedTo(amounts[b]);
  const cached = values.map((value) => ({ ...value, readings: new Map<string, unknown>() }));
  return (a, b) => {
    const found = order(cached[a], cached[b], context);
    if (typeof found === 'number') return found;
    throw new CollateError(
      `rank cannot compare ${found.stray === '' ? 'a value' : quoted(found.stray)}, which is not ${found.expected}.`,
    );
  };
}

function rank(values: readonly Operand[], context: ItemContext): Operand[] {
  const ranks = values.map((value) => (value === NOT_A_NUMBER ? value : NULL));
  const positions = [...values.keys()].filter((at) => values[at] !== NOT_A_NUMBER && !isBlank(values[at]));
  const compare = comparerFor(
    positions.map((at) => values[at]),
    context,
  );
  const sorted = [...positions.keys()].sort((a, b) => compare(b, a));
  let shared = NULL;
  sorted.forEach((at, place) => {
    if (place === 0 || compare(sorted[place - 1], at) !== 0) shared = numberValue(place + 1);
    ranks[positions[at]] = shared;
  });
  return ranks;
}

export const LIST_FUNCTIONS = new Map<string, ListFunction>([
  ['total', total],
  ['running', (values, context) => sumsSoFar('running', values, context).map(sumValue)],
  ['rank', rank],
  ['previous', (values) => [NULL, ...values.slice(0, -1)]],
]);
