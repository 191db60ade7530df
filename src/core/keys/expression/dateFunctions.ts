import { numberValue, stringValue } from '../../model/construct';
import { NULL, type Value } from '../../model/value';
import { DAY_MILLISECONDS, MINUTE_MILLISECONDS, offsetMinutesOf } from '../../types/dates';
import type { Builtin } from './builtin';
import { formatClock } from './datePattern';
import { ambiguityError, dateOrderOf, inKnownOrder, readingsOf } from './dates';
import { isBlank, NOT_A_NUMBER, textOf, type Operand } from './operands';
import type { ItemContext } from './survey';

/** Short dates that only the date functions accept: `2024`, `20240301`, `2024-060`, `1.3.24` and `Mar-24`. */
const TERSE_DATE = /^\s*(?:\d{4}|\d{8}|\d{4}-\d{3}|\d\d?\.\d\d?\.\d\d|\p{L}+-\d\d)(?:\s|$)/u;

/** A date as it is written: the UTC fields of `clock` hold the day and the time at its own offset. */
interface LocalDate {
  readonly clock: Date;
  readonly offsetMinutes: number;
}

/** Reads a date with the day first and with the month first, unless its column or that of a neighbour settles it. */
function localReadingsOf(value: Operand, all: readonly Operand[], context: ItemContext): LocalDate[] | undefined {
  const rules = { locale: context.survey.options.locale, isLenient: TERSE_DATE.test(value.text) };
  const readings = value.isMoment
    ? [Number(value.text), Number(value.text)]
    : inKnownOrder(readingsOf(value.text, rules), () =>
        [value, ...all].map((one) => dateOrderOf(one, context)).find((order) => order !== undefined),
      );
  const offsetMinutes = value.isMoment ? (value.offsetMinutes ?? 0) : offsetMinutesOf(value.text);
  const dates = readings?.map((milliseconds) => ({
    clock: new Date(Math.floor(milliseconds) + offsetMinutes * MINUTE_MILLISECONDS),
    offsetMinutes,
  }));
  return dates?.every(({ clock }) => !Number.isNaN(clock.getTime())) ? dates : undefined;
}

/** Applies `operate` to the operands as dates. An ambiguous date is an error only if it changes the result. */
function computeDates(
  operands: readonly Operand[],
  context: ItemContext,
  operate: (dates: LocalDate[]) => Value,
): Value {
  if (operands.some((operand) => operand.nonDate === undefined && isBlank(operand))) return NULL;
  const readings = operands.map((operand) => localReadingsOf(operand, operands, context));
  if (!readings.every((pair) => pair !== undefined)) return NOT_A_NUMBER;
  const result = operate(readings.map(([dayFirst]) => dayFirst));
  const ambiguous = readings.findIndex(([a, b]) => a.clock.getTime() !== b.clock.getTime());
  if (ambiguous < 0 || operate(readings.map(([, monthFirst]) => monthFirst)).text === result.text) return result;
  throw ambiguityError(operands[ambiguous].text);
}

function datePart(read: (clock: Date) => number): Builtin {
  return {
    arity: [1, 1],
    call: (args, context) => computeDates(args, context, ([{ clock }]) => numberValue(read(clock))),
  };
}

function formatDate([value, pattern]: readonly Operand[], context: ItemContext): Value {
  return computeDates([value], context, ([{ clock, offsetMinutes }]) =>
    stringValue(formatClock(clock, offsetMinutes, textOf(pattern))),
  );
}

function days(args: readonly Operand[], context: ItemContext): Value {
  const dayOf = ({ clock }: LocalDate): number => Math.floor(clock.getTime() / DAY_MILLISECONDS);
  return computeDates(args, context, ([from, to]) => numberValue(dayOf(to) - dayOf(from)));
}

export const DATE_FUNCTIONS = new Map<string, Builtin>([
  ['year', datePart((clock) => clock.getUTCFullYear())],
  ['month', datePart((clock) => clock.getUTCMonth() + 1)],
  ['day', datePart((clock) => clock.getUTCDate())],
  ['weekday', datePart((clock) => clock.getUTCDay() || 7)],
  ['formatDate', { arity: [2, 2], call: formatDate }],
  ['days', { arity: [2, 2], call: days }],
]);
