import { sequence } from '../../algorithms/indexes';
import { columnOptionsFor, tryKeyColumn } from '../../keys/extract';
import type { SortOptions } from '../../keys/key';
import { isCollection } from '../../model/collection';
import { columnOf, type Column } from '../../model/column';
import { numberValue, record, stringValue } from '../../model/construct';
import { fieldOf } from '../../model/field';
import { headerCell, SCALAR_COLUMN, underItsColumn } from '../../model/fieldNames';
import { List } from '../../model/list';
import { columnName } from '../../model/names';
import { childrenOf, isContainer, isSpreadMember, NULL, type Value } from '../../model/value';
import { plural, quoted } from '../../text/phrases';
import { noteAssumptions, notePlaceholders } from '../../types/assumptions';
import { inferColumn, shownTypeOf } from '../../types/infer';
import type { ColumnOptions } from '../../types/typedColumn';
import { defineOperation, type StepContext } from '../definition';
import { sortOptions } from '../options/comparison';
import { tracedTo } from '../records';
import { Measure, noteUnit } from './measure';
import { noteTotalRow } from './totalRow';

const FIELDS = ['field', 'type', 'missing', 'distinct', 'min', 'max', 'mean', 'top'];

/** The values of one field. Items that lack the field may be left out. */
interface FieldValues {
  readonly name: Value;
  readonly column: Column;
  readonly reading: ColumnOptions;
  readonly valueAt: (position: number) => Value;
}

/** A table is read by columns, which is much faster than decoding its rows. */
function tableColumn(list: List, name: string, field: number, options: SortOptions): FieldValues {
  return {
    name: headerCell([list], name),
    column: tryKeyColumn(list, { field }),
    reading: columnOptionsFor(list, { ...options, field }),
    valueAt: (position) => fieldOf(list.value(position), field) ?? NULL,
  };
}

/** Takes one pass over the items, so the work stays linear even if each of them has fields of its own. */
function gatheredFields(list: List, reading: SortOptions): FieldValues[] {
  const gathered = new Map<string, Value[]>(list.source.fields?.map((name) => [name, []]));
  for (let position = 0; position < list.length; position++) {
    const item = underItsColumn(list, list.value(position));
    // Of two members with the same name, the last one counts.
    const parts = new Map(
      isContainer(item)
        ? childrenOf(item).flatMap((part, at) =>
            isSpreadMember(part) ? [] : [[part.name ?? columnName(at), part] as const],
          )
        : [[SCALAR_COLUMN, item]],
    );
    for (const [name, part] of parts) {
      const values = gathered.get(name);
      if (values) values.push(part);
      else gathered.set(name, [part]);
    }
  }
  return Array.from(gathered, ([name, values]) => {
    const valueAt = (position: number): Value => values[position];
    const column = { ...columnOf(values.length, valueAt), decimalHint: list.source.decimalHint };
    return { name: stringValue(name), column, reading, valueAt };
  });
}

function describeField(
  { name, column, reading, valueAt }: FieldValues,
  itemCount: number,
  context: StepContext,
): Value {
  const typed = inferColumn(column, reading);
  const { type, assumed } = typed;
  const measure = new Measure({ column, typed, valueAt, fieldName: name.text }, context);
  const positions = sequence(column.length);
  const [distinct, top] = measure.statistics(positions, ['distinct', 'mode']);
  const isOrdered = assumed.ambiguousDate === undefined && !assumed.conflictingDates;
  const hasMean = ['number', 'size', 'duration'].includes(type) && assumed.ambiguousUnit === undefined;
  if (isOrdered) noteAssumptions(column, typed, context);
  else
    context.note(
      `Gave no min or max for ${quoted(name.text)}, because it is not clear whether its dates start with the day or the month`,
    );
  notePlaceholders(column, typed.placeholders, context);
  if (hasMean) noteUnit(typed, context);
  const values = [
    name,
    stringValue(shownTypeOf(column, typed)),
    numberValue(itemCount - column.length + typed.missing.length),
    distinct,
    ...(isOrdered ? measure.statistics(positions, ['min', 'max']) : [NULL, NULL]),
    hasMean ? measure.statistics(positions, ['mean'])[0] : NULL,
    top,
  ];
  return record(values.map((value, at) => [FIELDS[at], value]));
}

export const describe = defineOperation({
  id: 'describe',
  title: 'Describe the Fields: Types, Gaps and Ranges',
  family: 'shape',
  help: 'Gives a record for each field: its `type`, how many items are `missing` a value, how many values are `distinct`, the `min`, `max` and `mean` where the type has them, and the most common value as `top`.',
  resultName: 'described',
  opensNewDocument: true,
  reshapes: true,
  options: { dateOrder: sortOptions.dateOrder, decimal: sortOptions.decimal },
  example: {
    format: 'csv',
    text: 'n,s\n1,x\n,x\n3,y',
    result: 'field,type,missing,distinct,min,max,mean,top\nn,number,1,2,1,3,2,1\ns,text,0,2,,,,x',
  },
  summary: ({ before, after, noun }) => `Described ${plural(after, 'field')} of ${plural(before, noun)}`,
  run(list, options, context) {
    const { source } = list;
    const described = (field: FieldValues): Value => tracedTo(() => list, describeField(field, list.length, context));
    const records =
      source.fields && isCollection(source)
        ? source.fields.map((name, at) => described(tableColumn(list, name, at + 1, options)))
        : gatheredFields(list, options).map(described);
    noteTotalRow(list, context);
    context.requireHeader();
    return List.of(records, { fields: FIELDS });
  },
});
