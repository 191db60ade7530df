import { CollateError } from '../../errors';
import { FieldColumn } from '../../keys/expression/fieldColumn';
import { fieldReference } from '../../keys/expression/spelling';
import type { Column } from '../../model/column';
import { NO_NOTES } from '../../model/notes';
import type { ColumnOptions } from '../../types/typedColumn';
import type { RawStep } from '../run/request';
import { choicesOf, readingOfFilter } from './choices';
import { rangeCondition } from './rangeCondition';
import type { FilterChoice } from './types';
import { presenceCondition, valueCondition } from './valueCondition';

/**
 * The `filter` step that keeps exactly what the user chose of a column. `field` names the column as `by` would, and is
 * left out if the column holds the items' own values. A range never keeps missing values. A choice that is empty, too
 * long or not of the column's type is refused with a `CollateError`.
 */
export function filterStepFor(
  field: string | number | undefined,
  choice: FilterChoice,
  column: Column,
  options: ColumnOptions,
): RawStep {
  const read = new FieldColumn(() => column, readingOfFilter(options), NO_NOTES);
  const cells = { column, typed: read.typed() };
  const reference = fieldReference(field);
  if (!('values' in choice)) {
    const range = rangeCondition(reference, choice, cells);
    return { op: 'filter', where: range ?? presenceCondition(reference, cells) };
  }
  const { values, keepsMissing, keepsUnlisted = false } = choice;
  if (values.length === 0 && !keepsMissing && !keepsUnlisted) throw new CollateError('Tick at least one value.');
  const ticked = new Set(values);
  const listed = keepsUnlisted ? new Set(choicesOf(column, options).values.map(({ label }) => label)) : undefined;
  const value = (text: string): boolean => ticked.has(text) || (listed !== undefined && !listed.has(text));
  const keeps = { value, missing: keepsMissing, nested: keepsUnlisted };
  return { op: 'filter', where: valueCondition(reference, keeps, read) };
}
