// Runs the suite inside the extension host. Results go to a file, one JSON object a line, since the host's console
// does not reach the terminal; scripts/editor/suite.mjs bundles this file and reads them.
import { appendFileSync } from 'node:fs';
import Mocha from 'mocha';

export async function run() {
  const { COLLATE_TEST_SUITE: suite, COLLATE_TEST_OUTCOME: outcome, COLLATE_TEST_GREP: grep } = process.env;
  const record = (event) => appendFileSync(outcome, `${JSON.stringify(event)}\n`);
  const describe = (test) => ({ title: test.fullTitle(), duration: test.duration });

  function Reporter(runner) {
    runner.on('pass', (test) => record({ state: 'passed', ...describe(test) }));
    runner.on('pending', (test) => record({ state: 'skipped', ...describe(test) }));
    runner.on('fail', (test, error) => record({ state: 'failed', ...describe(test), detail: explain(error) }));
  }

  try {
    const mocha = new Mocha({ ui: 'bdd', timeout: 90_000, reporter: Reporter });
    if (grep) mocha.grep(grep);
    mocha.addFile(suite);
    await new Promise((resolve) => mocha.run(resolve));
  } catch (error) {
    record({ state: 'failed', title: 'Loading the tests', detail: explain(error) });
  }
  record({ state: 'finished' });
}

function explain(error) {
  const stack = String(error?.stack ?? error);
  // Node's own messages hold a diff, unless the test supplied the message.
  if (error?.generatedMessage !== false || error.expected === undefined) return stack;
  return `${stack}\nexpected: ${JSON.stringify(error.expected)}\nactual:   ${JSON.stringify(error.actual)}`;
}
