// Writes the condition that keeps a range. Its ends are read as the column's cells are, and written as constants that
// mean the same in an expression, where a number has a decimal point whatever the column has.
import { CollateError } from '../../errors';
import { textConstant } from '../../keys/expression/spelling';
import { textAt, type Column } from '../../model/column';
import { quoted } from '../../text/phrases';
import {
  DATE_ORDERS,
  DAY_SECONDS,
  offsetMinutesOf,
  parseDate,
  parseTime,
  type DateOrder,
  type Instant,
} from '../../types/dates';
import { parseDuration } from '../../types/durations';
import { Exact, toExact } from '../../types/exact';
import { parseInfinity, parseLoneNumber, parseNumber, type DecimalMark } from '../../types/numbers';
import { parseSize } from '../../types/sizes';
import type { TypedColumn } from '../../types/typedColumn';
import { extentOf } from './extent';

const HAS_CLOCK = /\d:\d\d|\dT\d/i;
const WEEK = /W\d\d$/;
const LAST_DAY = '9999-12-31';

interface Bound {
  readonly amount: Exact;
  readonly constant: string;
  /** A date without a time stands for whole days: one, a week or a month. They end just before this second. */
  readonly until?: number;
}

function numberEnd(text: string, column: Column, typed: TypedColumn): Bound | undefined {
  // A computed cell has a decimal point even among decimal commas, so a cell with exactly this text decides its value.
  const own = text.includes('.') ? typed.values.findIndex((_, at) => textAt(column, at) === text) : -1;
  const number = parseNumber(text, typed.assumed.decimal) ?? parseLoneNumber(text) ?? parseInfinity(text);
  const amount = (own < 0 ? undefined : typed.exact(own)) ?? (number && toExact(number));
  return amount && { amount, constant: amount.toString() };
}

function instantEnd({ seconds, fraction }: Instant, text: string): Bound {
  return { amount: new Exact(seconds).plus(fraction), constant: textConstant(text) };
}

function isoDay(seconds: number): string {
  return new Date(seconds * 1000).toISOString().slice(0, 10);
}

/** Where the day, the week (`2024-W10`) or the month (`2024-03`, `March 2024`) that starts at `seconds` ends. */
function endOfPeriod(text: string, seconds: number): number {
  if (WEEK.test(text)) return seconds + 7 * DAY_SECONDS;
  const isMonth = !/W\d/.test(text) && text.match(/\d+|\p{L}+/gu)?.length === 2;
  if (!isMonth) return seconds + DAY_SECONDS;
  const start = new Date(seconds * 1000);
  return start.setUTCMonth(start.getUTCMonth() + 1) / 1000;
}

/** A whole day is written year first, so that the step means the same in a recipe that runs on other data. */
function dateEnd(text: string, { assumed }: TypedColumn): Bound | undefined {
  const read = (orders: readonly DateOrder[]): Instant[] =>
    orders.flatMap((order) => parseDate(text, { order, isLenient: false }) ?? []);
  const readings = read(assumed.dateOrder ? [assumed.dateOrder] : DATE_ORDERS);
  const instant = readings.at(0);
  if (!instant) return undefined;
  if (readings.some(({ seconds }) => seconds !== instant.seconds))
    throw new CollateError(`${quoted(text)} could have the day or the month first. Write the year first: 2024-03-15.`);
  const { seconds, fraction } = instant;
  if (!HAS_CLOCK.test(text)) return { ...instantEnd(instant, isoDay(seconds)), until: endOfPeriod(text, seconds) };
  const isMidnight = seconds % DAY_SECONDS === 0 && fraction === 0;
  return instantEnd(instant, isMidnight ? `${isoDay(seconds)}T00:00Z` : text);
}

function unitEnd(
  text: string,
  { assumed }: TypedColumn,
  parse: (text: string, decimal: DecimalMark) => Exact | undefined,
): Bound | undefined {
  const amount = parse(text, assumed.decimal ?? 'point') ?? parse(text, 'point');
  const spellings = [text, text.replaceAll('.', '').replaceAll(',', '.')];
  const withPoint = amount && spellings.find((spelling) => parse(spelling, 'point')?.equals(amount));
  return amount && withPoint !== undefined ? { amount, constant: textConstant(withPoint) } : undefined;
}

function readEnd(text: string, column: Column, typed: TypedColumn): Bound | undefined {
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

/**
 * The condition for a range with a whole day at either end. A bare date is midnight in UTC, so times with an offset
 * are compared by `days`, for which `2024-03-31T23:30-05:00` is still on the 31st.
 */
function daysCondition(field: string, from: Bound | undefined, to: Bound | undefined, column: Column): string {
  const hasOffsets = column.starts.some((_, at) => offsetMinutesOf(textAt(column, at)) !== 0);
  const lower = ({ constant, until }: Bound): string =>
    hasOffsets && until !== undefined ? `days(${constant}, ${field}) >= 0` : `${field} >= ${constant}`;
  const upper = ({ constant, until }: Bound): string => {
    if (until === undefined) return `${field} <= ${constant}`;
    const lastDay = isoDay(until - DAY_SECONDS);
    // 9999-12-31 often stands for "never", and the day after it cannot be written as a date.
    if (hasOffsets || lastDay === LAST_DAY) return `days(${field}, ${textConstant(lastDay)}) >= 0`;
    return `${field} < ${textConstant(isoDay(until))}`;
  };
  return [from && lower(from), to && upper(to)].filter(Boolean).join(' && ');
}

function isPast({ amount }: Bound, to: Bound): boolean {
  return to.until === undefined ? amount.greaterThan(to.amount) : amount.greaterThanOrEqualTo(to.until);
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
  if (from && to && isPast(from, to))
    throw new CollateError(
      `The range is empty, because ${quoted(range.from ?? '')} is past ${quoted(range.to ?? '')}.`,
    );
  if ((from?.until ?? to?.until) !== undefined) return daysCondition(field, from, to, column);
  if (!from || !to) return from ? `${field} >= ${from.constant}` : to && `${field} <= ${to.constant}`;
  return `${from.constant} <= ${field} <= ${to.constant}`;
}
