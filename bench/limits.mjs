// Shows that the stated limits hold in the desktop worker's heap. Each case runs in a process of its own: just under its
// limit it must finish, and just over it, it must be refused. An argument selects cases by a part of their name.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { prepare, run } from './core.mjs';
import { limitCases } from './limitCases.mjs';
import { printHeader, printRow } from './timing.mjs';

/** @import { LimitCase } from './limitCases.mjs' */
/** @typedef {{ outcome: 'finished' | 'refused' | 'failed', detail: string }} Trial */

const HEAP_MEGABYTES = 2560;
const [UNDER, OVER] = [0.999, 1.001];
const CHILD = '--child';

/**
 * @param {LimitCase} limitCase
 * @param {number} share The size of the input, as a share of the limit.
 * @returns {Promise<Trial>}
 */
async function tryHere({ limit, request }, share) {
  const made = request(Math.round(limit * share));
  await prepare(made);
  try {
    if (run(made).text === made.text) return { outcome: 'failed', detail: 'nothing changed' };
  } catch (problem) {
    if (!(problem instanceof Error) || problem.name !== 'CollateError') throw problem;
    const namesLimit = problem.message.includes(limit.toLocaleString('en'));
    return namesLimit ? { outcome: 'refused', detail: '' } : { outcome: 'failed', detail: problem.message };
  }
  const megabytes = Math.round(process.resourceUsage().maxRSS / 1024).toLocaleString('en');
  return { outcome: 'finished', detail: `${Math.round(process.uptime())} s, ${megabytes} MB resident` };
}

/**
 * @param {LimitCase} limitCase
 * @param {number} share
 * @returns {Trial}
 */
function tryInChild({ name }, share) {
  const args = [`--max-old-space-size=${HEAP_MEGABYTES}`, fileURLToPath(import.meta.url), CHILD, name, String(share)];
  const { status, signal, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  if (status === 0) return JSON.parse(stdout);
  return { outcome: 'failed', detail: /^.*error.*$/im.exec(stderr)?.[0] ?? String(signal ?? status) };
}

/**
 * @param {Trial} trial
 * @param {Trial['outcome']} expected
 */
function judged({ outcome, detail }, expected) {
  if (outcome !== expected) process.exitCode = 1;
  return [outcome, detail && `: ${detail}`, outcome === expected ? '' : ' (missed)'].join('');
}

const [first = '', name, share] = process.argv.slice(2);
if (first === CHILD) {
  const limitCase = limitCases.find((each) => each.name === name);
  if (!limitCase) throw new Error(`No case is named ${name}.`);
  console.log(JSON.stringify(await tryHere(limitCase, Number(share))));
} else {
  printHeader([`With ${HEAP_MEGABYTES.toLocaleString('en')} MB of heap`, 'Limit', 'Just under', 'Just over']);
  for (const each of limitCases.filter((one) => new RegExp(first, 'i').test(one.name))) {
    printRow([
      each.name,
      `${each.limit.toLocaleString('en')} ${each.unit}`,
      judged(tryInChild(each, UNDER), 'finished'),
      each.isRefusedElsewhere ? '' : judged(tryInChild(each, OVER), 'refused'),
    ]);
  }
}
