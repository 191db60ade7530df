import { sequence } from '../../algorithms/indexes';
import { CollateError } from '../../errors';
import { hasRecords } from '../../keys/fields';
import { WHOLE_ITEM } from '../../keys/key';
import { checkAddable, noteReading, readQuantities, type Quantities } from '../../keys/quantities';
import { kindAt, textAt } from '../../model/column';
import { numberValue, record } from '../../model/construct';
import { List } from '../../model/list';
import { distinctNames } from '../../model/names';
import type { Notes } from '../../model/notes';
import { NULL, partsOrSelf, type Value } from '../../model/value';
import { plural, quoted } from '../../text/phrases';
import { ambiguousDateError } from '../../types/assumptions';
import { exactValue } from '../../types/exact';
import type { TypedColumn } from '../../types/typedColumn';
import { defineOperation } from '../definition';
import { Groups } from '../groups';
import { oneOf, oneOrMore } from '../options/basic';
import { equalityOptions, sortOptions } from '../options/comparison';
import { readList } from '../options/input';
import { key, keys } from '../options/keys';
import { askedForRecords } from '../options/option';
import { nameFor, tracedTo } from '../records';
import { STATISTICS } from './statistics';

const TOTAL = /^[\s*_]*(?:(?:grand |sub-?)?totals?|sum|summe|gesamt|totaal|totale)[\s*_:]*$|^[\s*_]*total[\s:(]/i;

/** Points out a last row that looks like the total of the others, since a sum then counts everything twice. */
function noteTotalRow(list: List, { values }: TypedColumn, { note }: Notes): void {
  if (list.length < 2) return;
  // An earlier step may have sorted the source's last row elsewhere.
  const lastOfSource = list.rows.reduce((last, row, position) => (row > list.rows[last] ? position : last), 0);
  for (const position of [list.length - 1, lastOfSource]) {
    const item = list.value(position);
    const label = [item.name ?? '', ...partsOrSelf(item).map(({ text }) => text)].find((text) => TOTAL.test(text));
    if (label !== undefined && !Number.isNaN(values[position]))
      return note(
        `The last row is named ${quoted(label.trim())} and was counted too; filter it out if it totals the others`,
      );
  }
}

const LABELS = {
  count: 'Count',
  sum: 'Sum',
  mean: 'Mean',
  median: 'Median',
  min: 'Minimum',
  max: 'Maximum',
  stddev: 'Standard deviation',
  product: 'Product',
};
const USUAL = ['count', 'sum', 'mean', 'min', 'max'] as const;
const USUAL_FOR_DATES = ['count', 'min', 'max'] as const;
const UNITS: Readonly<Record<string, string | undefined>> = {
  size: 'Sizes are added up in bytes',
  duration: 'Durations are added up in seconds',
};

type StatisticName = keyof typeof LABELS;

const stats = {
  ...oneOrMore(
    oneOf(
      [
        'The statistics to give.',
        'If left out: count, sum, mean, min and max; for dates and times, count, min and max; for records with no field, count.',
      ],
      LABELS,
    ),
  ),
  input: { kind: 'text', read: readList, example: Object.keys(LABELS).join(', ') } as const,
};

/** Throws if the statistics cannot be given, and notes what could make them other than the user expects. */
function checkQuantities(list: List, quantities: Quantities, wanted: readonly StatisticName[], notes: Notes): void {
  const { typed } = quantities;
  const count = list.length - typed.missing.length - typed.misfits.length;
  if (count === 0 && list.length > 0)
    throw new CollateError('There are no numbers to summarize. Name the field that holds them with the option field.');
  if (typed.assumed.ambiguousDate !== undefined) throw ambiguousDateError(typed.assumed.ambiguousDate);
  if (wanted.some((name) => name !== 'count' && name !== 'min' && name !== 'max')) {
    checkAddable(quantities);
    const unit = UNITS[typed.type];
    if (unit) notes.note(unit);
  }
  noteReading(quantities, notes);
  noteTotalRow(list, typed, notes);
  if (count === 1) notes.note('There is only a single number to summarize');
  if (typed.values.some((value, position) => Math.abs(value) === Infinity && !typed.exact(position)?.isFinite()))
    notes.note('Some values are infinite, so their sum and the statistics that need it are left empty');
}

/** The earliest date or the largest size is given as its cell spells it, rather than in seconds or bytes. */
function statisticsOf({ column, typed }: Quantities, members: Uint32Array): (name: keyof typeof STATISTICS) => Value {
  const amounts = Array.from(members, (position) => typed.exact(position));
  const numbers = amounts.filter((amount) => amount !== undefined);
  return (name) => {
    const result = STATISTICS[name](numbers);
    if (!result) return NULL;
    if (name !== 'min' && name !== 'max') return result.isFinite() ? exactValue(result) : NULL;
    if (typed.type === 'number') return exactValue(result);
    const position = members[amounts.indexOf(result)];
    return { kind: kindAt(column, position), text: textAt(column, position) };
  };
}

export const summarize = defineOperation({
  id: 'summarize',
  title: 'Summarize: Sum, Average, Median, Min, Max…',
  shortTitle: 'Summarize',
  family: 'shape',
  help: 'Gives a record for each group: its key, then the statistics. Sums of decimals are exact, and `stddev` is the sample standard deviation. Sizes and durations are calculated in bytes and seconds; `min` and `max` keep their spelling, and also take dates and times.',
  resultName: 'summary',
  opensNewDocument: true,
  reshapes: true,
  options: {
    field: askedForRecords(key(['The numbers to work on.', 'The whole item if left out.'], { prefersNumbers: true })),
    by: askedForRecords(
      keys(['What to group by.', 'One record for all if left out.'], {
        noKeyLabel: () => 'No groups',
        prefersWhole: true,
      }),
    ),
    stats,
    dateOrder: sortOptions.dateOrder,
    decimal: sortOptions.decimal,
    ...equalityOptions,
  },
  example: {
    format: 'csv',
    text: 'k,v\na,0.1\nb,5\na,0.2',
    options: { by: 'k', field: 'v', stats: ['sum'] },
    result: 'k,sum\na,0.3\nb,5',
  },
  summary: ({ before, after, noun }) => `Summarized ${plural(before, noun)} in ${plural(after, 'record')}`,
  run(list, options, context) {
    const { by = [], field } = options;
    const needsNumbers = options.stats?.some((name) => name !== 'count') ?? (field !== undefined || !hasRecords(list));
    const quantities = needsNumbers
      ? readQuantities(list, field ?? WHOLE_ITEM, { decimal: options.decimal, dateOrder: options.dateOrder }, context)
      : undefined;
    const usual = quantities?.typed.type === 'date' || quantities?.typed.type === 'time' ? USUAL_FOR_DATES : USUAL;
    const wanted: readonly StatisticName[] = options.stats ?? (quantities ? usual : ['count']);
    if (quantities) checkQuantities(list, quantities, wanted, context);
    const groups = by.length > 0 ? Groups.of(list, options, context) : undefined;
    const names = distinctNames([...wanted, ...by.map((one) => nameFor(list, one))]);
    const fields = [...names.slice(wanted.length), ...names.slice(0, wanted.length)];

    const build = (id: number): Value => {
      const members = groups?.members(id) ?? sequence(list.length);
      const statistic = quantities && statisticsOf(quantities, members);
      const results = wanted.map((name) =>
        name === 'count' || !statistic ? numberValue(members.length) : statistic(name),
      );
      const values = [...(groups?.keyParts(id) ?? []), ...results];
      return tracedTo(() => list.pick(members), record(values.map((value, at) => [fields[at], value])));
    };
    const isNumber = (name: StatisticName): boolean =>
      quantities?.typed.type === 'number' || (name !== 'min' && name !== 'max');
    const barField = wanted.find((name) => name !== 'count' && isNumber(name)) ?? wanted.find(isNumber);
    return List.of(
      Array.from({ length: groups?.count ?? 1 }, (_, id) => build(id)),
      { fields, barField },
    );
  },
});
