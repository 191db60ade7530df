import { textAt, type Column } from '../../model/column';
import { inferColumn } from '../../types/infer';
import type { ColumnOptions } from '../../types/typedColumn';
import { extentOf } from './extent';
import { commonestValues, countMissing, rolesOf } from './spellings';
import type { ColumnChoices } from './types';

const MOST_VALUES = 500;

/** A filter step takes no locale, date order or decimal mark, so what it is offered must not depend on them. */
export function readingOfFilter({ wholeColumn }: ColumnOptions): ColumnOptions {
  return { wholeColumn };
}

/** What a filter on a column can choose from. A label is the cell's whole text. Arrays and objects are not listed. */
export function choicesOf(column: Column, options: ColumnOptions): ColumnChoices {
  const typed = inferColumn(column, readingOfFilter(options));
  const roles = rolesOf(column, typed);
  const extent = extentOf(typed);
  return {
    ...commonestValues(column, roles, MOST_VALUES),
    missing: countMissing(roles),
    ...(extent && { range: { from: textAt(column, extent.least), to: textAt(column, extent.greatest) } }),
  };
}
