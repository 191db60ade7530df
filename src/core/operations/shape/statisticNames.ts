import { oneOf } from '../options/basic';
import { option, type Help, type Option } from '../options/option';

export const STATISTIC_LABELS = {
  count: 'Count',
  sum: 'Sum',
  mean: 'Mean',
  median: 'Median',
  min: 'Minimum',
  max: 'Maximum',
  stddev: 'Standard deviation',
  variance: 'Variance',
  product: 'Product',
  distinct: 'Number of distinct values',
  mode: 'Most common value',
  first: 'First value',
  last: 'Last value',
  list: 'All values',
};

type Percentile = `p${number}`;
export type StatisticName = keyof typeof STATISTIC_LABELS | Percentile;

const PERCENTILE = /^p(?:100|[1-9]?\d(?:\.\d{1,6})?)$/;

export function isPercentile(name: unknown): name is Percentile {
  return typeof name === 'string' && PERCENTILE.test(name);
}

/** Whether a statistic needs numbers, sizes, durations, dates or times. The others take any value. */
export function needsQuantities(name: StatisticName): boolean {
  return !['count', 'distinct', 'mode', 'first', 'last', 'list'].includes(name);
}

export function needsArithmetic(name: StatisticName): boolean {
  return needsQuantities(name) && name !== 'min' && name !== 'max';
}

/** An option that takes one of the words in `labels`, or a percentile. */
export function statistic<const T extends string>(
  help: Help,
  labels: Readonly<Record<T, string>>,
): Option<T | Percentile | undefined> {
  const word = oneOf(help, labels);
  const words = Object.keys(labels) as T[];
  return option<T | Percentile>(
    {
      help,
      schema: { anyOf: [word.schema, { type: 'string', pattern: PERCENTILE.source }] },
      accepts: `${word.accepts} or a percentile from p0 to p100`,
      input: {
        kind: 'choice',
        choices: words.map((value) => ({ value, label: labels[value] })),
        typed: {
          label: 'A percentile…',
          prompt: 'A percentile from 0 to 100',
          example: '90',
          read: (text) => text.trim().replace(/^p?/, 'p'),
        },
      },
    },
    (raw) => (isPercentile(raw) ? raw : words.find((value) => value === raw)),
  );
}
