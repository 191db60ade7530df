import { Kind } from '../../model/value';
import type { OrderName } from '../key';
import { dateOrder } from './date';
import { mixedOrder } from './mixed';
import { numberOrder } from './number';
import type { Order, OrderInput } from './order';
import { codePointOrder, collatorOrder, lengthOrder } from './text';

function hasMixedTypes({ column, positions }: OrderInput): boolean {
  let seen = 0;
  for (const position of positions) seen |= 1 << column.kinds[position];
  const has = (kind: Kind): boolean => (seen & (1 << kind)) !== 0;
  return has(Kind.Boolean) || has(Kind.Array) || has(Kind.Object) || (has(Kind.Number) && has(Kind.String));
}

function autoOrder(input: OrderInput): Order {
  if (hasMixedTypes(input)) return mixedOrder(input);
  const guess = { ...input, isGuess: true };
  return numberOrder(guess) ?? dateOrder(guess) ?? collatorOrder(input, true);
}

const ORDERS: Readonly<Record<OrderName, (input: OrderInput) => Order | undefined>> = {
  auto: autoOrder,
  natural: (input) => collatorOrder(input, true),
  alphabetical: (input) => collatorOrder(input, false),
  codepoint: codePointOrder,
  number: numberOrder,
  date: dateOrder,
  length: lengthOrder,
};

export function orderFor(input: OrderInput): Order {
  return ORDERS[input.options.as ?? 'auto'](input) ?? autoOrder(input);
}
