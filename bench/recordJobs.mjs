// Everyday jobs on 300,000 JSON records. Each runs on compact records, and on indented ones with a nested object.
import { makeSales } from './data.mjs';

/** @import { Sale } from './data.mjs' */
/** @import { Job } from './jobs.mjs' */

const SIZE = 300_000;

/** @param {number} size */
export const nestedSales = (size) =>
  makeSales(size).map((sale) => ({ ...sale, ship: { zone: sale.qty % 7, to: sale.city } }));

/**
 * @param {'compact' | 'indented'} shape
 * @returns {Job[]}
 */
function jobsFor(shape) {
  /** @type {(size: number) => Sale[]} */
  const sales = shape === 'compact' ? makeSales : nestedSales;
  /** @param {unknown} value */
  const print = (value) => JSON.stringify(value, null, shape === 'compact' ? 0 : 2);
  /** @type {(text: string) => Sale[]} */
  const parse = JSON.parse;
  /** @type {(name: string, step: { op: string } & Record<string, unknown>, parts: Pick<Job, 'script'> & Partial<Job>) => Job} */
  const job = (name, step, parts) => ({
    name: `JSON ${name}, ${shape}`,
    isEveryday: true,
    memoryGoal: 8,
    size: SIZE,
    make: (size) => [print(sales(size))],
    request: (text) => ({ text, fileName: 'a.json', steps: [step] }),
    ...parts,
  });
  /** @param {Sale} sale A line cannot be indented, so that shape has spaces in its lines. */
  const printLine = (sale) => print(sale).replace(/\n */g, ' ');

  return [
    job(
      'filter',
      { op: 'filter', where: 'price > 500 && qty < 80' },
      {
        script: (text) => print(parse(text).filter(({ price, qty }) => price > 500 && qty < 80)),
        tool: (file) => ['mlr', '--json', 'filter', '$price > 500 && $qty < 80', file],
      },
    ),
    job(
      'to CSV',
      { op: 'convert', to: 'csv' },
      {
        script(text) {
          const records = parse(text);
          /** @param {unknown} value */
          const cell = (value) => {
            const flat = typeof value === 'object' ? JSON.stringify(value) : String(value);
            return /[",\n]/.test(flat) ? `"${flat.replaceAll('"', '""')}"` : flat;
          };
          return [Object.keys(records[0]), ...records.map((record) => Object.values(record).map(cell))].join('\n');
        },
        tool: (file) => ['mlr', '--ijson', '--ocsv', 'cat', file],
      },
    ),
    job(
      'unique',
      { op: 'unique' },
      {
        make(size) {
          const pool = sales(Math.round(size * 0.7));
          return [print(Array.from({ length: size }, (_, at) => pool[(at * 7919) % pool.length]))];
        },
        script: (text) => print([...new Map(parse(text).map((record) => [JSON.stringify(record), record])).values()]),
        tool: (file) => ['mlr', '--json', 'uniq', '-a', file],
      },
    ),
    job(
      'group',
      { op: 'group', by: 'city' },
      {
        script(text) {
          /** @type {Record<string, Sale[]>} */
          const groups = {};
          for (const record of parse(text)) (groups[record.city] ??= []).push(record);
          return print(groups);
        },
        tool: (file) => ['mlr', '--json', 'group-by', 'city', file],
      },
    ),
    job(
      'Lines sort',
      { op: 'sort', by: 'price' },
      {
        name: `JSON Lines sort, ${shape === 'compact' ? 'compact' : 'spaced'}`,
        make: (size) => [sales(size).map(printLine).join('\n')],
        request: (text) => ({ text, fileName: 'a.jsonl', steps: [{ op: 'sort', by: 'price' }] }),
        script: (text) =>
          text
            .split('\n')
            .map((line) => ({ line, price: Number(JSON.parse(line).price) }))
            .sort((a, b) => a.price - b.price)
            .map(({ line }) => line)
            .join('\n'),
        tool: (file) => ['mlr', '--jsonl', 'sort', '-nf', 'price', file],
      },
    ),
  ];
}

export const recordJobs = [...jobsFor('compact'), ...jobsFor('indented')];
