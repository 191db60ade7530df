// Previews as a prompt asks for them: through a reserved worker thread, with other options each time.
import assert from 'node:assert/strict';
import path from 'node:path';
import { require as requireSource } from 'tsx/cjs/api';
import { root } from '../scripts/project.mjs';
import { makeSales } from './data.mjs';
import { median, printHeader, printRow } from './timing.mjs';

/** @import { RawStep } from '../src/core' */

/** @type {typeof import('../src/worker/pool')} */
const { Pool } = requireSource('../src/worker/pool.ts', import.meta.url);
/** @type {typeof import('../src/worker/reservedThread')} */
const { ReservedThread } = requireSource('../src/worker/reservedThread.ts', import.meta.url);
/** @type {typeof import('../src/worker/spawnNode')} */
const { nodeThreads } = requireSource('../src/worker/spawnNode.ts', import.meta.url);
/** @type {typeof import('../src/worker/tableLink')} */
const { TableLink } = requireSource('../src/worker/tableLink.ts', import.meta.url);

const SIZE = 100_000;
const VISIBLE_ROWS = 50;
/** In milliseconds. */
const GOAL = 200;

/** @type {Record<string, (records: object[]) => string>} */
const FORMATS = {
  CSV: (records) => [Object.keys(records[0]), ...records.map(Object.values)].join('\n'),
  JSON: (records) => JSON.stringify(records, null, 2),
};

/** The options that a user passes through in one prompt. @type {Record<string, object[]>} */
const PROMPTS = {
  sort: [{ by: 'id' }, { by: 'name' }, { by: 'city' }, { by: 'price' }, { by: 'date' }, { by: 'date', order: 'desc' }],
  filter: ['qty > 1', 'qty > 10', 'qty > 10 && price < 5', 'qty > 10 && price < 50', 'city < "m"'].map((where) => ({
    where,
  })),
  group: [{ by: 'city' }, { by: 'qty' }, { by: 'date' }, { by: 'price' }, { by: 'name' }],
};

/**
 * The milliseconds of each preview of one prompt, up to its first rows. The first includes starting the worker.
 * @param {{ text: string, fileName: string }} source
 * @param {RawStep[]} steps
 */
async function timePrompt(source, steps) {
  const pool = new Pool(nodeThreads(path.join(root, 'dist', 'worker.js')));
  const thread = new ReservedThread(pool);
  const times = [];
  try {
    for (const step of steps) {
      const request = { ...source, selections: [/** @type {const} */ ([0, 0])], steps: [step] };
      const start = performance.now();
      const link = new TableLink();
      const overview = await thread.call(
        { task: 'table', request, argument: { table: link.table, indexBase: 0 } },
        { signal: new AbortController().signal, onThread: link.settleOn },
      );
      const rows = await link.ask('rows', 0, VISIBLE_ROWS);
      times.push(performance.now() - start);
      link.close();
      assert.match(/** @type {import('../src/core').TableOverview} */ (overview).counts, /^100,000 /);
      assert.equal(/** @type {unknown[]} */ (rows).length, VISIBLE_ROWS);
    }
  } finally {
    pool.dispose();
  }
  return times;
}

/** @param {number} time */
const judged = (time) => `${Math.round(time)} ms${time < GOAL ? '' : ' (missed)'}`;

/**
 * @param {RegExp} wanted
 * @param {number} runs
 */
export async function printPreviews(wanted, runs) {
  const prompts = Object.keys(FORMATS)
    .flatMap((format) => Object.keys(PROMPTS).map((op) => ({ name: `Preview: ${format} ${op}`, format, op })))
    .filter(({ name }) => wanted.test(name));
  if (prompts.length === 0) return;
  console.log();
  printHeader([`${SIZE.toLocaleString('en')} rows`, 'First', `Further (goal ${GOAL} ms)`, 'Slowest further']);
  const records = makeSales(SIZE);
  for (const { name, format, op } of prompts) {
    const source = { text: FORMATS[format](records), fileName: `a.${format.toLowerCase()}` };
    const steps = PROMPTS[op].map((options) => ({ op, ...options }));
    /** @type {number[][]} */
    const times = [];
    for (let run = 0; run < runs; run++) times.push(await timePrompt(source, steps));
    const [first, ...further] = steps.map((_, at) => median(times.map((prompt) => prompt[at])));
    printRow([name, `${Math.round(first)} ms`, judged(median(further)), judged(Math.max(...further))]);
  }
}
