import { checkSettable } from '../keys/check';
import { fieldLabel } from '../keys/key';
import { typedLike, withField } from '../model/assign';
import type { Field } from '../model/field';
import type { List } from '../model/list';
import type { Notes } from '../model/notes';
import { FieldSpan, type RecordReader } from '../model/records';
import { childrenOf, NULL, type Value } from '../model/value';
import { quoted } from '../text/phrases';
import { headerOf, itemError } from './records';

/** A field to set. `valueAt` returns undefined for an item that is to stay as it is. */
export interface Assignment {
  readonly field: Field;
  /** Takes the item if the caller has it. Reading it again would double the work with each such step of a pipeline. */
  readonly valueAt: (position: number, item?: Value) => Value | undefined;
}

/** Finds a table's column, and names it as the header does. A name that the header lacks becomes a new column. */
function resolve(list: List, field: Field): Field {
  const name = headerOf(list, field) ?? (list.source.fields && typeof field !== 'number' ? field.name : undefined);
  return name === undefined ? field : { name };
}

/** Reads a table's rows with some cells set. `names` are its columns, the new ones too. */
function assignedRows(
  list: List,
  names: readonly string[],
  targets: readonly Field[],
  assignments: readonly Assignment[],
): RecordReader | undefined {
  const reader = list.records();
  const columns = targets.map((field) => (typeof field === 'number' ? -1 : names.indexOf(field.name)));
  if (!reader?.isRow || columns.includes(-1) || new Set(names).size < names.length) return undefined;
  const added = names.slice(reader.names.length).map(() => new FieldSpan());
  const fields = [...reader.fields, ...added];
  const read = (position: number): boolean => {
    if (!reader.read(position)) return false;
    for (const field of added) field.hold(NULL);
    for (let at = 0; at < columns.length; at++) {
      const value = assignments[at].valueAt(position);
      const field = fields[columns[at]];
      if (value) field.hold(typedLike(field, value));
    }
    return true;
  };
  return { names, fields, isRow: true, read };
}

/** The list with some fields set, and every other byte as it was. */
export function assign(list: List, assignments: readonly Assignment[], { note }: Notes): List {
  for (const { field } of assignments) checkSettable(list, field);
  const targets = assignments.map(({ field }) => resolve(list, field));
  const own = list.source.fields;
  const isNew = targets.map((field) => own !== undefined && typeof field !== 'number' && !own.includes(field.name));
  const added = targets.filter((_, at) => isNew[at]).map(fieldLabel);
  for (const name of added) note(`Added the column ${quoted(name)}`);

  const change = (item: Value, position: number): Value =>
    assignments.reduce((current, assignment, at) => {
      // A row that has all its cells gets an empty one in a new column, even if there is no value for it.
      const filler = isNew[at] && childrenOf(item).length >= (own?.length ?? 0) ? NULL : undefined;
      const value = assignment.valueAt(position, item) ?? filler;
      const changed = value ? withField(current, targets[at], value) : current;
      if (!changed) throw itemError(item, `this item cannot have ${quoted(fieldLabel(targets[at]))} as a field.`);
      return changed;
    }, item);
  const fields = own && [...own, ...added];
  // A later step of a pipeline may ask for one item many times in a row, and each time would run all the earlier steps.
  let last: { readonly position: number; readonly item: Value } | undefined;
  const changedAt = (position: number): Value => {
    if (last?.position !== position) last = { position, item: change(list.value(position), position) };
    return last.item;
  };
  const cells = assignments
    .map(({ valueAt }, at) => ({ valueAt, column: own?.indexOf(fieldLabel(targets[at])) ?? -1 }))
    .sort((a, b) => a.column - b.column);
  const areDistinctColumns = cells.every(({ column }, at) => column > (at === 0 ? -1 : cells[at - 1].column));
  const changes = areDistinctColumns ? { base: list, cells } : undefined;
  const records = (): RecordReader | undefined => fields && assignedRows(list, fields, targets, assignments);
  return list.derive(list.length, changedAt, { fields }).withRecords(records, changes);
}
