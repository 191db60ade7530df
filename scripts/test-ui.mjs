// Runs test/ui against the packaged extension in the embedded VS Code. An argument selects tests, as --grep does.
import { readdirSync } from 'node:fs';
import path from 'node:path';
import Mocha from 'mocha';
import { startWorkbench } from '../test/ui/workbench.mjs';
import { cache, root } from './project.mjs';

const tests = path.join(root, 'test', 'ui');
const mocha = new Mocha({ ui: 'bdd', timeout: 120_000, slow: 10_000, failZero: true });
if (process.argv[2]) mocha.grep(process.argv[2]);
for (const name of readdirSync(tests).sort()) {
  if (name.endsWith('.test.mjs')) mocha.addFile(path.join(tests, name));
}
await mocha.loadFilesAsync();

const workbench = await startWorkbench();
mocha.rootHooks({
  /** @this {Mocha.Context} */
  async afterEach() {
    if (this.currentTest?.state === 'failed') {
      const file = path.join(
        cache,
        'failures',
        `${this.currentTest.fullTitle().replace(/\W+/g, '-').slice(0, 120)}.png`,
      );
      await workbench.screenshot(file);
      console.log(`      Screenshot: ${path.relative(root, file)}`);
    }
    await workbench.closeAll();
  },
});

// @ts-expect-error Mocha documents this method, but its type declarations lack it.
mocha.lazyLoadFiles(true);
const runner = mocha.run(async (failures) => {
  await workbench.stop();
  console.log(`${runner.stats?.passes} passed, ${runner.stats?.failures} failed`);
  process.exit(failures > 0 ? 1 : 0);
});
