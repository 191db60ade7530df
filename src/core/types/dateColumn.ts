import { samplePositions } from '../algorithms/indexes';
import { textAt, type Column } from '../model/column';
import {
  DATE_ORDERS,
  dependsOnOrder,
  hasIsoDayShape,
  hasShortYear,
  parseDate,
  parseIsoDay,
  parseTime,
  parseWeekday,
  type DateOrder,
  type DateRules,
  type Instant,
} from './dates';
import { Exact } from './exact';
import { rememberedForColumns } from './remembered';
import { readCells, type Assumptions, type ReadingAttempt, type TypedColumn } from './typedColumn';

/**
 * Examples from a column: a date that must have the day first, one that must have the month first, and one that could
 * be either.
 */
type Evidence = Partial<Record<DateOrder | 'both', string>>;

function rulesFor({ locale, isGuess }: ReadingAttempt, order: DateOrder): DateRules {
  return { order, locale, isLenient: !isGuess };
}

function gatherEvidence(column: Column, attempt: ReadingAttempt): Evidence {
  const [dmy, mdy] = DATE_ORDERS.map((order) => rulesFor(attempt, order));
  const evidence: Evidence = {};
  for (let position = 0; position < column.length; position++) {
    if (hasIsoDayShape(column.text, column.starts[position], column.ends[position])) continue;
    const text = textAt(column, position);
    if (!dependsOnOrder(text)) continue;
    const [dayFirst, monthFirst] = [parseDate(text, dmy), parseDate(text, mdy)];
    if (dayFirst && monthFirst) {
      if (dayFirst.seconds !== monthFirst.seconds) evidence.both ??= text;
    } else if (dayFirst ?? monthFirst) evidence[dayFirst ? 'dmy' : 'mdy'] ??= text;
  }
  return evidence;
}

const remembered = rememberedForColumns<Evidence>();

function evidenceOfWhole(column: Column, attempt: ReadingAttempt): Evidence {
  return remembered(column, [attempt.locale, attempt.isGuess].join(), () => gatherEvidence(column, attempt));
}

/** Whether a column's dates have the day or the month first, whatever else the column holds. */
export function settleDateOrder(column: Column, attempt: ReadingAttempt): Assumptions {
  if (attempt.dateOrder) return { dateOrder: attempt.dateOrder };
  const own = gatherEvidence(column, attempt);
  if (own.dmy !== undefined && own.mdy !== undefined) return { conflictingDates: { dmy: own.dmy, mdy: own.mdy } };
  const isOpen = own.both !== undefined && own.dmy === undefined && own.mdy === undefined;
  const evidence = isOpen && attempt.wholeColumn ? evidenceOfWhole(attempt.wholeColumn(), attempt) : own;
  const shown = DATE_ORDERS.filter((order) => evidence[order] !== undefined);
  return shown.length === 1 ? { dateOrder: shown[0], isDateOrderInferred: true } : { ambiguousDate: own.both };
}

function readInstants(
  column: Column,
  parse: (position: number) => Instant | undefined,
  toleratesMisfit: (position: number) => boolean,
): Omit<TypedColumn, 'type' | 'assumed'> | undefined {
  const fractions = new Float64Array(column.length);
  const read = (position: number): number => {
    const instant = parse(position);
    fractions[position] = instant?.fraction ?? 0;
    return instant?.seconds ?? NaN;
  };
  const cells = readCells(column, read, toleratesMisfit);
  if (!cells) return undefined;
  const { values } = cells;
  const exact: TypedColumn['exact'] = (position) =>
    Number.isNaN(values[position]) ? undefined : new Exact(values[position]).plus(fractions[position]);
  return { ...cells, fractions, exact };
}

/** Whether a text is a date with the day first or with the month first. */
export function isDate(text: string, attempt: ReadingAttempt): boolean {
  return DATE_ORDERS.some((order) => parseDate(text, rulesFor(attempt, order)));
}

/** Whether most of the column is weekdays. One cell cannot tell: in Spanish, `mar` is both a month and a weekday. */
function holdsWeekdays(column: Column, attempt: ReadingAttempt): boolean {
  const texts = samplePositions(column.length, 50).map((position) => textAt(column, position));
  const weekdays = texts.filter((text) => parseWeekday(text, attempt.locale));
  const days = texts.filter((text) => !weekdays.includes(text) && isDate(text, attempt));
  return weekdays.length > days.length;
}

export function readDates(column: Column, attempt: ReadingAttempt): TypedColumn | undefined {
  const { isGuess, locale, assumedDateOrder = 'dmy' } = attempt;
  if (!isGuess && holdsWeekdays(column, attempt)) {
    const weekdays = readInstants(
      column,
      (position) => parseWeekday(textAt(column, position), locale),
      () => true,
    );
    return weekdays && { ...weekdays, type: 'date', assumed: {} };
  }
  const settled = settleDateOrder(column, attempt);
  const rules = rulesFor(attempt, settled.dateOrder ?? assumedDateOrder);
  // A date with day and month the other way round is a misfit, but the column is still one of dates.
  const dates = readInstants(
    column,
    (position) => {
      const seconds = parseIsoDay(column.text, column.starts[position], column.ends[position]);
      return Number.isNaN(seconds) ? parseDate(textAt(column, position), rules) : { seconds, fraction: 0 };
    },
    (position) => !isGuess || isDate(textAt(column, position), attempt),
  );
  if (!dates) return undefined;
  const shortYearAt = samplePositions(column.length, 50).find(
    (position) => !Number.isNaN(dates.values[position]) && hasShortYear(textAt(column, position)),
  );
  return { ...dates, type: 'date', assumed: { ...settled, shortYearAt } };
}

export function readTimes(column: Column, { isGuess }: ReadingAttempt): TypedColumn | undefined {
  const times = readInstants(
    column,
    (position) => parseTime(textAt(column, position)),
    () => !isGuess,
  );
  return times && { ...times, type: 'time', assumed: {} };
}
