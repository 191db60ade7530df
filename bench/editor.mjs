// Measures Collate in the embedded VS Code, beside the built-in sort and a bare edit.
// With the argument `table`, it measures only the table panel and the start.
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import * as esbuild from 'esbuild';
import { build, bundleOptions } from '../scripts/build.mjs';
import { launchBrowser, openPage } from '../scripts/editor/browser.mjs';
import { temporaryFolder } from '../scripts/editor/cleanup.mjs';
import { createProfile } from '../scripts/editor/profile.mjs';
import { startServer } from '../scripts/editor/server.mjs';
import { until } from '../scripts/editor/wait.mjs';
import { manifest, root } from '../scripts/project.mjs';
import { watchTables } from './drawnTables.mjs';
import { median, printHeader, printRow } from './timing.mjs';

/** Collate activates at start-up, before anything can time it. This copy of it waits until it is asked to. */
function copyThatWaits() {
  const folder = temporaryFolder();
  for (const part of ['dist', 'media']) cpSync(path.join(root, part), path.join(folder, part), { recursive: true });
  writeFileSync(path.join(folder, 'package.json'), JSON.stringify({ ...manifest, activationEvents: [] }));
  return folder;
}

const [part = 'all'] = process.argv.slice(2);
if (part !== 'all' && part !== 'table') throw new Error(`There is no part called ${part}. Give table, or no argument.`);

await build();
const extension = copyThatWaits();
const runner = path.join(extension, 'bench-host.js');
await esbuild.build({ ...bundleOptions, entryPoints: ['bench/editorHost.mjs'], external: ['vscode'], outfile: runner });
const profile = createProfile({ settings: { 'workbench.editorLargeFileConfirmation': 1024 } });
const outcomeFile = path.join(profile.folder, 'outcome.json');
const server = await startServer(profile, {
  env: { COLLATE_BENCH_OUTCOME: outcomeFile, COLLATE_BENCH_PART: part },
  runsTests: true,
});
const browser = await launchBrowser();
const page = await openPage(
  browser,
  server.address({ extensionDevelopmentPath: extension, extensionTestsPath: runner }),
);
const drawn = await watchTables(page);
const found = JSON.parse(
  await until('the measurements', () => existsSync(outcomeFile) && readFileSync(outcomeFile, 'utf8'), 1_800_000),
);
await browser.close();
if (found.error) throw new Error(found.error);

/** @type {import('./editorTable.mjs').TableRun[]} */
const tables = found.tables;
/** @param {'started' | 'computed'} moment */
const untilDrawn = (moment) =>
  median(
    tables.map((run) => {
      const end = drawn.get(run.name);
      if (end === undefined) throw new Error(`The table of ${run.name} was never drawn.`);
      return end - run[moment];
    }),
  );
found.firstRows = untilDrawn('computed');
found.wholeTable = untilDrawn('started');

/** @param {string} name */
const time = (name) => `${Math.round(found[name]).toLocaleString('en')} ms`;
/** @type {(a: string, b: string) => string} */
const ratio = (a, b) => `${(found[a] / found[b]).toFixed(2)}×`;
printHeader(['In the editor', 'Time', 'Longest hold of the extension host']);
if (part === 'all') {
  printRow(['Collate, alphabetical sort of 1,000,000 lines', time('collate'), time('stall')]);
  printRow(['Sort Lines Ascending', `${time('builtIn')} (${ratio('builtIn', 'collate')} of Collate's)`, '']);
  printRow(['A bare replace edit', `${time('bare')} (Collate takes ${ratio('collate', 'bare')})`, time('bareStall')]);
  printRow(['Collate, a check of the same lines, with no edit', '', time('computingStall')]);
  printRow([
    `Run on File, sort of ${Math.round(found.fileBytes / 1e6)} MB (one run)`,
    time('fileTime'),
    time('fileStall'),
  ]);
}
printRow(["Table of 1,000,000 sorted records, from the core's result to the first rows drawn", time('firstRows'), '']);
printRow(['The same, from the command', time('wholeTable'), '']);
printRow(['Activation (one run)', time('activation'), '']);
printRow(['The first command, which loads the rest (one run)', time('firstCommand'), '']);
process.exit(0);
