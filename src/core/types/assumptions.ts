// The notes that say how a column was read, and the errors for a column that only the user can disambiguate.
import { CollateError, resolvableBy } from '../errors';
import { textAt, type Column } from '../model/column';
import type { Notes } from '../model/notes';
import { plural, quoted } from '../text/phrases';
import { canonicalDecimal } from './decimal';
import { currencyOf, parseLoneNumber } from './numbers';
import type { Assumptions, ColumnType, TypedColumn } from './typedColumn';

/** What messages call the values of each type. */
export const TYPE_NOUNS: Readonly<Record<ColumnType, string>> = {
  number: 'numbers',
  date: 'dates',
  time: 'times of day',
  size: 'sizes',
  duration: 'durations',
  boolean: 'booleans',
  text: 'text',
};

export function notePlaceholders(column: Column, positions: readonly number[], { note }: Notes): void {
  if (positions.length === 0) return;
  const example = quoted(textAt(column, positions[0]).trim());
  note(`Took ${plural(positions.length, 'placeholder')} as missing, such as ${example}`);
}

/** Says how a number such as `1,234` was read, if the column has one that could be read in two ways. */
export function noteDecimalMark({ decimal, ambiguousNumber, isDecimalInferred }: Assumptions, { note }: Notes): void {
  if (ambiguousNumber === undefined) return;
  const mark = ambiguousNumber.includes(',') ? 'comma' : 'point';
  const role = mark === decimal ? 'the decimal mark' : 'a thousands separator';
  const reading = `Read the ${mark} in ${quoted(ambiguousNumber)} as ${role}${isDecimalInferred ? ', as it is in other items' : ''}`;
  note(`${reading}; the option decimal changes that`, `${reading}; Run with Options can change that`);
}

export function noteCurrencies(first: string, second: string, { note }: Notes): void {
  note(`Took amounts in several currencies as plain numbers, such as ${quoted(first)} and ${quoted(second)}`);
}

export function notePercentage(percentage: string, bareNumber: string, { note }: Notes): void {
  const fraction = parseLoneNumber(percentage);
  if (!fraction) return;
  note(
    `Read ${quoted(percentage)} as ${canonicalDecimal(fraction)}, beside the number ${bareNumber}; for a percentage, write ${quoted(`${bareNumber}%`)}`,
  );
}

export function mayMixUnits({ hasSeveralCurrencies = false, percentage }: Assumptions): boolean {
  return hasSeveralCurrencies || percentage !== undefined;
}

/**
 * Adds a note if the cells at some positions, which go into one sum or order, have different currencies, or mix `95%`
 * with `90`. Returns whether it did.
 */
export function noteMixedUnits(
  column: Column,
  { assumed, values }: TypedColumn,
  notes: Notes,
  positions?: Uint32Array,
): boolean {
  if (!mayMixUnits(assumed)) return false;
  const byCurrency = new Map<string, string>();
  let percentage: string | undefined;
  let bareNumber: string | undefined;
  for (const position of positions ?? values.keys()) {
    if (Number.isNaN(values[position])) continue;
    const text = textAt(column, position).trim();
    const currency = currencyOf(text);
    if (currency !== undefined) byCurrency.set(currency, byCurrency.get(currency) ?? text);
    else if (text.includes('%')) percentage ??= text;
    else if (Math.abs(values[position]) > 1) bareNumber ??= text;
  }
  const [first, second] = byCurrency.values();
  if (byCurrency.size > 1) noteCurrencies(first, second, notes);
  else if (percentage !== undefined && bareNumber !== undefined) notePercentage(percentage, bareNumber, notes);
  else return false;
  return true;
}

export function noteConventions(assumed: Assumptions, notes: Notes): void {
  const { dateOrder, isDateOrderInferred, sizeRules } = assumed;
  const { note } = notes;
  noteDecimalMark(assumed, notes);
  if (isDateOrderInferred) note(`Read dates with the ${dateOrder === 'dmy' ? 'day' : 'month'} first`);
  if (sizeRules) note(`Read sizes with K as ${sizeRules.kilo}${sizeRules.hasBillions ? ' and B as a billion' : ''}`);
}

export function noteAssumptions(column: Column, { assumed, values }: TypedColumn, notes: Notes): void {
  noteConventions(assumed, notes);
  const at = assumed.shortYearAt;
  if (at === undefined) return;
  const year = new Date(values[at] * 1000).getUTCFullYear();
  notes.note(`Read ${quoted(textAt(column, at))} as a date in ${year}; two-digit years run from 1969 to 2068`);
}

function dateOrderError(cause: string): CollateError {
  return resolvableBy('dateOrder', new CollateError(cause), 'Set dateOrder to dmy or mdy.');
}

export function ambiguousDateError(date: string): CollateError {
  return dateOrderError(`Dates such as ${quoted(date)} could have the day or the month first.`);
}

/** Throws if some dates must have the day first and others the month. */
export function checkDatesAgree({ conflictingDates: dates }: Assumptions): void {
  if (!dates) return;
  throw dateOrderError(`${quoted(dates.dmy)} has the day first but ${quoted(dates.mdy)} has the month first.`);
}
