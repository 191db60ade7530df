// One table of files, which the command line, run() and Run on File must all read alike.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { promisify } from 'node:util';
import { closeAll, execute, write } from './helpers.mjs';

const DIST = path.join(import.meta.dirname, '..', '..', 'dist');
const { run } = createRequire(import.meta.url)(path.join(DIST, 'core.js'));

/** A file of this name has none for `run()`, and is piped to the command line. */
const NAMELESS = 'input';

/** Each file's name and text, and that text once it is sorted. */
const FILES = [
  ['.env', '# about Z\nZ=1\n# about A\nA=2\n', '# about A\nA=2\n# about Z\nZ=1\n'],
  ['prod.env', '\ufeffZ="1\r\n2"\r\n# a\r\nA=1\r\n', '\ufeff# a\r\nA=1\r\nZ="1\r\n2"\r\n'],
  ['.gitignore', 'z\n*.log\n!keep.log\nb\na\n', '*.log\nz\n!keep.log\na\nb\n'],
  ['requirements.txt', '-r base.txt\nz==1 \\\n  --hash=1\na\n', '-r base.txt\na\nz==1 \\\n  --hash=1\n'],
  ['app.properties', 'z=1\n! why\na=2\n', '! why\na=2\nz=1\n'],
  ['CODEOWNERS', '/z @x\n# docs\n/a @y\n', '# docs\n/a @y\n/z @x\n'],
  ['flat.ini', 'b=1\na=2\n', 'a=2\nb=1\n'],
  ['a.json', '{\n  "b": 1,\n  "a": 2\n}\n', '{\n  "a": 2,\n  "b": 1\n}\n'],
  ['x.myrc', '{\n  "b": {\n    "c": 1\n  },\n  "a": 2\n}\n', '{\n  "a": 2,\n  "b": {\n    "c": 1\n  }\n}\n'],
  ['x.lock', '\ufeff[\r\n  10,\r\n  9\r\n]\r\n', '\ufeff[\r\n  9,\r\n  10\r\n]\r\n'],
  ['events.out', '{"a": 10}\n{"a":9}\n', '{"a":9}\n{"a": 10}\n'],
  ['a.jsonl', '{"b":1,"a":2}\n', '{"b":1,"a":2}\n'],
  [NAMELESS, '{\n  "b": 1,\n  "a": 2\n}\n', '{\n  "a": 2,\n  "b": 1\n}\n'],
  [NAMELESS, '{"b":1,"a":2}\n', '{"a":2,"b":1}\n'],
  [NAMELESS, '{"a":2}\n{"a":1}\n', '{"a":1}\n{"a":2}\n'],
  [NAMELESS, '["b", "a"]', '["a", "b"]'],
  [NAMELESS, 'b\na\nb', 'a\nb\nb'],
  ['a.csv', '\ufeffname,n\r\nz,1\r\n"a\r\nb",2\r\n', '\ufeffname,n\r\n"a\r\nb",2\r\nz,1\r\n'],
  ['a.tsv', 'name\tn\nz\t1\na\t2\n', 'name\tn\na\t2\nz\t1\n'],
  ['a.yaml', 'z: 1\n# why\na:\n  - 2\n', '# why\na:\n  - 2\nz: 1\n'],
  ['two.yml', '- b\n- a\n---\n- d\n- c\n', '- a\n- b\n---\n- c\n- d\n'],
  ['a.md', '# Title\n\n- z\n  - y\n- a\n', '# Title\n\n- a\n- z\n  - y\n'],
  ['a.py', 'import z\nimport a\n', 'import a\nimport z\n'],
  ['a.js', "['z', 'a']\n", "['a', 'z']\n"],
  ['a.log', '{"b":1}\nstarted\n{"a":1}\n', '{"a":1}\n{"b":1}\nstarted\n'],
  ['a.txt', '\ufeffb\r\na', '\ufeffa\r\nb'],
];

async function fromCommandLine(file, text, { op, ...options }) {
  const flags = Object.entries(options).flatMap(([name, value]) => [`--${name}`, value.file ?? value]);
  const args = [path.join(DIST, 'cli.js'), op, ...flags, ...(file ? ['--', file] : [])];
  // A desktop editor's executable is Electron, which is Node only when it is told so.
  const running = promisify(execFile)(process.execPath, args, { env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' } });
  running.child.stdin.end(file ? undefined : text);
  return (await running).stdout;
}

async function fromRunOnFile(file, step) {
  const saveAs = `${file}.${step.op}`;
  await execute('runOnFile', { file, saveAs, steps: [step] });
  return readFileSync(saveAs, 'utf8');
}

describe('Every host reads alike', () => {
  afterEach(closeAll);

  for (const [name, text, sorted] of FILES) {
    it(`${name} that holds ${JSON.stringify(text)}`, async () => {
      const { fsPath: file } = await write(name, text);
      const fileName = name === NAMELESS ? undefined : file;
      assert.equal(run({ text, fileName, steps: [{ op: 'sort' }] }).text, sorted);
      for (const step of [
        { op: 'sort' },
        { op: 'reverse' },
        { op: 'filter', contains: 'a' },
        { op: 'union', with: { file } },
      ]) {
        const expected = run({ text, fileName, steps: [{ ...step, with: step.with && { text, fileName } }] }).text;
        const found = await Promise.all([fromCommandLine(fileName, text, step), fromRunOnFile(file, step)]);
        assert.deepEqual({ op: step.op, found }, { op: step.op, found: [expected, expected] });
      }
    });
  }
});
