// `npm run watch -- [test files] [options of mocha]` builds `dist` and runs those tests, and again after every change.
import { spawnSync } from 'node:child_process';
import { watch } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { root } from './project.mjs';

/** Saving a file, or switching branches, comes as a burst of events. */
const QUIET_MILLISECONDS = 200;

const mocha = [createRequire(import.meta.url).resolve('mocha/bin/mocha.js'), '--require=tsx/cjs', '--timeout=60000'];
const tests = process.argv.slice(2);
let isStale = true;
/** @type {NodeJS.Timeout | undefined} */
let timer;

/** @param {string[]} args */
function succeeds(args) {
  return spawnSync(process.execPath, args, { cwd: root, stdio: 'inherit' }).status === 0;
}

/** It blocks, so changes that are made meanwhile start one more round after it. */
function buildAndTest() {
  const start = Date.now();
  if (isStale) isStale = !succeeds(['scripts/build.mjs']);
  if (!isStale && tests.length > 0) succeeds([...mocha, ...tests]);
  console.log(
    `${isStale ? 'The build failed' : 'Done'} in ${Math.round((Date.now() - start) / 1000)} s. Watching src and test.`,
  );
}

for (const folder of ['src', 'test']) {
  watch(path.join(root, folder), { recursive: true }, () => {
    isStale ||= folder === 'src';
    clearTimeout(timer);
    timer = setTimeout(buildAndTest, QUIET_MILLISECONDS);
  });
}
buildAndTest();
