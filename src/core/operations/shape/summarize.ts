import { sequence } from '../../algorithms/indexes';
import { CollateError } from '../../errors';
import { exactValue } from '../../types/exact';
import { hasRecords } from '../../keys/fields';
import { WHOLE_ITEM } from '../../keys/key';
import { quantityReader } from '../../keys/quantities';
import { numberValue, record } from '../../model/construct';
import { List } from '../../model/list';
import { distinctNames } from '../../model/names';
import { NULL, type Value } from '../../model/value';
import { plural } from '../../text/phrases';
import { defineOperation } from '../definition';
import { Groups } from '../groups';
import { oneOf, oneOrMore } from '../options/basic';
import { equalityOptions, sortOptions } from '../options/comparison';
import { key, keys } from '../options/keys';
import { askedForRecords } from '../options/option';
import { readList } from '../options/typed';
import { nameFor, tracedTo } from '../records';
import { STATISTICS } from './statistics';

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

const stats = {
  ...oneOrMore(
    oneOf(
      'The statistics to give. If left out: count, sum, mean, min and max; for records with no field, count.',
      LABELS,
    ),
  ),
  input: { kind: 'text', read: readList, example: Object.keys(LABELS).join(', ') } as const,
};

export const summarize = defineOperation({
  id: 'summarize',
  title: 'Summarize: Sum, Average, Median, Min, Max…',
  family: 'shape',
  help: "Gives a record for each group: its key, then the statistics. Sums of decimals are exact, and `stddev` is the sample's.",
  resultName: 'summary',
  opensNewDocument: true,
  reshapes: true,
  options: {
    field: askedForRecords(key('The numbers to work on. The whole item if left out.', { prefersNumbers: true })),
    by: askedForRecords(
      keys('What to group by. One record for all if left out.', { noKeyLabel: 'No groups', prefersWhole: true }),
    ),
    stats,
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
    const wanted = options.stats ?? (field || !hasRecords(list) ? USUAL : (['count'] as const));
    const needsNumbers = wanted.some((name) => name !== 'count');
    const quantityAt = needsNumbers ? quantityReader(list, field ?? WHOLE_ITEM, options.decimal, context) : undefined;
    if (quantityAt && list.length > 0 && list.rows.every((_, position) => !quantityAt(position))) {
      throw new CollateError(
        'There are no numbers to summarize. Name the field that holds them with the option field.',
      );
    }
    const groups = by.length > 0 ? Groups.of(list, options, context) : undefined;
    const names = distinctNames([...wanted, ...by.map((one) => nameFor(list, one))]);
    const fields = [...names.slice(wanted.length), ...names.slice(0, wanted.length)];

    const build = (id: number): Value => {
      const members = groups?.members(id) ?? sequence(list.length);
      const numbers = quantityAt ? Array.from(members, quantityAt).filter((number) => number !== undefined) : [];
      const results = wanted.map((name) => {
        if (name === 'count') return numberValue(members.length);
        const result = STATISTICS[name](numbers);
        return result?.isFinite() ? exactValue(result) : NULL;
      });
      const values = [...(groups?.keyParts(id) ?? []), ...results];
      return tracedTo(() => list.pick(members), record(values.map((value, at) => [fields[at], value])));
    };
    const measure = wanted.find((name) => name !== 'count') ?? 'count';
    return List.of(
      Array.from({ length: groups?.count ?? 1 }, (_, id) => build(id)),
      { fields, measure },
    );
  },
});
