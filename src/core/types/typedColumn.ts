import { isAbsent, textAt, type Column } from '../model/column';
import type { DateOrder } from './dates';
import type { Exact } from './exact';
import type { DecimalMark } from './numbers';
import type { SizeRules } from './sizes';
import { isBlank, isPlaceholder } from './words';

export type ValueType = 'number' | 'date' | 'time' | 'size' | 'duration' | 'boolean';
export type ColumnType = ValueType | 'text';

/** The user's options for reading a column, and where to look for the conventions that the user left open. */
export interface ColumnOptions {
  readonly locale?: string;
  readonly dateOrder?: DateOrder;
  readonly decimal?: DecimalMark;
  /** The name of the field, which may tell that its numbers are versions. */
  readonly fieldName?: string;
  /** How to read dates that stay ambiguous. Day first if left out. */
  readonly assumedDateOrder?: DateOrder;
  /** The column that these cells were picked from. It decides the date order and the decimal mark if they do not. */
  readonly wholeColumn?: () => Column;
}

/**
 * With `isGuess`, the type is being inferred: the reading is strict, and gives up at the first cell that does not fit.
 */
export interface ReadingAttempt extends ColumnOptions {
  readonly isGuess: boolean;
}

/** How the cells were read where their spelling leaves a choice. Each text here is an example cell, for messages. */
export interface Assumptions {
  readonly decimal?: DecimalMark;
  /** A number such as `1,234`, when the other cells do not show what its comma or point means. */
  readonly ambiguousNumber?: string;
  /** The decimal mark was inferred from items that a selection or an earlier step left out. */
  readonly isDecimalInferred?: boolean;
  /** A number such as `95%`, which is read as a fraction. */
  readonly percentage?: string;
  /** The amounts are read without their currencies, although these differ. */
  readonly hasSeveralCurrencies?: boolean;
  /** The order of day and month, if the user named it or the cells prove it. */
  readonly dateOrder?: DateOrder;
  readonly isDateOrderInferred?: boolean;
  /** A date that can be read in two ways, when nothing says which is meant. */
  readonly ambiguousDate?: string;
  /** A date that must have the day first, and one that must have the month first. */
  readonly conflictingDates?: Readonly<Record<DateOrder, string>>;
  /** The position of a date whose year has two digits. */
  readonly shortYearAt?: number;
  readonly sizeRules?: SizeRules;
  /** A duration in a column whose only unit is `m`, which could as well be metres or megabytes. */
  readonly ambiguousUnit?: string;
}

export interface ParsedCells {
  /**
   * By position: a number, bytes, the seconds of a duration, seconds since 1970 or since midnight, or 0 and 1 for false
   * and true. NaN where the cell is missing or a misfit. A column of text has none.
   */
  readonly values: Float64Array;
  /** The positions of cells that are absent, blank or placeholders. */
  readonly missing: readonly number[];
  readonly placeholders: readonly number[];
  /** The positions of cells that hold something of another type. */
  readonly misfits: readonly number[];
}

export interface TypedColumn extends ParsedCells {
  readonly type: ColumnType;
  /** For dates and times, the part of a second, kept apart so that nanoseconds still count. */
  readonly fractions?: Float64Array;
  /** Whether two different numbers may share a double in `values`. */
  readonly isRounded?: boolean;
  readonly assumed: Assumptions;
  /** A value with all of its digits, in the unit of `values`. */
  exact(position: number): Exact | undefined;
}

/**
 * Divides a column's cells into values, missing cells and misfits. `read` returns NaN for a cell that it cannot read.
 * `values` is the array to fill.
 */
export function readCells(
  column: Column,
  read: (position: number) => number,
  toleratesMisfit: (position: number) => boolean,
  values: Float64Array = new Float64Array(column.length),
): ParsedCells | undefined {
  const missing: number[] = [];
  const placeholders: number[] = [];
  const misfits: number[] = [];
  for (let position = 0; position < column.length; position++) {
    const value = isAbsent(column, position) ? NaN : read(position);
    values[position] = value;
    if (!Number.isNaN(value)) continue;
    if (isAbsent(column, position) || isBlank(column, position)) {
      missing.push(position);
    } else if (isPlaceholder(textAt(column, position))) {
      missing.push(position);
      placeholders.push(position);
    } else if (toleratesMisfit(position)) misfits.push(position);
    else return undefined;
  }
  return { values, missing, placeholders, misfits };
}
