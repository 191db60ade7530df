import { CollateError } from '../errors';
import { isAbsent, textAt, type Column } from '../model/column';
import type { List } from '../model/list';
import type { Notes } from '../model/notes';
import { plural, quoted } from '../text/phrases';
import {
  checkDatesAgree,
  noteAssumptions,
  noteMixedUnits,
  notePercentage,
  notePlaceholders,
  TYPE_NOUNS,
} from '../types/assumptions';
import { parseDuration } from '../types/durations';
import { toExact, type Exact } from '../types/exact';
import { inferColumn, readColumn } from '../types/infer';
import { isBareAboveOne, parseLoneNumber } from '../types/numbers';
import { parseSize } from '../types/sizes';
import type { ColumnOptions, TypedColumn } from '../types/typedColumn';
import { keyColumns, columnOptionsFor } from './extract';
import { withDefaults, type Key, type SortOptions } from './key';
import { suchAs } from './orders/order';

/** One key of every item, read as numbers, sizes, durations, dates or times. */
export interface Quantities {
  readonly column: Column;
  readonly typed: TypedColumn;
}

/** A column of text is read as numbers, so that a stray word is left out rather than stopping the work. */
function read(column: Column, { as }: SortOptions, options: ColumnOptions): TypedColumn {
  if (as === 'number' || as === 'date' || as === 'size' || as === 'duration') return readColumn(column, as, options);
  const typed = inferColumn(column, options);
  return typed.type === 'text' || typed.type === 'boolean' ? readColumn(column, 'number', options) : typed;
}

/** Adds notes on how a column was read, and on the cells that were left out. */
export function noteCells({ column, typed }: Quantities, notes: Notes): void {
  const { type, misfits, placeholders } = typed;
  checkDatesAgree(typed.assumed);
  noteAssumptions(column, typed, notes);
  notePlaceholders(column, placeholders, notes);
  if (misfits.length === 0) return;
  const what = misfits.length === 1 ? `is not a ${type}` : `are not ${TYPE_NOUNS[type]}`;
  notes.note(`Left out ${plural(misfits.length, 'value')} that ${what}${suchAs(column, misfits[0])}`);
}

/** As `noteCells`, for a column whose cells are all added up or compared with each other. */
export function noteReading(quantities: Quantities, notes: Notes): void {
  noteCells(quantities, notes);
  noteMixedUnits(quantities.column, quantities.typed, notes);
}

/** Reads a key as numbers, sizes, durations, dates or times. The key's own options win over `options`. */
export function readQuantities(list: List, key: Key, options: SortOptions, notes: Notes): Quantities {
  const fullKey = withDefaults(key, options);
  const [column] = keyColumns(list, [fullKey], notes);
  return { column, typed: read(column, key, columnOptionsFor(list, fullKey)) };
}

/** Throws unless it is clear what the sum of the values would mean. */
export function checkAddable({ column, typed: { type, values, assumed } }: Quantities): void {
  if (assumed.ambiguousUnit !== undefined) {
    throw new CollateError(
      `The m in ${quoted(assumed.ambiguousUnit)} could be minutes or millions. Give the key "as": "duration" or "size", or a pattern that takes just the number.`,
    );
  }
  const first = values.findIndex((value, position) => !Number.isNaN(value) && !isAbsent(column, position));
  if ((type !== 'date' && type !== 'time') || first < 0) return;
  const hint = type === 'time' ? ' If they are minutes and seconds, give the key "as": "duration".' : '';
  throw new CollateError(
    `There are no numbers here, but ${TYPE_NOUNS[type]} such as ${quoted(textAt(column, first))}.${hint}`,
  );
}

/** Reads a key as amounts that can be added up: numbers, bytes or seconds. */
export function readAmounts(list: List, key: Key, options: SortOptions, notes: Notes): Quantities {
  const amounts = readQuantities(list, key, options, notes);
  checkAddable(amounts);
  noteReading(amounts, notes);
  return amounts;
}

/**
 * Reads an amount that the user typed in the unit of a column: `2G` as bytes for sizes, `90m` as seconds for durations.
 */
export function amountBeside({ type, assumed }: TypedColumn, text: string, notes: Notes): Exact | undefined {
  const number = parseLoneNumber(text);
  if (number && assumed.percentage !== undefined && isBareAboveOne(text, number))
    notePercentage(assumed.percentage, text, notes);
  if (number) return toExact(number);
  if (type === 'duration') return parseDuration(text, { decimal: 'point', isLenient: true });
  return assumed.sizeRules && parseSize(text, { ...assumed.sizeRules, decimal: 'point' });
}
