// Measures the built core beside plain scripts, in one run. An argument selects jobs by a part of their name.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { temporaryFolder } from '../scripts/editor/cleanup.mjs';
import { findOnPath, root } from '../scripts/project.mjs';
import { printCheck } from './check.mjs';
import { codeShapes } from './codeShapes.mjs';
import { run } from './core.mjs';
import { makeNames } from './data.mjs';
import { timeDuckDb } from './duckdb.mjs';
import { jobs } from './jobs.mjs';
import { printPreviews } from './previews.mjs';
import { median, printHeader, printRow, race } from './timing.mjs';

/** @import { Job } from './jobs.mjs' */

const RUNS = 5;
/** In milliseconds. */
const CODE_GOALS = { first: 500, later: 200 };
const EVERYDAY_GOAL = 2;
const GROWTH_GOAL = 13;
const SIMILAR_GOAL = 5000;
const SIMILAR_SIZE = 100_000;
const NAME_PREFIXES = {
  'Similar: names': '',
  'Similar: names, 71-character common prefix':
    'The Northern Regional Office of the Department for Roads and Railways, ',
};
const folder = temporaryFolder();
/** @param {number} time */
const milliseconds = (time) => `${Math.round(time).toLocaleString('en')} ms`;
/** @param {number} ratio */
const times = (ratio) => `${ratio.toFixed(1)}×`;

/**
 * Through files, so that the texts are as flat as those that an editor or a script starts from.
 * @param {Job} job
 * @param {number} size
 */
function inputsFor(job, size) {
  const files = job.make(size).map((text, at) => {
    const file = path.join(folder, `${size}-${at}`);
    writeFileSync(file, text);
    return file;
  });
  return { files, texts: files.map((file) => readFileSync(file, 'utf8')) };
}

/**
 * Reading the last character makes the runtime finish any joining that it has put off.
 * @param {string} text
 */
const finished = (text) => text.charCodeAt(text.length - 1);

/**
 * @param {Job} job
 * @param {string[]} files
 */
async function timeTool(job, files) {
  if (!job.tool) return '';
  const [program, ...args] = job.tool(...files);
  if (!findOnPath(program)) return `${program}: not installed`;
  const start = () =>
    assert.equal(spawnSync(program, args, { stdio: 'ignore', env: { ...process.env, LC_ALL: 'C' } }).status, 0);
  return `${program}: ${milliseconds((await race([start], 3))[0])}`;
}

/**
 * @param {Job} job
 * @param {string[]} files
 */
async function timeQuery({ query }, files) {
  if (!query) return '';
  const time = await timeDuckDb(query, files, path.join(folder, 'duckdb.csv'));
  return `DuckDB: ${time === undefined ? 'not installed' : milliseconds(time)}`;
}

/** How many times as fast as its script each everyday job was. @type {number[]} */
const everydayRatios = [];

/**
 * @param {string} text
 * @param {boolean} isMet
 */
const judged = (text, isMet) => (isMet ? text : `${text} (missed)`);

/** @param {Job} job */
async function measure(job) {
  const { files, texts } = inputsFor(job, job.size);
  const tenth = inputsFor(job, Math.round(job.size / 10)).texts;
  /** @param {string[]} inputs */
  const collate = (inputs) => run(job.request(...inputs)).text;
  const { meaning = String } = job;
  assert.ok(
    isDeepStrictEqual(meaning(collate(texts)), meaning(job.script(...texts))),
    `${job.name}: the outputs differ`,
  );
  const [script, ours, small] = await race(
    [() => finished(job.script(...texts)), () => finished(collate(texts)), () => finished(collate(tenth))],
    RUNS,
  );
  const bytes = texts.reduce((sum, text) => sum + Buffer.byteLength(text), 0);
  const peak = Number(execFileSync(process.execPath, [path.join(root, 'bench', 'memory.mjs'), job.name, ...files]));
  const goal = job.goal ?? (job.isEveryday ? 1 : undefined);
  if (job.isEveryday) everydayRatios.push(script / ours);
  const tools = [await timeTool(job, files), await timeQuery(job, files)];
  const input = `${job.size.toLocaleString('en')}, ${Math.round(bytes / 1e6)} MB`;
  return [
    job.name,
    input,
    milliseconds(script),
    milliseconds(ours),
    times(script / ours),
    goal ? judged(`${goal}×`, script / ours >= goal) : '',
    judged(times(ours / small), ours / small <= GROWTH_GOAL),
    judged(times(peak / bytes), peak / bytes <= (job.memoryGoal ?? Infinity)),
    tools.filter(Boolean).join(', '),
  ];
}

