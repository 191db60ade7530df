// Writes the condition that keeps a range. Its ends are read as the column's cells are, and written as constants that
// mean the same in an expression, where a number has a decimal point whatever the column has.
import { CollateError } from '../../errors';
import { textConstant } from '../../keys/expression/spelling';
import { textAt, type Column } from '../../model/column';
import { quoted } from '../../text/phrases';
import { DATE_ORDERS, parseDate, parseTime, type DateOrder, type Instant } from '../../types/dates';
import { parseDuration } from '../../types/durations';
import { Exact, toExact } from '../../types/exact';
import { parseInfinity, parseLoneNumber, parseNumber, type DecimalMark } from '../../types/numbers';
import { parseSize } from '../../types/sizes';
import type { TypedColumn } from '../../types/typedColumn';
import { extentOf } from './extent';

const SECONDS_PER_DAY = 86_400;

interface End {
  readonly amount: Exact;
  readonly constant: string;
}

function numberEnd(text: string, column: Column, typed: TypedColumn): End | undefined {
  // A calculated cell has a decimal point even among decimal commas, so a cell with this spelling knows best.
  const own = text.includes('.') ? typed.values.findIndex((_, at) => textAt(column, at) === text) : -1;
  const number = parseNumber(text, typed.assumed.decimal) ?? parseLoneNumber(text) ?? parseInfinity(text);
  const amount = (own < 0 ? undefined : typed.exact(own)) ?? (number && toExact(number));
  return amount && { amount, constant: amount.toString() };
}

function instantEnd({ seconds, fraction }: Instant, text: string): End {
  return { amount: new Exact(seconds).plus(fraction), constant: textConstant(text) };
}

/** A whole day is written year first, so that the step means the same in a recipe that runs on other data. */
function dateEnd(text: string, { assumed }: TypedColumn): End | undefined {
  const read = (orders: readonly DateOrder[]): Instant[] =>
    orders.flatMap((order) => parseDate(text, { order, isLenient: false }) ?? []);
  const readings = read(assumed.dateOrder ? [assumed.dateOrder] : DATE_ORDERS);
  const instant = readings.at(0);
  if (!instant) return undefined;
  if (readings.some(({ seconds }) => seconds !== instant.seconds))
    throw new CollateError(`${quoted(text)} could have the day or the month first. Write the year first: 2024-03-15.`);
  const isDay = instant.seconds % SECONDS_PER_DAY === 0 && instant.fraction === 0;
  return instantEnd(instant, isDay ? new Date(instant.seconds * 1000).toISOString().slice(0, 10) : text);
}

function unitEnd(
  text: string,
  { assumed }: TypedColumn,
  parse: (text: string, decimal: DecimalMark) => Exact | undefined,
): End | undefined {
  const amount = parse(text, assumed.decimal ?? 'point') ?? parse(text, 'point');
  const spellings = [text, text.replaceAll('.', '').replaceAll(',', '.')];
  const withPoint = amount && spellings.find((spelling) => parse(spelling, 'point')?.equals(amount));
  return amount && withPoint !== undefined ? { amount, constant: textConstant(withPoint) } : undefined;
}

function readEnd(text: string, column: Column, typed: TypedColumn): End | undefined {
  const { type, assumed } = typed;
  if (type === 'number') return numberEnd(text, column, typed);
  if (type === 'date') return dateEnd(text, typed);
  if (type === 'size')
    return unitEnd(text, typed, (size, decimal) => parseSize(size, { kilo: 1000, ...assumed.sizeRules, decimal }));
  if (type === 'duration')
    return unitEnd(text, typed, (duration, decimal) => parseDuration(duration, { decimal, isLenient: false }));
  const time = parseTime(text);
  return time && instantEnd(time, text);
}

/** The condition that holds from one end to the other, both included. It is undefined if both ends are open. */
export function rangeCondition(
  field: string,
  range: { readonly from?: string; readonly to?: string },
  { column, typed }: { column: Column; typed: TypedColumn },
): string | undefined {
  const extent = extentOf(typed);
  if (!extent) throw new CollateError('The values of this field have no order, so they have no range. Tick them.');
  const [from, to] = [range.from, range.to].map((given = '', side) => {
    const text = given.trim();
    if (text === '') return undefined;
    const end = readEnd(text, column, typed);
    if (end?.amount.isFinite()) return end;
    if (end?.amount.isNegative() === (side === 0)) return undefined;
    const example = quoted(textAt(column, extent.least).trim());
    throw new CollateError(`${quoted(text)} is not a ${end ? 'finite ' : ''}${typed.type}, such as ${example}.`);
  });
  if (!from || !to) return from ? `${field} >= ${from.constant}` : to && `${field} <= ${to.constant}`;
  if (from.amount.greaterThan(to.amount))
    throw new CollateError(
      `The range is empty, because ${quoted(range.from ?? '')} is past ${quoted(range.to ?? '')}.`,
    );
  return `${from.constant} <= ${field} <= ${to.constant}`;
}
