import { CollateError } from '../../errors';
import { quoted } from '../../text/phrases';
import { dependsOnOrder, monthNames, parseDate, DATE_ORDERS, type DateOrder } from '../../types/dates';
import { DEFAULT_LOCALE } from '../orders/order';

const PLAIN_DAY = /^\d{4}-\d\d-\d\d$/;

let months: ReadonlyMap<string, number> | undefined;

/** Milliseconds since 1970, as in JavaScript, with the day first and with the month first. NaN where that is no date. */
function readings(text: string, isLenient: boolean): number[] {
  months ??= monthNames(DEFAULT_LOCALE);
  const rules = { months, isLenient };
  const read = (order: DateOrder): number => {
    const instant = parseDate(text, { ...rules, order });
    return instant ? instant.seconds * 1000 + instant.fraction * 1000 : NaN;
  };
  return dependsOnOrder(text) ? DATE_ORDERS.map(read) : Array<number>(2).fill(read('dmy'));
}

/** The one reading of a date; NaN if it has none. */
function settled(text: string, [dayFirst, monthFirst]: readonly number[]): number {
  if (Number.isNaN(dayFirst)) return monthFirst;
  if (Number.isNaN(monthFirst) || dayFirst === monthFirst) return dayFirst;
  throw new CollateError(
    `${quoted(text)} could have the day or the month first. Give the dateOrder: date(…, "dmy") or date(…, "mdy").`,
  );
}

/** What the function `date` gives. */
export function millisecondsOf(text: string, order: string | undefined): number {
  const both = readings(text, true);
  if (order === undefined) return settled(text, both);
  const at = DATE_ORDERS.findIndex((one) => one === order);
  if (at < 0) throw new CollateError(`The second argument of date must be "dmy" or "mdy", not ${quoted(order)}.`);
  return both[at];
}

/** The order in time of two texts, if both are dates with a four-digit year. An ambiguity is an error only if it matters. */
export function compareAsDates(a: string, b: string): number | undefined {
  if (a === b || !/\d{4}/.test(a) || !/\d{4}/.test(b) || (PLAIN_DAY.test(a) && PLAIN_DAY.test(b))) return undefined;
  const [left, right] = [readings(a, false), readings(b, false)];
  const [lefts, rights] = [left, right].map((times) => times.filter((time) => !Number.isNaN(time)));
  const signs = new Set(lefts.flatMap((one) => rights.map((other) => Math.sign(one - other))));
  if (signs.size === 0) return undefined;
  return signs.size === 1 ? [...signs][0] : settled(a, left) - settled(b, right);
}
