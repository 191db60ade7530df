// Runs test/ui against the packaged extension in the embedded VS Code. An argument selects tests, as --grep does.
import { readdirSync } from 'node:fs';
import path from 'node:path';
import Mocha from 'mocha';
import { openWindows, startWorkbench } from '../test/ui/workbench.mjs';
import { cache, root } from './project.mjs';

const tests = path.join(root, 'test', 'ui');
const mocha = new Mocha({ ui: 'bdd', timeout: 120_000, slow: 10_000, failZero: true });
if (process.argv[2]) mocha.grep(process.argv[2]);
for (const name of readdirSync(tests).sort()) {
  if (name.endsWith('.test.mjs')) mocha.addFile(path.join(tests, name));
}
await mocha.loadFilesAsync();

const workbench = await startWorkbench();
let earlierWindows = new Set();
// Tests leave their windows as they are, so that the screenshot of a failure is taken before anything is closed.
mocha.rootHooks({
  beforeEach() {
    earlierWindows = new Set(openWindows);
  },
  /** @this {Mocha.Context} */
  async afterEach() {
    const newestFirst = [...openWindows].reverse();
    if (this.currentTest?.state === 'failed') {
      const file = path.join(
        cache,
        'failures',
        `${this.currentTest.fullTitle().replace(/\W+/g, '-').slice(0, 120)}.png`,
      );
      await newestFirst[0].screenshot(file);
      console.log(`      Screenshot: ${path.relative(root, file)}`);
    }
    for (const window of newestFirst) await (earlierWindows.has(window) ? window.closeAll() : window.stop());
  },
});

// @ts-expect-error Mocha documents this method, but its type declarations lack it.
mocha.lazyLoadFiles(true);
const runner = mocha.run(async (failures) => {
  await workbench.stop();
  console.log(`${runner.stats?.passes} passed, ${runner.stats?.failures} failed`);
  process.exit(failures > 0 ? 1 : 0);
});
