// The cells of one row of a grid, with what has changed in them.
import type { FieldChange } from '../../model/comparison';
import { SCALAR_COLUMN } from '../../model/fieldNames';
import { childrenOf, isContainer, Kind, type Value } from '../../model/value';
import { cellText } from './cellText';
import { valuesOf, type ShownField } from './fields';
import type { TableCell } from './types';

/** A table cannot tell null from an empty cell, so in its rows null is shown as nothing. */
export function plainCell(value: Value | undefined, { isRow }: Value): TableCell {
  if (!value || (value.kind === Kind.Null && isRow)) return { text: '', isMissing: true };
  const text = cellText(value);
  return value.kind <= Kind.Null || text === '' ? { text, isMissing: true } : { text };
}

function changedCell(value: Value | undefined, before: Value | undefined, item: Value): TableCell {
  const cell = plainCell(value, item);
  if (!before) return { ...cell, change: 'added' };
  return { ...cell, change: value ? 'changed' : 'removed', before: plainCell(before, item).text };
}

export function plainCells(item: Value, fields: readonly ShownField[]): TableCell[] {
  return valuesOf(item, fields).map((value) => plainCell(value, item));
}

/** The cells of an item that two lists share. A cell that differs shows the second list's value. */
export function comparedCells(
  item: Value,
  fields: readonly ShownField[],
  changes: readonly FieldChange[],
): TableCell[] {
  const byName = new Map(changes.map((change) => [change.field, change]));
  return valuesOf(item, fields).map((value, column) => {
    const { kind, name } = fields[column];
    const change = kind === 'name' ? undefined : byName.get(kind === 'whole' ? SCALAR_COLUMN : name);
    return change ? changedCell(change.second, change.first, item) : plainCell(value, item);
  });
}

/** Whether a value is what it was. Texts are compared whole, because a cell may show only their beginning. */
function isUnchanged(value: Value, before: Value, item: Value): boolean {
  if (value === before || (value.span && value.span === before.span)) return true;
  if (isContainer(value) || isContainer(before) || value.kind === Kind.Null || before.kind === Kind.Null)
    return !value.edit && plainCell(value, item).text === plainCell(before, item).text;
  return value.text === before.text;
}

/** The cells of an item that steps may have changed. Those that differ from the source's item are marked. */
export function editedCells(item: Value, fields: readonly ShownField[]): TableCell[] {
  const { edit, item: origin } = item;
  const original = origin?.collection.value(origin.row);
  return valuesOf(item, fields).map((value, column) => {
    const cell = plainCell(value, item);
    if (!value) return cell;
    if (fields[column].kind === 'whole') {
      // A part that was taken out of a record is not a change of that record.
      const isChanged =
        original &&
        isContainer(original) === isContainer(value) &&
        !value.isOneCell &&
        !isUnchanged(value, original, item);
      return isChanged ? changedCell(value, original, item) : cell;
    }
    const child = edit ? childrenOf(item).indexOf(value) : -1;
    if (!edit || child < 0) return cell;
    const before = edit.rows[child] < 0 ? undefined : childrenOf(edit.original)[edit.rows[child]];
    return (before ? isUnchanged(value, before, item) : cell.text === '') ? cell : changedCell(value, before, item);
  });
}
