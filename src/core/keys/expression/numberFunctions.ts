import { CollateError } from '../../errors';
import { quoted } from '../../text/phrases';
import { Exact, rootOfQuotient, roundedTo } from '../../types/exact';
import type { Builtin } from './builtin';
import { compute } from './operators';

const MAX_PLACES = 999;

function round([number, places = new Exact(0)]: Exact[]): Exact {
  if (places.isInteger() && places.abs().lte(MAX_PLACES)) return roundedTo(number, places.toNumber());
  throw new CollateError(
    `The places of round must be a whole number from -${MAX_PLACES} to ${MAX_PLACES}, not ${quoted(places.toString())}.`,
  );
}

function ofNumber(operate: (number: Exact) => Exact): Builtin {
  return { arity: [1, 1], call: (args, context) => compute(args, context, ([number]) => operate(number)) };
}

export const NUMBER_FUNCTIONS = new Map<string, Builtin>([
  ['abs', ofNumber((number) => number.abs())],
  ['round', { arity: [1, 2], call: (args, context) => compute(args, context, round) }],
  ['floor', ofNumber((number) => number.floor())],
  ['ceil', ofNumber((number) => number.ceil())],
  ['sqrt', ofNumber((number) => rootOfQuotient(number, 1))],
]);
