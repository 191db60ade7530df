// Bundles test/editor for an extension host, and reports what it records there.
import { existsSync, mkdirSync, mkdtempSync, readFileSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import * as esbuild from 'esbuild';
import { bundleOptions } from '../build.mjs';
import { cache, root } from '../project.mjs';
import { onExit, remove } from './cleanup.mjs';

/**
 * CommonJS has no `import.meta`, and tests find their fixtures with it.
 * @type {esbuild.Plugin}
 */
const keepImportMeta = {
  name: 'import-meta',
  setup(build) {
    build.onLoad({ filter: /\.mjs$/ }, ({ path: file }) => ({
      contents: readFileSync(file, 'utf8')
        .replaceAll('import.meta.url', () => JSON.stringify(pathToFileURL(file)))
        .replaceAll('import.meta.dirname', () => JSON.stringify(path.dirname(file))),
    }));
  },
};

export async function prepareSuite(grep = '') {
  // Inside the project, so that the bundles find mocha and get the extension's own instance of the API.
  mkdirSync(cache, { recursive: true });
  const folder = mkdtempSync(path.join(cache, 'suite-'));
  onExit(() => remove(folder));
  const [runner, suite, outcome] = ['index.js', 'suite.js', 'outcome.jsonl'].map((name) => path.join(folder, name));

  const tests = path.join(root, 'test', 'editor');
  const files = readdirSync(tests).filter((name) => name.endsWith('.test.mjs'));
  const contents = files.sort().map((name) => `import './${name}';\n`);
  const options = { ...bundleOptions, external: ['vscode', 'mocha'], plugins: [keepImportMeta] };
  await esbuild.build({ ...options, entryPoints: [path.join(tests, 'index.mjs')], outfile: runner });
  await esbuild.build({ ...options, stdin: { contents: contents.join(''), resolveDir: tests }, outfile: suite });

  const env = { COLLATE_TEST_SUITE: suite, COLLATE_TEST_OUTCOME: outcome, COLLATE_TEST_GREP: grep };
  return { runner, env, report: new Report(outcome) };
}

/**
 * One line of what test/editor/index.mjs records.
 * @typedef {object} TestEvent
 * @property {string} state
 * @property {string} [title]
 * @property {number} [duration]
 * @property {string} [detail]
 */

class Report {
  #file;
  /** @type {TestEvent[]} */
  #events = [];

  /** @param {string} file */
  constructor(file) {
    this.#file = file;
  }

  get finished() {
    return this.#events.at(-1)?.state === 'finished';
  }

  /** Prints the results that are new since the last call, and tells whether there were any. */
  update() {
    const lines = existsSync(this.#file) ? readFileSync(this.#file, 'utf8').split('\n') : [];
    /** @type {TestEvent[]} */
    const fresh = lines.slice(this.#events.length, -1).map((line) => JSON.parse(line));
    for (const { state, title, duration = 0 } of fresh) {
      const mark = { passed: 'ok  ', failed: 'FAIL', skipped: 'skip' }[state];
      if (mark) console.log(`  ${mark} ${title}${duration > 500 ? ` (${duration} ms)` : ''}`);
    }
    this.#events.push(...fresh);
    return fresh.length > 0;
  }

  /** Prints the failures and the totals, and returns the exit code. */
  conclude() {
    this.update();
    const [passed, failed] = ['passed', 'failed'].map((state) => this.#events.filter((each) => each.state === state));
    for (const { title, detail = '' } of failed) console.log(`\nFAIL ${title}\n${detail.replace(/^/gm, '    ')}`);
    if (!this.finished) console.log('\nThe suite did not finish.');
    else if (passed.length + failed.length === 0) console.log('\nNo test ran.');
    console.log(`\n${passed.length} passed, ${failed.length} failed`);
    return this.finished && passed.length > 0 && failed.length === 0 ? 0 : 1;
  }
}
