import { countBelow } from '../../algorithms/indexes';
import { CollateError, resolvableBy } from '../../errors';
import { keyOf, keyReader } from '../../keys/extract';
import { isWholeItem, type Key } from '../../keys/key';
import { checkResultSize, MAX_BUILT_CELLS } from '../../limits';
import { record, stringValue } from '../../model/construct';
import { headerCell, underItsColumn } from '../../model/fieldNames';
import { List } from '../../model/list';
import { columnName } from '../../model/names';
import { effectiveChildrenOf } from '../../model/members';
import { isContainer, isSpreadMember, NULL, type Value } from '../../model/value';
import { plural, quoted } from '../../text/phrases';
import { defineOperation } from '../definition';
import { flag } from '../options/basic';
import { readList } from '../options/input';
import { areNewNames, keys } from '../options/keys';
import { asked, option, withDefault } from '../options/option';
import { isEmpty, itemError, nameFor, namesFor, tracedTo } from '../records';

const into = withDefault(
  option<readonly string[]>(
    {
      help: 'What to call the two new fields.',
      schema: { type: 'array', items: { type: 'string' }, minItems: 2, maxItems: 2 },
      accepts: 'two different names',
      input: { kind: 'text', read: readList, example: 'month, amount' },
    },
    (raw) => (areNewNames(raw) && raw.length === 2 ? raw : undefined),
  ),
  ['name', 'value'],
);

/** The name of an object's member is always kept, because nothing else would tell which member a row came from. */
function keptKeys({ isNamed }: List, keep: readonly Key[]): readonly Key[] {
  if (!isNamed) return keep;
  return (keep.some(isWholeItem) ? keep : [{}, ...keep]).map((key) =>
    isWholeItem(key) ? { ...key, name: key.name ?? 'key' } : key,
  );
}

/** One item, divided into the values that each of its rows repeats and the fields that become a row each. */
interface UnpivotedItem {
  readonly position: number;
  readonly kept: readonly Value[];
  readonly others: readonly { readonly name: Value; readonly value: Value }[];
}

export const unpivot = defineOperation({
  id: 'unpivot',
  title: 'Unpivot: Columns to Rows…',
  family: 'shape',
  help: "Gives a record for each field that is not kept: the kept fields, then that field's `name` and `value`. The members of an object also keep their name, as `key`.",
  resultName: 'unpivoted',
  opensNewDocument: true,
  reshapes: true,
  options: {
    keep: asked(
      keys(['The fields to repeat in each row.', 'None if left out.'], { noKeyLabel: () => 'Keep no field' }),
    ),
    into,
    skipEmpty: flag('Give no record for a field that is empty or null.'),
  },
  mayExplode: () => true,
  example: {
    format: 'csv',
    text: 'k,jan,feb\na,1,3',
    options: { keep: ['k'] },
    result: 'k,name,value\na,jan,1\na,feb,3',
  },
  summary: ({ before, after, noun }) => `Unpivoted ${plural(before, noun)} into ${plural(after, 'row')}`,
  run(list, options, context) {
    const keep = keptKeys(list, options.keep ?? []);
    const readers = keep.map((key) => keyReader(list, key, context));
    const taken = keep.map((key) => nameFor(list, key)).find((name) => options.into.includes(name));
    if (taken !== undefined) {
      const cause = new CollateError(`There is already a field ${quoted(taken)}.`);
      throw resolvableBy('into', cause, 'Give the two new fields other names with the option into.');
    }
    const fields = [...namesFor(list, keep, options.into), ...options.into];

    const divide = (position: number): UnpivotedItem => {
      const item = underItsColumn(list, list.value(position));
      const parts = effectiveChildrenOf(item);
      if (parts.length === 0 && !isContainer(item)) throw itemError(item, 'this item has no fields to unpivot.');
      if (parts.some(isSpreadMember))
        throw itemError(item, 'this item takes fields from elsewhere, so they cannot be unpivoted.');
      // A kept field is recognised by identity, and only `keyOf` gives the item's own child.
      const kept = keep.map((key, at) => (key.expr ? readers[at](item, position) : keyOf(item, key)));
      const isKept = (part: Value, column: number): boolean =>
        keep.some(({ field, pattern }, at) =>
          typeof field === 'number' && !pattern ? field === column + 1 : kept[at] === part,
        );
      const nameCell = (name: string): Value => (item.isRow ? headerCell([list], name) : stringValue(name));
      const others = parts.flatMap((value, at) =>
        isKept(value, at) || (options.skipEmpty && isEmpty(value))
          ? []
          : [{ name: nameCell(value.name ?? columnName(at)), value }],
      );
      return { position, kept: kept.map((value) => value ?? NULL), others };
    };

    // `ends[position]` is the number of rows that the items up to and including that one give.
    const ends = new Uint32Array(list.length);
    let size = 0;
    let withoutRows = 0;
    for (let position = 0; position < list.length; position++) {
      const { length } = divide(position).others;
      if (length === 0) withoutRows++;
      size += length;
      ends[position] = size;
    }
    checkResultSize(size);
    checkResultSize(size * fields.length, MAX_BUILT_CELLS);
    if (size === 0 && list.length > 0 && !options.skipEmpty)
      throw new CollateError('Every field is kept, so none is left to unpivot.');
    if (withoutRows > 0) context.note(`Left out ${plural(withoutRows, 'item')} with nothing to unpivot`);

    let latest: UnpivotedItem | undefined;
    const build = (row: number): Value => {
      const position = countBelow(ends, row + 1);
      if (latest?.position !== position) latest = divide(position);
      const { name, value } = latest.others[row - (position > 0 ? ends[position - 1] : 0)];
      const values = [...latest.kept, name, value];
      return tracedTo(() => list.pick([position]), record(values.map((one, at) => [fields[at], one])));
    };
    return List.build(size, build, { fields, decimalHint: list.source.decimalHint });
  },
});
