// Finds the columns of a grid, and reads an item's value in each.
import { fieldOf, looseName, type Field } from '../../model/field';
import { SCALAR_COLUMN } from '../../model/fieldNames';
import type { List } from '../../model/list';
import { stringValue } from '../../model/construct';
import { columnName } from '../../model/names';
import { childrenOf, isContainer, Kind, type Value } from '../../model/value';

/** What a column shows of each item. */
export type ShownField = { readonly name: string } &
  /** The name of an object's member. */
  (
    | { readonly kind: 'name' }
    /** An item that has no fields. `isAmongRecords` is set if other items have some. */
    | { readonly kind: 'whole'; readonly isAmongRecords: boolean }
    /** `number` is set for a table's column whose name is ambiguous. It counts from 1. */
    | { readonly kind: 'member'; readonly number?: number }
    | { readonly kind: 'element'; readonly number: number }
    /** A nested field that a step names. */
    | { readonly kind: 'path'; readonly field: Field }
  );

/** An array with more elements is shown as one value, unless it is the row of a table. */
const MAX_ELEMENTS = 1000;

export function isRecordLike(item: Value): boolean {
  return isContainer(item) && !item.isOneCell;
}

function hasMembers(item: Value): boolean {
  return item.kind === Kind.Object && !item.isOneCell;
}

function memberField(name: string, lists: readonly List[]): ShownField {
  const isRepeated = (list: List): boolean =>
    list.source.repeatedFields?.some((repeated) => looseName(repeated) === looseName(name)) ?? false;
  const column = lists.find(isRepeated)?.source.fields?.indexOf(name) ?? -1;
  return { kind: 'member', name, number: column < 0 ? undefined : column + 1 };
}

/** The fields of the items, in order of first appearance. `sample` holds some items of all the lists. */
export function findShownFields(lists: readonly List[], sample: readonly Value[]): ShownField[] {
  const declared = lists.flatMap(({ source }) => source.fields ?? []);
  const nameField: ShownField[] = lists.some(({ isNamed }) => isNamed) ? [{ kind: 'name', name: 'name' }] : [];
  // The members of an object are often of all kinds, as in a file of settings. Then each is shown as one value.
  const hasFields = nameField.length > 0 ? sample.every(hasMembers) : sample.some(isRecordLike);
  if (sample.length > 0 && !hasFields)
    return [
      ...nameField,
      { kind: 'whole', name: new Set(declared).size === 1 ? declared[0] : SCALAR_COLUMN, isAmongRecords: false },
    ];

  const names = new Set(declared);
  let width = 0;
  for (const item of sample) {
    if (hasMembers(item)) for (const { name } of childrenOf(item)) names.add(name ?? '');
    else if (isRecordLike(item)) width = Math.max(width, childrenOf(item).length);
  }
  // Some readers know the names of all their records, the rare ones too.
  for (const { shortcuts, rows } of lists) for (const name of shortcuts?.memberNames?.(rows) ?? []) names.add(name);
  const showsElements =
    sample.some((item) => item.isRow && !hasMembers(item)) || (names.size === 0 && width <= MAX_ELEMENTS);
  const fields = [
    ...Array.from(names, (name) => memberField(name, lists)),
    ...Array.from({ length: showsElements ? width : 0 }, (_, at): ShownField => ({
      kind: 'element',
      name: columnName(at),
      number: at + 1,
    })),
  ];
  const needsWhole = fields.length === 0 || (!(showsElements && width > 0) && !sample.every(hasMembers));
  const whole: ShownField = { kind: 'whole', name: SCALAR_COLUMN, isAmongRecords: fields.length > 0 };
  return [...nameField, ...fields, ...(needsWhole ? [whole] : [])];
}

/** The value of an item in each field. Among arrays, a plain value is a row of one column, as it is for a step. */
export function valuesOf(item: Value, fields: readonly ShownField[]): (Value | undefined)[] {
  const members = hasMembers(item) ? new Map(childrenOf(item).map((member) => [member.name ?? '', member])) : undefined;
  return fields.map((field) => {
    switch (field.kind) {
      case 'name':
        return item.name === undefined ? undefined : stringValue(item.name);
      case 'whole':
        return members && field.isAmongRecords ? undefined : item;
      case 'member':
        return members?.get(field.name);
      case 'element':
        return members ? undefined : (isRecordLike(item) ? childrenOf(item) : [item]).at(field.number - 1);
      case 'path':
        return fieldOf(item, field.field);
    }
  });
}

/** How a step names the field. It gives nothing for the name of a member and for a whole item. */
export function referenceTo(field: ShownField): string | number | undefined {
  if (field.kind === 'name' || field.kind === 'whole') return undefined;
  return field.kind === 'path' ? field.name : (field.number ?? field.name);
}
