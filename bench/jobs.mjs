// Each job is text in and text out: the script that a user would write, and the same through Collate.
import { ALPHABETS, makeLines, makeObjects, makeOverlap, makePrices, makeRepeats } from './data.mjs';
import { documentJobs } from './documentJobs.mjs';
import { nestedSales, recordJobs } from './recordJobs.mjs';
import { tableJobs } from './tableJobs.mjs';
import { treeJobs } from './treeJobs.mjs';

/**
 * @typedef {object} Job
 * @property {string} name
 * @property {number} [goal] How many times as fast as the script Collate should be.
 * @property {boolean} [isEveryday] It counts towards the geometric mean, and its goal is to be no slower than the script.
 * @property {number} [memoryGoal] The most that its peak memory should be, as a multiple of the input.
 * @property {number} size The number of items.
 * @property {(size: number) => string[]} make Makes the input texts.
 * @property {(...texts: string[]) => string} script
 * @property {(...texts: string[]) => import('../src/library').Request} request
 * @property {(...files: string[]) => string[]} [tool] The command line of another tool that does similar work.
 * @property {(...tables: string[]) => string} [query] The same work in DuckDB's SQL.
 * @property {(output: string) => unknown} [meaning] What must be equal in the two outputs, if their layouts differ.
 */

/** @typedef {{ price: number }} Priced */

/** @param {string[][]} lists */
const joined = (lists) => lists.map((lines) => lines.join('\n'));

/**
 * @param {string} name
 * @param {string} as
 * @param {Parameters<typeof makeLines>[1] & { locale?: string }} options
 * @param {number} [goal]
 * @returns {Job}
 */
function sortJob(name, as, { locale, ...options }, goal) {
  const compare = as === 'natural' ? new Intl.Collator(locale ?? 'en', { numeric: true }).compare : undefined;
  return {
    name,
    goal,
    size: 1_000_000,
    make: (size) => joined([makeLines(size, options)]),
    script: (text) => text.split('\n').sort(compare).join('\n'),
    request: (text) => ({ text, fileName: 'a.txt', steps: [{ op: 'sort', as, locale }] }),
    tool: as === 'codepoint' ? (file) => ['sort', file] : undefined,
  };
}

const PREFIX = 'https://files.example.com/projects/collate/releases/nightly/artifacts/linux/x64/debug/symbols/';

/** @type {Job[]} */
export const jobs = [
  sortJob('Natural sort', 'natural', {}, 4),
  sortJob('Code-point sort', 'codepoint', {}, 2),
  {
    name: 'Unique',
    goal: 2,
    size: 1_000_000,
    make: (size) => joined([makeRepeats(size)]),
    script: (text) => [...new Set(text.split('\n'))].join('\n'),
    request: (text) => ({ text, fileName: 'a.txt', steps: [{ op: 'unique' }] }),
    tool: (file) => ['sort', '-u', file],
  },
  {
    name: 'Difference',
    goal: 2,
    size: 1_300_000,
    make: (size) => joined(makeOverlap(size)),
    script(text, other) {
      const unwanted = new Set(other.split('\n'));
      return text
        .split('\n')
        .filter((line) => !unwanted.has(line))
        .join('\n');
    },
    request: (text, other) => ({
      text,
      fileName: 'a.txt',
      steps: [{ op: 'difference', mode: 'rows', with: { text: other } }],
    }),
  },
  {
    name: 'Sort JSON by a field',
    goal: 1.5,
    size: 200_000,
    make: (size) => [JSON.stringify(makeObjects(size))],
    script: (text) => JSON.stringify(/** @type {Priced[]} */ (JSON.parse(text)).sort((a, b) => a.price - b.price)),
    request: (text) => ({ text, fileName: 'a.json', steps: [{ op: 'sort', by: 'price' }] }),
    tool: (file) => ['jq', '-c', 'sort_by(.price)', file],
  },
  {
    name: 'Sort JSON by a field, indented and nested',
    goal: 1.5,
    size: 200_000,
    make: (size) => [JSON.stringify(nestedSales(size), null, 2)],
    script: (text) =>
      JSON.stringify(
        /** @type {Priced[]} */ (JSON.parse(text)).sort((a, b) => a.price - b.price),
        null,
        2,
      ),
    request: (text) => ({ text, fileName: 'a.json', steps: [{ op: 'sort', by: 'price' }] }),
    tool: (file) => ['jq', 'sort_by(.price)', file],
  },
  {
    name: 'Update CSV on two keys',
    goal: 1.5,
    size: 798_677,
    make: (size) => joined(makePrices(size, 347)),
    script(text, other) {
      const prices = new Map(
        other
          .split('\n')
          .map((line) => line.split(','))
          .map(([product, list, price]) => [`${product},${list}`, price]),
      );
      /** @param {string} line */
      const update = (line) => {
        const cells = line.split(',');
        cells[3] = prices.get(`${cells[1]},${cells[2]}`) ?? cells[3];
        return cells.join(',');
      };
      return text.split('\n').map(update).join('\n');
    },
    request: (text, other) => ({
      text,
      fileName: 'a.csv',
      steps: [
        { op: 'update', by: ['product', 'list'], set: { price: 'price' }, with: { text: other, fileName: 'b.csv' } },
      ],
    }),
    tool: (file, other) => [
      'mlr',
      '--csv',
      'join',
      '--lp',
      'new_',
      '--rp',
      'old_',
      '-j',
      'product,list',
      '-f',
      other,
      file,
    ],
  },
  sortJob('Natural sort, accents, Cyrillic and Greek', 'natural', { alphabet: ALPHABETS.european }),
  sortJob('Natural sort, Chinese', 'natural', { alphabet: ALPHABETS.chinese }),
  { ...sortJob('Natural sort, plain kana', 'natural', { alphabet: ALPHABETS.kana }), isEveryday: true },
  { ...sortJob('Natural sort, Japanese with kanji', 'natural', { alphabet: ALPHABETS.japanese }), isEveryday: true },
  sortJob('Natural sort, Japanese with kanji, locale ja', 'natural', { alphabet: ALPHABETS.japanese, locale: 'ja' }),
  sortJob('Natural sort, Hangul', 'natural', { alphabet: ALPHABETS.hangul }),
  sortJob('Code-point sort, Chinese', 'codepoint', { alphabet: ALPHABETS.chinese }),
  sortJob('Natural sort, 94-character common prefix', 'natural', { prefix: PREFIX }),
  sortJob('Code-point sort, 94-character common prefix', 'codepoint', { prefix: PREFIX }),
  ...tableJobs,
  ...recordJobs,
  ...documentJobs,
  ...treeJobs,
];
