// Jobs on YAML and Markdown. Each YAML job runs on flat, bare records, and on nested ones with quotes and comments.
import yaml from 'js-yaml';
import { makeLines, makeSales } from './data.mjs';

/** @import { Sale } from './data.mjs' */
/** @import { Job } from './jobs.mjs' */

const SIZE = 100_000;
const MEMORY_GOAL = 40;

/** @type {Record<string, (sale: Sale) => string>} */
const YAML_SHAPES = {
  flat: ({ id, name, price }) => `- id: ${id}\n  name: ${name}\n  price: ${price}\n`,
  nested: ({ id, name, city, qty, price, date }) =>
    `${id % 5 === 1 ? `  # Sold on ${date}\n` : ''}  - id: ${id}
    name: "${name}: ${city}"
    price: ${price} # net
    tags: [${city}, 'lot ${qty}']
    ship:
      zone: ${qty % 7}
      to: '${city}'\n`,
};

/** @param {string} text */
const load = (text) => /** @type {Sale[] | { sales: Sale[] }} */ (yaml.load(text));

/** @param {string} text */
function salesIn(text) {
  const root = load(text);
  return Array.isArray(root) ? root : root.sales;
}

/**
 * The nested records stand under a key, and the cursor is on the first of them.
 * @param {string} shape
 * @returns {Job[]}
 */
function yamlJobsFor(shape) {
  const opening = shape === 'nested' ? 'sales:\n' : '';
  /** @param {Sale[]} sales */
  const print = (sales) => opening + sales.map(YAML_SHAPES[shape]).join('');
  /** @param {Sale[]} sales */
  const dump = (sales) => yaml.dump(opening ? { sales } : sales, { noRefs: true });
  const cursor = opening.length + 2;
  /** @type {(name: string, step: { op: string } & Record<string, unknown>, parts: Pick<Job, 'script'> & Partial<Job>) => Job} */
  const job = (name, step, parts) => ({
    name: `YAML ${name}, ${shape}`,
    goal: 1,
    memoryGoal: MEMORY_GOAL,
    size: SIZE,
    make: (size) => [print(makeSales(size))],
    request: (text) => ({ text, fileName: 'a.yaml', selections: opening ? [[cursor, cursor]] : [], steps: [step] }),
    meaning: load,
    ...parts,
  });

  return [
    job(
      'sort',
      { op: 'sort', by: 'price' },
      { script: (text) => dump(salesIn(text).sort((a, b) => a.price - b.price)) },
    ),
    job(
      'filter',
      { op: 'filter', where: 'price > 500' },
      { script: (text) => dump(salesIn(text).filter(({ price }) => price > 500)) },
    ),
    job(
      'unique',
      { op: 'unique' },
      {
        make(size) {
          const pool = makeSales(Math.round(size * 0.7));
          return [print(Array.from({ length: size }, (_, at) => pool[(at * 7919) % pool.length]))];
        },
        script: (text) => dump([...new Map(salesIn(text).map((sale) => [JSON.stringify(sale), sale])).values()]),
      },
    ),
    job(
      'to JSON',
      { op: 'convert', to: 'json' },
      {
        request: (text) => ({ text, fileName: 'a.yaml', steps: [{ op: 'convert', to: 'json' }] }),
        script: (text) => JSON.stringify(load(text), null, 2),
        meaning: JSON.parse,
      },
    ),
  ];
}

/** @type {Job[]} */
const markdownJobs = [
  {
    name: 'Markdown table sort',
    memoryGoal: MEMORY_GOAL,
    size: SIZE,
    make(size) {
      const sales = makeSales(size);
      const names = Object.keys(sales[0]);
      const rows = [names, names.map(() => '---'), ...sales.map((sale) => Object.values(sale))];
      return [rows.map((cells) => `| ${cells.join(' | ')} |`).join('\n')];
    },
    script(text) {
      const [header, rule, ...rows] = text.split('\n');
      const priced = rows.map((row) => ({ row, price: Number(row.split('|')[5]) }));
      return [header, rule, ...priced.sort((a, b) => a.price - b.price).map(({ row }) => row)].join('\n');
    },
    request: (text) => ({ text, fileName: 'a.md', steps: [{ op: 'sort', by: 'price' }] }),
  },
  {
    name: 'Markdown list sort',
    memoryGoal: MEMORY_GOAL,
    size: 2 * SIZE,
    make: (size) => [`- ${makeLines(size, {}).join('\n- ')}`],
    script: (text) =>
      text
        .split('\n')
        .sort(new Intl.Collator('en', { numeric: true }).compare)
        .join('\n'),
    request: (text) => ({ text, fileName: 'a.md', steps: [{ op: 'sort' }] }),
  },
];

export const documentJobs = [...Object.keys(YAML_SHAPES).flatMap(yamlJobsFor), ...markdownJobs];
