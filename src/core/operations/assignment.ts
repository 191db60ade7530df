import { fieldLabel } from '../keys/key';
import { withField } from '../model/assign';
import { findName, type Field } from '../model/field';
import type { List } from '../model/list';
import type { Notes } from '../model/notes';
import { childrenOf, NULL, type Value } from '../model/value';
import { quoted } from '../text/phrases';
import { itemError } from './itemError';

/** A field to set. `valueAt` gives nothing for an item that is to stay as it is. */
export interface Assignment {
  readonly field: Field;
  valueAt(position: number, item: Value): Value | undefined;
}

/** A table's column by the name in its header. A name that is not there will be a new column. */
function resolve({ source: { fields } }: List, field: Field): Field {
  if (!fields) return field;
  const name = typeof field === 'number' ? fields.at(field - 1) : (findName(fields, field.name) ?? field.name);
  return name === undefined ? field : { name };
}

/** The list with some fields set, and every other byte as it was. */
export function assign(list: List, assignments: readonly Assignment[], { note }: Notes): List {
  const targets = assignments.map(({ field }) => resolve(list, field));
  const own = list.source.fields;
  const isNew = targets.map((field) => own !== undefined && typeof field !== 'number' && !own.includes(field.name));
  const added = targets.filter((_, at) => isNew[at]).map(fieldLabel);
  for (const name of added) note(`Added the column ${quoted(name)}`);

  const change = (item: Value, position: number): Value =>
    assignments.reduce((current, assignment, at) => {
      // A full row gets a cell in a new column even if it has no value for it.
      const filler = isNew[at] && childrenOf(item).length >= (own?.length ?? 0) ? NULL : undefined;
      const value = assignment.valueAt(position, item) ?? filler;
      const changed = value ? withField(current, targets[at], value) : current;
      if (!changed) throw itemError(item, `this item cannot have ${quoted(fieldLabel(targets[at]))} as a field.`);
      return changed;
    }, item);
  const columns = targets
    .map((field, at) => ({ at, column: own?.indexOf(fieldLabel(field)) ?? -1 }))
    .sort((a, b) => a.column - b.column);
  const isPatch = columns.every(({ column }, at) => column > (at === 0 ? -1 : columns[at - 1].column));
  const patch = (item: Value, position: number): Value => {
    const { kind, span, isRow } = item;
    if (!span || !isRow) return change(item, position);
    const cells = [];
    for (const { at, column } of columns) {
      const value = assignments[at].valueAt(position, item);
      if (value) cells.push({ column, value });
    }
    const decode = (): readonly Value[] => childrenOf(change(item, position));
    return cells.length === 0 ? item : { kind, text: '', isRow, item: item.item, patch: { span, cells, decode } };
  };
  return list.map(isPatch ? patch : change, {
    ...list.source,
    isNamed: list.isNamed,
    fields: own && [...own, ...added],
  });
}
