import { samplePositions } from '../../algorithms/indexes';
import { columnOf, kindAt, textAt } from '../../model/column';
import { textValue } from '../../model/construct';
import { Kind } from '../../model/value';
import { quoted } from '../../text/phrases';
import { TYPE_NOUNS } from '../../types/assumptions';
import { inferColumn, readColumn } from '../../types/infer';
import type { TypedColumn, ValueType } from '../../types/typedColumn';
import { findVersionLikePair, isVersion, isVersionField } from '../../types/versions';
import type { OrderName } from '../key';
import { codePointOrder } from './codePoints';
import { collatorOrder } from './collator';
import { mixedOrder } from './mixed';
import type { Order, OrderInput } from './order';
import { ipOrder, lengthOrder, semverOrder } from './parsed';
import { typedOrder } from './typed';

/** Whether the format itself gives the keys different types. A placeholder such as `"NA"` among numbers does not count. */
function hasMixedTypes({ column, positions }: OrderInput, { type, values }: TypedColumn): boolean {
  let seen = 0;
  for (let at = 0; at < positions.length; at++) {
    const position = positions[at];
    if (type === 'text' || !Number.isNaN(values[position])) seen |= 1 << kindAt(column, position);
  }
  const has = (kind: Kind): boolean => (seen & (1 << kind)) !== 0;
  if (type !== 'text') return type === 'number' && has(Kind.Number) && has(Kind.String);
  return has(Kind.Boolean) || has(Kind.Array) || has(Kind.Object) || (has(Kind.Number) && has(Kind.String));
}

/** Adds a note if most keys are numbers or dates, since a single word among them makes all of them sort as text. */
function noteNearMiss({ column, positions, options, note }: OrderInput): void {
  const texts = samplePositions(positions.length, 200).map((at) => textAt(column, positions[at]));
  if (texts.filter((text) => /\d/.test(text)).length < texts.length / 2) return;
  // Versions already sort correctly as text. They get a note only if they are padded like the date `15.01.24`.
  if (texts.every(isVersion) && !texts.every((text) => /^\d\d\.\d\d\.\d\d$/.test(text))) return;
  const sample = columnOf(texts.length, (at) => textValue(texts[at]));
  // Do not suggest sizes or durations for sentences: a log line may start with an amount by chance.
  const areWords = texts.every((text) => !/\S\s+\S+\s+\S|\t/.test(text));
  for (const as of areWords ? (['number', 'date', 'duration', 'size'] as const) : (['number', 'date'] as const)) {
    const { misfits, missing } = readColumn(sample, as, { locale: options.locale, decimal: options.decimal });
    if (misfits.length > texts.length / 3 || missing.length === texts.length) continue;
    // If a key such as `2A` does not fit, then `2B` is more likely a seat number than two bytes.
    if ((as === 'size' || as === 'duration') && misfits.some((at) => /^\d/.test(texts[at]))) continue;
    // If the whole sample fits, the stray key is outside it, or the keys fit only when `as` names the type.
    note(
      misfits.length > 0
        ? `Compared as text, because ${quoted(texts[misfits[0]])} is not a ${as}; "as": "${as}" would put such keys last`
        : `Compared as text, because not all keys are clearly ${as}s; "as": "${as}" would read them as such`,
    );
    return;
  }
}

function inferredOrder(input: OrderInput, typed: TypedColumn): Order {
  if (hasMixedTypes(input, typed)) return mixedOrder(input, typed);
  if (typed.type === 'text') {
    if (!input.skipsAdvice) noteNearMiss(input);
    return collatorOrder(input, { isNumeric: true });
  }
  if (typed.type !== 'number' && typed.type !== 'boolean') input.note(`Compared as ${TYPE_NOUNS[typed.type]}`);
  return { ...typedOrder(input, typed), placeholders: typed.placeholders };
}

/** Numbers such as `3.9` and `3.10` may be versions. Only the name of their field makes them so. */
function autoOrder(input: OrderInput): Order {
  const { column, options, note } = input;
  const typed = inferColumn(column, options);
  if (typed.type === 'number' && isVersionField(options.fieldName, column)) {
    const report = (): void =>
      note('Compared as versions, because of the name of the field; "as": "number" would read them as numbers');
    return {
      ...semverOrder(input),
      placeholders: typed.placeholders,
      guess: { otherReading: { as: 'number' }, report },
    };
  }
  const order = inferredOrder(input, typed);
  const pair = typed.type === 'number' && !order.guess && !input.skipsAdvice ? findVersionLikePair(column) : undefined;
  if (!pair) return order;
  const report = (): void =>
    note(`Compared ${pair.map(quoted).join(' and ')} as numbers; "as": "semver" would read them as versions`);
  return { ...order, guess: { otherReading: { as: 'semver' }, report } };
}

function orderAs(type: ValueType): (input: OrderInput) => Order {
  return (input) => typedOrder(input, readColumn(input.column, type, input.options));
}

const ORDERS: Readonly<Record<OrderName, (input: OrderInput) => Order>> = {
  auto: autoOrder,
  natural: (input) => collatorOrder(input, { isNumeric: true }),
  alphabetical: (input) => collatorOrder(input, { isNumeric: false }),
  codepoint: codePointOrder,
  number: orderAs('number'),
  date: orderAs('date'),
  size: orderAs('size'),
  duration: orderAs('duration'),
  semver: semverOrder,
  ip: ipOrder,
  length: lengthOrder,
};

export function orderFor(input: OrderInput): Order {
  return ORDERS[input.options.as ?? 'auto'](input);
}
