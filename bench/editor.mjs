// Measures Collate in the embedded VS Code, beside the built-in sort and a bare edit.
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
import { printHeader, printRow } from './timing.mjs';

/** Collate activates at start-up, before anything can time it. This copy of it waits until it is asked to. */
function copyThatWaits() {
  const folder = temporaryFolder();
  for (const part of ['dist', 'media']) cpSync(path.join(root, part), path.join(folder, part), { recursive: true });
  writeFileSync(path.join(folder, 'package.json'), JSON.stringify({ ...manifest, activationEvents: [] }));
  return folder;
}

await build();
const extension = copyThatWaits();
const runner = path.join(extension, 'bench-host.js');
await esbuild.build({ ...bundleOptions, entryPoints: ['bench/editorHost.mjs'], external: ['vscode'], outfile: runner });
const profile = createProfile({ settings: { 'workbench.editorLargeFileConfirmation': 1024 } });
const outcomeFile = path.join(profile.folder, 'outcome.json');
const server = await startServer(profile, { env: { COLLATE_BENCH_OUTCOME: outcomeFile }, runsTests: true });
const browser = await launchBrowser();
await openPage(browser, server.address({ extensionDevelopmentPath: extension, extensionTestsPath: runner }));
const found = JSON.parse(
  await until('the measurements', () => existsSync(outcomeFile) && readFileSync(outcomeFile, 'utf8'), 1_800_000),
);
await browser.close();
if (found.error) throw new Error(found.error);

/** @param {string} name */
const time = (name) => `${Math.round(found[name]).toLocaleString('en')} ms`;
/** @type {(a: string, b: string) => string} */
const ratio = (a, b) => `${(found[a] / found[b]).toFixed(2)}×`;
printHeader(['In the editor', 'Time', 'Longest hold of the extension host']);
printRow(['Collate, alphabetical sort of 1,000,000 lines', time('collate'), time('stall')]);
printRow(['Sort Lines Ascending', `${time('builtIn')} (${ratio('builtIn', 'collate')} of Collate's)`, '']);
printRow(['A bare replace edit', `${time('bare')} (Collate takes ${ratio('collate', 'bare')})`, time('bareStall')]);
printRow(['Collate, a check of the same lines, with no edit', '', time('computingStall')]);
printRow([
  `Run on File, sort of ${Math.round(found.fileBytes / 1e6)} MB (one run)`,
  time('fileTime'),
  time('fileStall'),
]);
printRow(['Activation (one run)', time('activation'), '']);
printRow(['The first command, which loads the rest (one run)', time('firstCommand'), '']);
process.exit(0);
