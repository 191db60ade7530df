import { CollateError } from '../../errors';
import { quoted } from '../../text/phrases';
import { DATE_ORDERS, dependsOnOrder, parseDate, type DateOrder, type DateRules } from '../../types/dates';
import type { Operand } from './operands';
import type { ItemContext } from './survey';

/**
 * A date in milliseconds since 1970, read once with the day first and once with the month first. The two numbers differ
 * only for an ambiguous date such as `01/02/2024`.
 */
export type DateReadings = readonly [dayFirst: number, monthFirst: number];

/** The order of day and month that the user named, or that the value's column shows. */
export function dateOrderOf({ column }: Operand, { survey }: ItemContext): DateOrder | undefined {
  return survey.options.dateOrder ?? column?.dateOrder();
}

function parseMilliseconds(text: string, rules: DateRules): number | undefined {
  const instant = parseDate(text, rules);
  return instant && instant.seconds * 1000 + instant.fraction * 1000;
}

/** Reads a date with the day first and with the month first. Returns undefined if the text is not a date. */
export function readingsOf(text: string, rules: Omit<DateRules, 'order'>): DateReadings | undefined {
  const { locale, isLenient } = rules;
  const dayFirst = parseMilliseconds(text, { order: 'dmy', locale, isLenient });
  const monthFirst = dependsOnOrder(text) ? parseMilliseconds(text, { order: 'mdy', locale, isLenient }) : dayFirst;
  if (dayFirst === undefined || monthFirst === undefined || dayFirst === monthFirst) {
    const only = dayFirst ?? monthFirst;
    return only === undefined ? undefined : [only, only];
  }
  return [dayFirst, monthFirst];
}

/** Keeps only the reading that `findOrder` names. That may read a whole column, so it is called only if they differ. */
export function inKnownOrder(
  readings: DateReadings | undefined,
  findOrder: () => DateOrder | undefined,
): DateReadings | undefined {
  if (!readings || readings[0] === readings[1]) return readings;
  const [dayFirst, monthFirst] = readings;
  const order = findOrder();
  return [order === 'mdy' ? monthFirst : dayFirst, order === 'dmy' ? dayFirst : monthFirst];
}

export function ambiguityError(text: string): CollateError {
  return new CollateError(
    `${quoted(text)} could have the day or the month first. Give the dateOrder: date(…, "dmy") or date(…, "mdy").`,
    {
      prompted: `${quoted(text)} could have the day or the month first. Say which in an expression: date(…, "dmy") or date(…, "mdy").`,
    },
  );
}

/** The result of the expression function `date`. Returns undefined if the value is not a date. */
export function millisecondsOf(value: Operand, order: string | undefined, context: ItemContext): number | undefined {
  const rules = { locale: context.survey.options.locale, isLenient: true };
  if (order !== undefined) {
    const named = DATE_ORDERS.find((one) => one === order);
    if (!named) throw new CollateError(`The second argument of date must be "dmy" or "mdy", not ${quoted(order)}.`);
    return parseMilliseconds(value.text, { ...rules, order: named });
  }
  const readings = inKnownOrder(readingsOf(value.text, rules), () => dateOrderOf(value, context));
  if (readings && readings[0] !== readings[1]) throw ambiguityError(value.text);
  return readings?.[0];
}

/**
 * Compares two dates that are assumed to have the day in the same place. It throws if day-first and month-first would
 * give the caller different answers.
 */
export function compareReadings(
  [a, b]: readonly [Operand, Operand],
  [left, right]: readonly [DateReadings, DateReadings],
  answer: (difference: number) => unknown,
): number {
  const dayFirst = left[0] - right[0];
  if (answer(dayFirst) === answer(left[1] - right[1])) return dayFirst;
  throw ambiguityError(left[0] === left[1] ? b.text : a.text);
}
