import { samplePositions, sequence } from '../../algorithms/indexes';
import { columnOf, textAt } from '../../model/column';
import { textValue } from '../../model/construct';
import { Kind } from '../../model/value';
import { quoted } from '../../text/phrases';
import type { OrderName } from '../key';
import { codePointOrder } from './codePoints';
import { collatorOrder } from './collator';
import { dateOrder } from './date';
import { lengthOrder } from './length';
import { mixedOrder } from './mixed';
import { numberOrder } from './number';
import type { Order, OrderInput } from './order';
import { ipOrder, semverOrder } from './parsed';

function hasMixedTypes({ column, positions }: OrderInput): boolean {
  let seen = 0;
  for (let at = 0; at < positions.length; at++) seen |= 1 << column.kinds[positions[at]];
  const has = (kind: Kind): boolean => (seen & (1 << kind)) !== 0;
  return has(Kind.Boolean) || has(Kind.Array) || has(Kind.Object) || (has(Kind.Number) && has(Kind.String));
}

/** One `n/a` among numbers or dates turns them all into text, which the user would not otherwise see. */
function noteNearMiss(input: OrderInput): void {
  const { note } = input;
  const texts = samplePositions(input.positions.length, 200).map((at) => textAt(input.column, input.positions[at]));
  if (texts.filter((text) => /\d/.test(text)).length < texts.length / 2) return;
  const column = columnOf(texts.length, (at) => textValue(texts[at]));
  const positions = sequence(texts.length);
  const sample = {
    ...input,
    column,
    positions,
    options: { ...input.options, dateOrder: 'dmy' as const },
    note: () => undefined,
  };
  for (const as of ['number', 'date'] as const) {
    const misfits = ORDERS[as](sample)?.misfits ?? [];
    if (misfits.length > positions.length / 3) continue;
    const cause =
      misfits.length > 0 ? `${quoted(textAt(column, misfits[0]))} is not a ${as}` : `some keys are not ${as}s`;
    if (positions.length > 0) note(`Compared as text, because ${cause}; "as": "${as}" would put such keys last`);
    return;
  }
}

function autoOrder(input: OrderInput): Order {
  if (hasMixedTypes(input)) return mixedOrder(input);
  const guess = { ...input, isGuess: true };
  const typed = numberOrder(guess) ?? dateOrder(guess);
  if (!typed) noteNearMiss(input);
  return typed ?? collatorOrder(input, true);
}

const ORDERS: Readonly<Record<OrderName, (input: OrderInput) => Order | undefined>> = {
  auto: autoOrder,
  natural: (input) => collatorOrder(input, true),
  alphabetical: (input) => collatorOrder(input, false),
  codepoint: codePointOrder,
  number: numberOrder,
  date: dateOrder,
  semver: semverOrder,
  ip: ipOrder,
  length: lengthOrder,
};

export function orderFor(input: OrderInput): Order {
  return ORDERS[input.options.as ?? 'auto'](input) ?? autoOrder(input);
}
