import { CollateError } from '../../errors';
import { keyReader } from '../../keys/extract';
import type { Key } from '../../keys/key';
import { inPlaceOf } from '../../model/assign';
import { arrayOf, named, objectOf, rowOf } from '../../model/construct';
import type { List } from '../../model/list';
import { distinctNames } from '../../model/names';
import { Kind, NULL, type Value } from '../../model/value';
import { defineOperation } from '../definition';
import { keys } from '../options/keys';
import { asked } from '../options/option';
import { nameFor } from '../records';
import { did } from '../summaries';
import { narrowed } from './narrow';

function withOnly(list: List, wanted: readonly Key[]): List {
  const readers = wanted.map((key) => keyReader(list, key));
  const names = distinctNames(wanted.map((key) => nameFor(list, key)));
  const narrow = (item: Value, position: number): Value => {
    const isNamed = item.kind === Kind.Object;
    const parts = readers.map((readKey, at) => named(isNamed ? names[at] : undefined, readKey(item, position) ?? NULL));
    return inPlaceOf(item, item.isRow ? rowOf(parts, isNamed) : (isNamed ? objectOf : arrayOf)(parts));
  };
  return list.map(narrow, { ...list.source, isNamed: list.isNamed, fields: list.source.fields && names });
}

export const pluck = defineOperation({
  id: 'pluck',
  title: 'Extract Fields or Columns (Pluck)…',
  family: 'shape',
  help: 'Gives one field of each item, or narrower records. A missing field is null.',
  resultName: 'fields',
  opensNewDocument: true,
  reshapes: true,
  options: {
    field: asked(keys('The field to take.', { needsKey: true }), (_, answers) => answers.fields === undefined),
    fields: keys('The fields of the narrower records, in their order.', { needsKey: true }),
  },
  example: { format: 'csv', text: 'a,b,c\n1,2,3', options: { fields: ['c', 'a'] }, result: 'c,a\n3,1' },
  summary: did('Narrowed'),
  run(list, { field, fields }) {
    const wanted = fields ?? field;
    if (!wanted || (field && fields)) throw new CollateError('Give pluck either field or fields.');
    return field?.length === 1 ? narrowed(list, field[0]) : withOnly(list, wanted);
  },
});
