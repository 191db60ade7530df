import { sortByDoubles } from '../../algorithms/radix';
import { comparePlainly } from '../../algorithms/select';
import { CollateError } from '../../errors';
import { textAt } from '../../model/column';
import { quoted } from '../../text/phrases';
import { dependsOnOrder, monthNames, parseDate, type DateRules, DATE_ORDERS, type DateOrder } from '../../types/dates';
import { DEFAULT_LOCALE, isBlank, type Order, type OrderInput } from './order';

/** The dates of a column, in seconds since 1970. */
export interface Dates {
  readonly seconds: Float64Array;
  readonly fractions: Float64Array;
  readonly misfits: readonly number[];
  readonly ambiguousDate?: string;
}

/** For each reading, a date that allows only that one; and a date that allows both, with different meanings. */
type Evidence = Partial<Record<DateOrder | 'both', string>>;

/** Nothing if a guess finds a key that is no date in either reading. */
function gatherEvidence(
  { column, positions, isGuess }: OrderInput,
  rules: Readonly<Record<DateOrder, DateRules>>,
): Evidence | undefined {
  const evidence: Evidence = {};
  for (const position of positions) {
    const text = textAt(column, position);
    if (!dependsOnOrder(text)) continue;
    const [dayFirst, monthFirst] = [parseDate(text, rules.dmy), parseDate(text, rules.mdy)];
    if (dayFirst && monthFirst) {
      if (dayFirst.seconds !== monthFirst.seconds) evidence.both ??= text;
    } else if (dayFirst ?? monthFirst) evidence[dayFirst ? 'dmy' : 'mdy'] ??= text;
    else if (isGuess) return undefined;
  }
  return evidence;
}

export function readDates(input: OrderInput): Dates | undefined {
  const { column, positions, options, isGuess } = input;
  // Most columns are turned down here, before any names of months are looked up.
  const sample = Array.from(positions.subarray(0, 20), (at) => textAt(column, at)).filter((text) => text.trim() !== '');
  if (isGuess && sample.some((text) => !/\d{4}/.test(text))) return undefined;
  const shared = { months: monthNames(options.locale ?? DEFAULT_LOCALE), isLenient: !isGuess };
  const rules = { dmy: { ...shared, order: 'dmy' }, mdy: { ...shared, order: 'mdy' } } as const;
  if (isGuess && sample.some((text) => !parseDate(text, rules.dmy) && !parseDate(text, rules.mdy))) return undefined;
  const evidence = gatherEvidence(input, rules);
  if (!evidence) return undefined;
  const shown = DATE_ORDERS.find((order) => evidence[order] !== undefined);
  const order = options.dateOrder ?? shown ?? input.assumedDateOrder;

  const seconds = new Float64Array(column.length).fill(NaN);
  const fractions = new Float64Array(column.length);
  const misfits: number[] = [];
  for (const position of positions) {
    const text = textAt(column, position);
    const instant = parseDate(text, rules[order]);
    if (instant) [seconds[position], fractions[position]] = [instant.seconds, instant.fraction];
    else if (isGuess && !dependsOnOrder(text) && !isBlank(column, position)) return undefined;
    else misfits.push(position);
  }
  if (isGuess && misfits.length === positions.length && !shown) return undefined;
  if (!options.dateOrder && evidence.dmy !== undefined && evidence.mdy !== undefined) {
    throw new CollateError(
      `${quoted(evidence.dmy)} has the day first but ${quoted(evidence.mdy)} has the month first. Set dateOrder to dmy or mdy.`,
      { option: 'dateOrder' },
    );
  }
  if (isGuess) input.note('Compared as dates');
  if (shown && !options.dateOrder) input.note(`Read dates with the ${shown === 'dmy' ? 'day' : 'month'} first`);
  return { seconds, fractions, misfits, ambiguousDate: (options.dateOrder ?? shown) ? undefined : evidence.both };
}

export function dateOrder(input: OrderInput): Order | undefined {
  const dates = readDates(input);
  if (!dates) return undefined;
  const { seconds, fractions, misfits, ambiguousDate } = dates;
  return {
    misfits,
    ambiguousDate,
    sort: (positions, isDescending) =>
      sortByDoubles(seconds, sortByDoubles(fractions, positions, isDescending), isDescending),
    compare: (a, b) => comparePlainly(seconds[a], seconds[b]) || fractions[a] - fractions[b],
  };
}

export function ambiguousDateError(date: string): CollateError {
  return new CollateError(
    `Dates such as ${quoted(date)} could have the day or the month first. Set dateOrder to dmy or mdy.`,
    { option: 'dateOrder' },
  );
}
