import { CollateError } from '../../errors';
import { formatPath, namedField } from '../../keys/path';
import { named } from '../../model/construct';
import { fieldOf, findName, type Field } from '../../model/field';
import type { List } from '../../model/list';
import { Kind, type Value } from '../../model/value';
import { plural, quoted } from '../../text/phrases';
import { defineOperation, did } from '../definition';
import { isFieldName } from '../options/keys';
import { isRecord, option, required } from '../options/option';
import { itemError } from '../records';
import { alreadyThere, areOwnMembers, reshape } from '../reshaping';

type Renames = ReadonlyMap<string, string>;

const names = option<Renames>(
  {
    help: [
      'The new name of each field.',
      'A field is given by its name, its path or its column number, as in `{"qty": "count", "user.n": "name"}`.',
    ],
    schema: { type: 'object', additionalProperties: { type: 'string' }, minProperties: 1 },
    accepts: 'an object that gives each field a new name that is not blank',
    input: { kind: 'renames' },
    mentions: (renames) => [...renames.keys()].map((old) => ({ field: namedField(old) })),
  },
  (raw) => {
    const pairs = isRecord(raw) ? Object.entries(raw) : [];
    const isValid = (pair: [string, unknown]): pair is [string, string] => isFieldName(pair[1]);
    return pairs.length > 0 && pairs.every(isValid) ? new Map(pairs) : undefined;
  },
);

/** The keys of an option are always text, so digits are a column's number unless a column has them as its name. */
function fieldFor({ source: { fields } }: List, old: string): Field {
  if (!fields) return namedField(old);
  const column = fields.indexOf(findName(fields, old) ?? old);
  if (column < 0 && /^[1-9]\d*$/.test(old)) return Number(old);
  return column < 0 ? namedField(old) : { name: fields[column] };
}

/** A nested field stays where it is, so `user.name` as the new name of `user.n` means `name`. */
function lastStep(field: Field, name: string): string {
  const parents = typeof field === 'number' ? [] : (field.path ?? []).slice(0, -1);
  const prefix = `${formatPath(parents)}.`;
  return parents.length > 0 && name.startsWith(prefix) && name !== prefix ? name.slice(prefix.length) : name;
}

function withMembersRenamed(list: List, renames: Renames): List {
  const newName = ({ name = '' }: Value): string => renames.get(name) ?? name;
  const { source } = list;
  const selected = new Set(list.rows);
  const after = Array.from({ length: source.length }, (_, row) =>
    selected.has(row) ? newName(source.value(row)) : source.value(row).name,
  );
  const taken = [...renames.values()].find((name) => after.indexOf(name) !== after.lastIndexOf(name));
  if (taken !== undefined) throw alreadyThere(taken);
  return list.map((member) => named(newName(member), member));
}

export const rename = defineOperation({
  id: 'rename',
  title: 'Rename Fields…',
  family: 'shape',
  help: 'Gives fields new names, all at once, so two can swap. Nothing but the names is changed.',
  resultName: 'renamed',
  options: { names: required(names) },
  example: { format: 'csv', text: '"a",b\n1,2', options: { names: { a: 'id' } }, result: '"id",b\n1,2' },
  mayTakeOneRecord: () => true,
  summary: did('Renamed fields of'),
  run(list, options, context) {
    const pairs = Array.from(options.names, ([old, name]) => ({ old, field: fieldFor(list, old), name }));
    const fields = pairs.map(({ field }) => field);
    context.say(`Renamed ${plural(pairs.length, 'field')}`);
    if (areOwnMembers(list, fields)) return withMembersRenamed(list, options.names);
    if (list.length > 0 && list.value(0).isRow && list.value(0).kind === Kind.Array)
      throw new CollateError('The table has no header, so its columns have no names to change.');

    const columns = fields.map((field) => (typeof field === 'number' ? list.source.fields?.[field - 1] : field.name));
    const twice = columns.find((column, at) => columns.indexOf(column) < at);
    if (twice !== undefined) throw new CollateError(`The field ${quoted(twice)} is given two new names.`);
    return reshape(
      list,
      pairs.map(({ old, field, name }) => ({
        field,
        names: [name],
        keepsValue: true,
        replace(member, item) {
          if (member.name === undefined) throw itemError(item, `${quoted(old)} is an element, which has no name.`);
          return [named(fieldOf(item, { name: old }) ? name : lastStep(field, name), member)];
        },
      })),
    );
  },
});
