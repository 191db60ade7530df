import { sequence } from '../../algorithms/indexes';
import { CollateError } from '../../errors';
import { hasRecords } from '../../keys/fields';
import { WHOLE_ITEM } from '../../keys/key';
import { numberValue, record } from '../../model/construct';
import { List } from '../../model/list';
import { distinctNames } from '../../model/names';
import type { Value } from '../../model/value';
import { plural, quoted } from '../../text/phrases';
import { defineOperation } from '../definition';
import { Groups } from '../groups';
import { oneOrMore } from '../options/basic';
import { equalityOptions, sortOptions } from '../options/comparison';
import { readList } from '../options/input';
import { keys } from '../options/keys';
import { asked, askedForRecords } from '../options/option';
import { nameFor, namesFor, tracedTo } from '../records';
import { hintAfter, numberWriter } from './decimalMark';
import { readMeasure } from './readMeasure';
import { statistic, STATISTIC_LABELS } from './statisticNames';

const stats = {
  ...oneOrMore(
    statistic(
      [
        'The statistics to give.',
        'If left out: count, sum, mean, min and max; for dates and times, count, min and max; for records with no field, count. There are also median, stddev, variance, product and p0 to p100, and for any values distinct, mode, first, last and list.',
      ],
      STATISTIC_LABELS,
    ),
  ),
  input: { kind: 'text', read: readList, example: 'sum, median, p90' } as const,
};

export const summarize = defineOperation({
  id: 'summarize',
  title: 'Summarize: Sum, Average, Median, Min, Max…',
  family: 'shape',
  help:
    'Gives a record for each group: its key, then the statistics, which are called `<field>_<stat>` if there are several fields. ' +
    '`count` counts items, and the other statistics pass over missing values. Sums of decimals are exact, `stddev` and `variance` ' +
    'are those of a sample, percentiles interpolate linearly, and of values that tie for `mode` the first wins. Sizes and durations ' +
    'are calculated in bytes and seconds; `min` and `max` keep their spelling, and also take dates and times.',
  resultName: 'summary',
  opensNewDocument: true,
  reshapes: true,
  options: {
    field: askedForRecords(
      keys(['The numbers to work on.', 'Some statistics take any values. The whole item if left out.'], {
        prefersNumbers: true,
      }),
    ),
    by: askedForRecords(
      keys(['What to group by.', 'One record for all if left out.'], {
        noKeyLabel: () => 'No groups',
        prefersWhole: true,
      }),
    ),
    stats: asked(
      stats,
      (inspection, answers) => answers.field !== undefined || !(inspection.hasRecords || inspection.hasNumbers),
    ),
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
    const { by = [], field = [WHOLE_ITEM] } = options;
    const readsValues =
      options.stats?.some((name) => name !== 'count') ?? (options.field !== undefined || !hasRecords(list));
    const parts = field.map((key) =>
      readsValues
        ? readMeasure(list, key, options, context)
        : { measure: undefined, stats: options.stats ?? (['count'] as const) },
    );
    const prefixes = field.length > 1 ? namesFor(list, field).map((name) => `${name}_`) : [''];
    const columns = parts.flatMap(({ measure, stats: names }, at) =>
      names.map((name) => ({ name, title: prefixes[at] + name, isNumber: measure?.givesNumber(name) ?? true })),
    );
    const titles = distinctNames(columns.map(({ title }) => title));
    const taken =
      field.length > 1 ? by.map((key) => nameFor(list, key)).find((name) => titles.includes(name)) : undefined;
    if (taken !== undefined)
      throw new CollateError(`The result already has a field ${quoted(taken)}. Give the key in by another name.`, {
        prompted: `The result already has a field ${quoted(taken)}. Group by another field, or rename that one first.`,
      });
    const fields = [...namesFor(list, by, titles), ...titles];
    const groups = by.length > 0 ? Groups.of(list, options, context) : undefined;

    const inChosenMark = numberWriter(list, options.decimal);
    const build = (id: number): Value => {
      const members = groups?.members(id) ?? sequence(list.length);
      const results = parts.flatMap(
        ({ measure, stats: names }) =>
          measure?.statistics(members, names) ?? names.map(() => numberValue(members.length)),
      );
      const values = [...(groups?.keyParts(id) ?? []), ...results.map(inChosenMark)];
      return tracedTo(() => list.pick(members), record(values.map((value, at) => [fields[at], value])));
    };
    const numeric = columns.filter(({ isNumber }) => isNumber);
    context.showBars((numeric.find(({ name }) => name !== 'count') ?? numeric.at(0))?.title);
    return List.of(
      Array.from({ length: groups?.count ?? 1 }, (_, id) => build(id)),
      { fields, decimalHint: hintAfter(list, options.decimal) },
    );
  },
});
