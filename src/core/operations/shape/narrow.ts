import { keyReader } from '../../keys/extract';
import type { Key } from '../../keys/key';
import { inPlaceOf } from '../../model/assign';
import { altered, arrayOf, named, objectOf, rowOf } from '../../model/construct';
import { findName } from '../../model/field';
import type { List } from '../../model/list';
import type { Notes } from '../../model/notes';
import type { FieldSpan, RecordReader } from '../../model/records';
import { isContainer, Kind, NULL, type Value } from '../../model/value';
import type { StepContext } from '../definition';
import { hasNamedKey, nameFor, namesFor } from '../records';

/** Replaces each item by one of its keys, or by null if it lacks the key. A member of an object keeps its name. */
export function narrowed(list: List, key: Key, context: StepContext): List {
  const readKey = keyReader(list, key, context);
  const narrow = (item: Value, position: number): Value => {
    const value = readKey(item, position) ?? NULL;
    const isOneCell = !context.canNestLists && isContainer(value) && !value.isRow;
    return inPlaceOf(item, isOneCell ? altered(value, { isOneCell }) : value);
  };
  return list.map(narrow, { fields: list.source.fields && [nameFor(list, key)], sourceColumns: undefined });
}

/** Each item as a record of some of its keys. */
export function withOnly(list: List, wanted: readonly Key[], notes?: Notes): List {
  const readers = wanted.map((key) => keyReader(list, key, notes));
  const names = namesFor(list, wanted);
  const isNamedByUser = hasNamedKey(wanted);
  const narrow = (item: Value, position: number): Value => {
    const isNamed = isNamedByUser || item.kind === Kind.Object;
    const parts = readers.map((readKey, at) => named(isNamed ? names[at] : undefined, readKey(item, position) ?? NULL));
    return inPlaceOf(item, item.isRow ? rowOf(parts, { isNamed }) : (isNamed ? objectOf : arrayOf)(parts));
  };
  return list.map(narrow, { isNamed: list.isNamed, fields: list.source.fields && names }).withRecords(() => {
    const reader = list.records();
    const fields = wanted.flatMap((key) => (reader && fieldSpanOf(reader, key)) ?? []);
    // One span cannot stand for two fields, since a later step may change either.
    if (!reader || new Set(fields).size < wanted.length) return undefined;
    const read = (position: number): boolean =>
      reader.read(position) && fields.every(({ kind }) => kind !== Kind.Missing);
    return { names, fields, isRow: reader.isRow, read };
  });
}

function fieldSpanOf({ names, fields, isRow }: RecordReader, { field, expr, pattern }: Key): FieldSpan | undefined {
  if (field === undefined || expr || pattern) return undefined;
  if (typeof field === 'number') return isRow ? fields.at(field - 1) : undefined;
  return fields[names.indexOf(isRow ? (findName(names, field.name) ?? field.name) : field.name)];
}