/**
 * Each run has a fresh process, so that its first sort loads the grammar.
 * @param {string} shape
 */
function measureCode(shape) {
  /** @type {{ first: number, later: number }[]} */
  const runs = Array.from({ length: RUNS }, () =>
    JSON.parse(execFileSync(process.execPath, [path.join(root, 'bench', 'code.mjs'), shape], { encoding: 'utf8' })),
  );
  /** @type {(times: number[], goal: number) => string} */
  const cell = (times, goal) => judged(milliseconds(median(times)), median(times) < goal);
  const [first, later] = [runs.map((one) => one.first), runs.map((one) => one.later)];
  return [shape, cell(first, CODE_GOALS.first), cell(later, CODE_GOALS.later)];
}

/**
 * No plain script is a fair rival here: comparing all pairs would take many minutes.
 * @param {string} name
 * @param {string} prefix
 */
async function measureSimilar(name, prefix) {
  const contenders = [SIMILAR_SIZE, SIMILAR_SIZE / 10].map((size) => {
    const text = makeNames(size, prefix).join('\n');
    return () => assert.ok(run({ text, fileName: 'a.txt', format: 'lines', steps: [{ op: 'similar' }] }).text !== '');
  });
  const [whole, tenth] = await race(contenders, RUNS);
  return [name, judged(milliseconds(whole), whole < SIMILAR_GOAL), times(whole / tenth)];
}

const wanted = new RegExp(process.argv[2] ?? '', 'i');
console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0].model}; medians of ${RUNS} runs.\n`);
printHeader([
  'Job',
  'Input',
  'Script',
  'Collate',
  'Faster by',
  'Goal',
  'Time for 10× input',
  'Peak memory ÷ input',
  'Other tools',
]);
for (const job of jobs.filter(({ name }) => wanted.test(name))) printRow(await measure(job));
if (everydayRatios.length > 0) {
  const mean = Math.exp(everydayRatios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / everydayRatios.length);
  const verdict = judged(`${times(mean)}, goal ${EVERYDAY_GOAL}×`, mean >= EVERYDAY_GOAL);
  console.log(`\nGeometric mean of ${everydayRatios.length} everyday jobs: ${verdict}.`);
}

const nameShapes = Object.entries(NAME_PREFIXES).filter(([name]) => wanted.test(name));
if (nameShapes.length > 0) {
  console.log();
  printHeader([
    `${SIMILAR_SIZE.toLocaleString('en')} distinct names`,
    `Collate (goal ${milliseconds(SIMILAR_GOAL)})`,
    'Time for 10× input',
  ]);
  for (const [name, prefix] of nameShapes) printRow(await measureSimilar(name, prefix));
}

await printPreviews(wanted, RUNS);

if (wanted.test('check')) await printCheck(RUNS);

const shapes = Object.keys(codeShapes).filter((shape) => wanted.test(`TypeScript: ${shape}`));
if (shapes.length > 0) {
  console.log();
  printHeader([
    'TypeScript, 5,000 lines',
    `First sort (goal ${CODE_GOALS.first} ms)`,
    `Later (goal ${CODE_GOALS.later} ms)`,
  ]);
  for (const shape of shapes) printRow(measureCode(shape));
}
