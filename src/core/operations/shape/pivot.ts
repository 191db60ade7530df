import { Buckets } from '../../algorithms/buckets';
import { sequence } from '../../algorithms/indexes';
import { numberEqualPairs } from '../../algorithms/keyNumbers';
import { CollateError, resolvableBy } from '../../errors';
import { keyReader } from '../../keys/extract';
import { keyLabel, type Key } from '../../keys/key';
import { checkResultSize, MAX_BUILT_CELLS } from '../../limits';
import { numberValue, record } from '../../model/construct';
import { List } from '../../model/list';
import { isContainer, Kind, NULL, type Value } from '../../model/value';
import { plural, quoted } from '../../text/phrases';
import { defineOperation, type StepContext } from '../definition';
import { Groups } from '../groups';
import { equalityOptions, sortOptions } from '../options/comparison';
import { key, keys } from '../options/keys';
import { asked, required, type Parsed } from '../options/option';
import { itemError, namesFor, tracedTo } from '../records';
import { hintAfter, numberWriter } from './decimalMark';
import { readMeasure } from './readMeasure';
import { statistic, STATISTIC_LABELS } from './statisticNames';

/** The column of the items whose `across` is missing or empty. */
const EMPTY_NAME = '(empty)';
/** Only this many cells are kept in memory. Any others are computed again when they are read. */
const MAX_KEPT_CELLS = 1_000_000;

const options = {
  by: asked(
    keys(['What each row stands for.', 'One row for all if left out.'], { noKeyLabel: () => 'One row for all' }),
  ),
  across: required(key('The field whose values become the columns.')),
  field: asked(
    key(['The field that fills the cells.', 'If left out, the cells count the items.'], {
      prefersNumbers: true,
      noKeyLabel: () => 'Count the items',
    }),
  ),
  stat: asked(
    statistic(
      ['What a cell shows of its values.', 'If left out, `only`: the value itself, and an error if there are several.'],
      { only: 'The value itself, where each cell has one', ...STATISTIC_LABELS },
    ),
    (_, answers) => answers.field !== undefined,
  ),
  dateOrder: sortOptions.dateOrder,
  decimal: sortOptions.decimal,
  ...equalityOptions,
};

/** The name of each new column. Throws if one cannot be a name, or is taken. */
function columnNames(list: List, columns: Groups, across: Key, rowNames: readonly string[]): string[] {
  const names = new Set<string>();
  for (let id = 0; id < columns.count; id++) {
    const value = columns.key(id);
    const refusal = (cause: string): CollateError => itemError(list.value(columns.first(id)), cause);
    if (isContainer(value))
      throw refusal(`this item's ${keyLabel(across)} holds several values, so it cannot name a column.`);
    const name = value.kind === Kind.Null || value.text === '' ? EMPTY_NAME : value.text;
    if (rowNames.includes(name))
      throw refusal(
        `this item would make a column ${quoted(name)}, which is already a field of by. Give that key another name.`,
      );
    if (names.has(name))
      throw refusal(`this item would make a column ${quoted(name)}, which a different value has made already.`);
    names.add(name);
  }
  return [...names];
}

/** Makes a function that gives a cell's value from the positions of its items. */
function cellMaker(
  list: List,
  { field, stat, ...reading }: Parsed<typeof options>,
  context: StepContext,
): (members: Uint32Array, column: string) => Value {
  if (stat === 'count' || (!field && !stat)) return (members) => numberValue(members.length);
  if (!field)
    throw new CollateError('The option field is missing. Without it, the cells can only count the items.', {
      prompted: 'Choose the field that fills the cells. Without it, they can only count the items.',
    });
  if (stat && stat !== 'only') {
    const { measure, stats } = readMeasure(list, field, { ...reading, stats: [stat] }, context);
    const inChosenMark = numberWriter(list, reading.decimal);
    return (members) => inChosenMark(measure.statistics(members, stats)[0]);
  }
  const readField = keyReader(list, field, context);
  return (members, column) => {
    if (members.length === 1) return readField(list.value(members[0]), members[0]) ?? NULL;
    const cause = `this item and an earlier one fall in the same cell of the column ${quoted(column)}.`;
    throw resolvableBy(
      'stat',
      itemError(list.value(members[1]), cause),
      'Say how to combine them with the option stat, such as sum, first or list.',
    );
  };
}

export const pivot = defineOperation({
  id: 'pivot',
  title: 'Pivot: Values to Columns…',
  family: 'shape',
  help: `Gives a row for each value of \`by\` and a column for each value of \`across\`, both in order of first appearance. A cell with no items is empty. Items with no value for \`across\` go in the column \`${EMPTY_NAME}\`.`,
  resultName: 'pivoted',
  opensNewDocument: true,
  reshapes: true,
  options,
  mayExplode: () => true,
  example: {
    format: 'csv',
    text: 'k,m,v\na,jan,1\na,feb,3\nb,jan,4\na,jan,1',
    options: { by: 'k', across: 'm', field: 'v', stat: 'sum' },
    result: 'k,jan,feb\na,2,3\nb,4,',
  },
  summary: ({ before, after, noun }) => `Pivoted ${plural(before, noun)} into ${plural(after, 'row')}`,
  run(list, parsed, context) {
    const { by = [], across } = parsed;
    const rows = by.length > 0 ? Groups.of(list, parsed, context) : undefined;
    const columns = Groups.of(list, { ...parsed, by: [across] }, context);
    const rowCount = rows?.count ?? Math.min(list.length, 1);
    checkResultSize(rowCount * (by.length + columns.count), MAX_BUILT_CELLS);
    const rowNames = namesFor(list, by);
    const names = columnNames(list, columns, across, rowNames);
    const cellOf = cellMaker(list, parsed, context);
    const membersOf = (row: number): Uint32Array => rows?.members(row) ?? sequence(list.length);

    // Only the cells that have items are kept, since a wide table is often nearly empty.
    const rowIds = { ids: [rows?.ids ?? new Int32Array(list.length)], count: rowCount };
    const { ids, count } = numberEqualPairs(rowIds, { ids: [columns.ids], count: columns.count });
    const cells = new Buckets(ids[0], count);
    const columnOf = (cell: number): number => columns.ids[cells.first(cell)];
    const compute = (cell: number): Value => cellOf(cells.members(cell), names[columnOf(cell)]);
    const rowOfCell = new Int32Array(count);
    const kept: Value[] = [];
    for (let cell = 0; cell < count; cell++) {
      rowOfCell[cell] = rowIds.ids[0][cells.first(cell)];
      // Even a value that is not kept is computed now, while it can still give an error.
      const value = compute(cell);
      if (cell < MAX_KEPT_CELLS) kept.push(value);
    }
    const cellsByRow = new Buckets(rowOfCell, rowCount);
    context.requireHeader();
    const fields = [...rowNames, ...names];
    const build = (row: number): Value => {
      const values = [...(rows?.keyParts(row) ?? []), ...names.map(() => NULL)];
      for (const cell of cellsByRow.members(row)) values[by.length + columnOf(cell)] = kept.at(cell) ?? compute(cell);
      return tracedTo(() => list.pick(membersOf(row)), record(values.map((value, at) => [fields[at], value])));
    };
    return List.build(rowCount, build, { fields, decimalHint: hintAfter(list, parsed.decimal) });
  },
});
