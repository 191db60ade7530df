// Run by run.mjs in a process of its own: prints the milliseconds of the first sort in a TypeScript file, and of later ones.
import { codeShapes } from './codeShapes.mjs';
import { median } from './timing.mjs';

const LATER_RUNS = 5;
const marked = codeShapes[process.argv[2]]();
const cursor = marked.indexOf('§');
const text = marked.replace('§', '');
/** @type {import('../src/library').Request} */
const request = { text, fileName: 'a.ts', selections: [[cursor, cursor]], steps: [{ op: 'sort' }] };

/** The first call loads the core and the grammar. */
async function timeSort() {
  const start = performance.now();
  const { prepare, run } = await import('./core.mjs');
  await prepare(request);
  if (run(request).text === text) throw new Error('Nothing was sorted.');
  return performance.now() - start;
}

const times = [];
for (let count = 0; count <= LATER_RUNS; count++) times.push(await timeSort());
console.log(JSON.stringify({ first: times[0], later: median(times.slice(1)) }));
