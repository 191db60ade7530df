// The notes that say how a column was read, and the errors for a column that only the user can disambiguate.
import { CollateError, resolvableBy } from '../errors';
import { textAt, type Column } from '../model/column';
import type { Notes } from '../model/notes';
import { plural, quoted } from '../text/phrases';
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

export function noteConventions(
  { decimal, ambiguousNumber, dateOrder, isDateOrderInferred, sizeRules }: Assumptions,
  { note }: Notes,
): void {
  const role = decimal === 'comma' ? 'the decimal mark, as it is in other items' : 'a thousands separator';
  if (ambiguousNumber !== undefined) {
    const reading = `Read the comma in ${quoted(ambiguousNumber)} as ${role}`;
    note(`${reading}; the option decimal changes that`, `${reading}; Run with Options can change that`);
  }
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
