import assert from 'node:assert/strict';
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import ts from 'typescript';

const read = (file) => readFileSync(file, 'utf8');
const coreFilesIn = (bundle) =>
  JSON.parse(read(`dist/${bundle}.map`)).sources.filter((file) => file.startsWith('../src/core/'));
const bundlesRequiredBy = (bundle) =>
  new Set([...read(`dist/${bundle}`).matchAll(/require\("\.\/(.*?)"\)/g)].map(([, name]) => name));

describe('the bundles for Node', () => {
  it('share one copy of the core', () => {
    assert.ok(coreFilesIn('shared-core.js').length > 0);
    for (const bundle of ['editor.js', 'worker.js']) {
      assert.deepEqual(coreFilesIn(bundle), [], bundle);
      assert.ok(bundlesRequiredBy(bundle).has('shared-core.js'), bundle);
    }
  });

  it('load none of the core at activation', () => {
    assert.deepEqual(coreFilesIn('extension.js'), []);
    assert.deepEqual(bundlesRequiredBy('extension.js'), new Set());
  });

  it('require only bundles that are packaged', () => {
    const packaged = read('.vscodeignore').split('\n');
    for (const name of [...bundlesRequiredBy('editor.js'), ...bundlesRequiredBy('worker.js')]) {
      assert.ok(packaged.includes(`!dist/${name}`), name);
    }
  });
});

describe('the type declarations', () => {
  /** Compiles a script beside a lone copy of the declarations, and gives the place and the code of each error. */
  function errorsIn(lines) {
    const folder = mkdtempSync(path.join(tmpdir(), 'collate-'));
    try {
      copyFileSync(JSON.parse(read('package.json')).types, path.join(folder, 'core.d.ts'));
      const script = path.join(folder, 'script.ts');
      writeFileSync(script, lines.join('\n'));
      const options = { strict: true, types: [], lib: ['lib.es2020.d.ts'], skipDefaultLibCheck: true };
      return ts.getPreEmitDiagnostics(ts.createProgram([script], options)).map(({ file, start, code }) => {
        const line = file.getLineAndCharacterOfPosition(start).line + 1;
        return `${path.basename(file.fileName)}:${line} TS${code}`;
      });
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  }

  it('accept a right call', () => {
    const lines = [
      "import { CollateError, run, type Request, type RunResult } from './core';",
      "const request: Request = { text: 'b\\na', format: 'lines', steps: [{ op: 'sort', as: 'natural' }] };",
      'const result: RunResult = run(request);',
      'export const texts: string[] = [result.text, result.summary, ...result.notes];',
      'export const lineOf = (error: unknown) => error instanceof CollateError && error.details.place?.line;',
    ];
    assert.deepEqual(errorsIn(lines), []);
  });

  it('reject wrong calls', () => {
    const lines = [
      "import { run } from './core';",
      'run({ text: 1, steps: [] });',
      "run({ text: '' });",
      "run({ text: '', steps: [], header: 'yes' });",
      "run({ text: '', steps: [] }).lines;",
    ];
    const expected = ['script.ts:2 TS2322', 'script.ts:3 TS2345', 'script.ts:4 TS2322', 'script.ts:5 TS2339'];
    assert.deepEqual(errorsIn(lines), expected);
  });
});
