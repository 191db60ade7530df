import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';

/**
 * Calls the worker's bundle as the editor does, and prints the size of the parser's memory after each call. It runs in a
 * process of its own, in order to see that memory being made. Every other call is refused after its text was parsed.
 */
const SCRIPT = `
  const { readFileSync } = require('node:fs');
  let memory;
  WebAssembly.Memory = new Proxy(WebAssembly.Memory, { construct: (Memory, args) => (memory = new Memory(...args)) });
  const { serve } = require('./dist/worker.js');
  const names = ['web-tree-sitter.wasm', 'tree-sitter-typescript.wasm'];
  const grammarFiles = new Map(names.map((name) => [name, readFileSync('dist/grammars/' + name)]));
  const text = 'interface A { b: 1; a: 2; }\\n' + 'f(a + b, c * d);\\n'.repeat(2000);
  (async () => {
    const outcomes = [];
    for (let count = 0; count < 24; count++) {
      const cursor = count % 2 === 0 ? 15 : text.length;
      const request = { text, fileName: 'a.ts', selections: [[cursor, cursor]], steps: [{ op: 'sort' }] };
      await serve({ task: 'changes', request, argument: Infinity, grammarFiles }, ({ kind }) => {
        if (kind !== 'progress') outcomes.push({ kind, bytes: memory.buffer.byteLength });
      });
    }
    console.log(JSON.stringify(outcomes));
  })();
`;

describe('syntax trees', () => {
  it("are freed after a result and after an error, so the parser's memory does not grow", () => {
    const outcomes = JSON.parse(execFileSync(process.execPath, ['-e', SCRIPT], { encoding: 'utf8' }));
    assert.deepEqual(
      outcomes.slice(-2).map(({ kind }) => kind),
      ['result', 'error'],
    );
    assert.equal(outcomes.at(-1).bytes, outcomes[1].bytes);
  });
});
