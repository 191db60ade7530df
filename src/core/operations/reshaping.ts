// What the operations share that rename, drop or divide fields.
import { CollateError, withPromptedReason } from '../errors';
import { checkField } from '../keys/check';
import { fieldLabel } from '../keys/key';
import { fieldOf, type Field } from '../model/field';
import { underItsColumn } from '../model/fieldNames';
import type { List } from '../model/list';
import { addressesOf, withReplacements } from '../model/reshape';
import { childrenOf, isContainer, type Value } from '../model/value';
import { quoted } from '../text/phrases';
import { headerOf, itemError } from './records';

/** What becomes of one field. */
export interface FieldReplacement {
  readonly field: Field;
  /** The names of the fields that take its place. */
  readonly names: readonly string[];
  /** Only the name changes. */
  readonly keepsValue?: boolean;
  /** Makes the new fields of one item from its old one. */
  readonly replace: (old: Value, item: Value) => readonly Value[];
}

export function alreadyThere(name: string): CollateError {
  return new CollateError(`There is already a field ${quoted(name)}.`);
}

/** Whether the fields are the members of the list's own object, because no item has them as fields. */
export function areOwnMembers(list: List, fields: readonly Field[]): boolean {
  if (!list.isNamed) return false;
  const members = list.values();
  return fields.every(
    (field) =>
      typeof field !== 'number' &&
      members.some(({ name }) => name === field.name) &&
      !members.some((member) => fieldOf(member, field)),
  );
}

/** A table's columns after the changes, and the column of the source that each of them continues. */
function columnsAfter(
  list: List,
  changes: readonly FieldReplacement[],
): { fields?: readonly string[]; sourceColumns: ReadonlyMap<string, string> } {
  const { fields: before, sourceColumns: earlier } = list.source;
  const sourceColumns = new Map<string, string>();
  if (!before) return { sourceColumns };
  const namesFor = new Map(changes.map(({ field, names }) => [headerOf(list, field), names]));
  const fields = new Set<string>();
  for (const column of before) {
    const names = namesFor.get(column) ?? [column];
    if (names.length > 0) sourceColumns.set(names[0], earlier?.get(column) ?? column);
    for (const name of names) {
      if (fields.has(name)) throw alreadyThere(name);
      fields.add(name);
    }
  }
  if (fields.size === 0) throw new CollateError('A table must keep at least one column.');
  return { fields: [...fields], sourceColumns };
}

/** The list with some fields replaced where they stand, all at once, and every other byte as it was. */
export function reshape(list: List, changes: readonly FieldReplacement[]): List {
  for (const { field } of changes) {
    checkField(list, field);
    if (list.source.fields && list.length === 0 && headerOf(list, field) === undefined)
      throw new CollateError(`The table has no column ${quoted(fieldLabel(field))}.`);
  }
  const targets = changes.map(({ field }): Field => {
    const name = headerOf(list, field);
    return name === undefined ? field : { name };
  });
  const change = (value: Value): Value => {
    const item = underItsColumn(list, value);
    if (!isContainer(item) && targets.some((field) => fieldOf(item, field))) {
      const cause = 'this item is not a record, so its fields cannot be changed.';
      if (!item.item?.collection.isPlainText) throw itemError(item, cause);
      throw withPromptedReason(
        itemError(item, `${cause} If the text is a table, set the option header.`),
        `${cause} If the text is a table, say in Run with Options that it has a header.`,
      );
    }
    const replacements = changes.flatMap(({ replace }, at) =>
      addressesOf(item, targets[at]).map((address) => ({ address, replace: (old: Value) => replace(old, item) })),
    );
    const changed = withReplacements(item, replacements, (name) => {
      throw itemError(item, `this item already has a field ${quoted(name)}.`);
    });
    if (item.isRow && !list.source.fields && childrenOf(changed).length === 0)
      throw itemError(item, 'this row would have no cell left.');
    return changed;
  };
  const { fields: names, sourceColumns } = columnsAfter(list, changes);
  return list.map(change, { ...(names && { fields: names }), sourceColumns }).withRecords(() => {
    const reader = changes.every(({ keepsValue, names: { length } }) => keepsValue || length === 0) && list.records();
    const columns = changes.map(({ field }) => headerOf(list, field));
    if (!reader || !reader.isRow || !names || columns.includes(undefined)) return undefined;
    const dropped = columns.filter((_, at) => changes[at].names.length === 0);
    return { ...reader, names, fields: reader.fields.filter((_, at) => !dropped.includes(reader.names[at])) };
  });
}
