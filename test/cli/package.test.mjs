import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { listFiles, PackageManager } from '@vscode/vsce';
import { parse } from 'yaml';
import { npm, root, runProgram } from '../../scripts/project.mjs';
import { project } from './helpers.mjs';

/** As in a user's shell: without the settings that `npm test` hands down, and with no compiler. */
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_config_(?:local_)?prefix$/i.test(name))),
  CC: 'false',
  CXX: 'false',
};
const quiet = { stdio: 'pipe', env };

function tarball() {
  const { folder } = project();
  // The tests run after the build, so `prepare` would only repeat it.
  npm(['pack', '--ignore-scripts', '--pack-destination', folder], root, quiet);
  return path.join(folder, readdirSync(folder)[0]);
}

/** A repository with the files as they are now, committed or not. */
function gitUrl() {
  const { folder, at } = project();
  const git = (cwd, ...args) => runProgram('git', args, { cwd, ...quiet });
  const files = git(root, 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
  for (const file of files) if (file && existsSync(path.join(root, file))) cpSync(path.join(root, file), at(file));
  git(folder, 'init');
  git(folder, 'add', '.');
  const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  git(folder, ...settings.flatMap((setting) => ['-c', setting]), 'commit', '--no-verify', '-m', 'Test');
  return `git+${pathToFileURL(folder).href}`;
}

for (const [origin, specifier] of [
  ['a tarball', tarball],
  ['a git URL', gitUrl],
]) {
  describe(`the package, installed from ${origin}`, () => {
    const here = project({ 'package.json': '{}' });
    const node = (...args) => runProgram(process.execPath, args, { cwd: here.folder, ...quiet });
    const bin = here.at(`node_modules/.bin/collate${process.platform === 'win32' ? '.cmd' : ''}`);
    const collate = (...args) => runProgram(bin, args, { cwd: here.folder, ...quiet });

    before(function () {
      this.timeout(600_000);
      npm(['install', '--prefer-offline', specifier()], here.folder, quiet);
    });

    it('gives the command, with grammars and encodings', () => {
      here.write('a.py', 'from m import b, a\n');
      assert.equal(collate('sort', '--cursor', '1:15', '--encoding', 'latin1', 'a.py'), 'from m import a, b\n');
    });

    it('ends a runaway pattern and a full heap with a message', function () {
      this.timeout(120_000);
      const refusal = (args, input, NODE_OPTIONS = '') => {
        const options = { input, shell: true, encoding: 'utf8', env: { ...process.env, NODE_OPTIONS } };
        const { status, stderr } = spawnSync(`"${bin}" ${args}`, options);
        return `${status} ${stderr}`;
      };
      assert.match(refusal('filter --pattern "(a+)+b" --time-limit 1', 'a'.repeat(60)), /^2 .*pattern was stuck/);
      const many = '- &a k: 1\n'.repeat(300_000);
      assert.match(refusal('sort --format yaml', many, '--max-old-space-size=64'), /^2 .*more memory/);
    });

    it('runs the hooks for pre-commit', () => {
      const [check, fix] = parse(readFileSync(path.join(root, '.pre-commit-hooks.yaml'), 'utf8'));
      const statusOf = ({ entry }) =>
        spawnSync(`${entry.replace(/^collate/, `"${bin}"`)} a.yaml`, { cwd: here.folder, shell: true }).status;
      here.write('a.yaml', '# collate: sort\n- b\n- a\n');
      assert.deepEqual([check, fix, check].map(statusOf), [1, 0, 0]);
    });

    it('gives run() to require and import', () => {
      const request = `{ text: 'enum E { B, A }', fileName: 'a.ts', selections: [[9, 9]], steps: [{ op: 'sort' }] }`;
      const use = `prepare(${request}).then(() => console.log(run(${request}).text));`;
      for (const name of ['collate', 'collate/dist/core.js']) {
        here.write('use.cjs', `const { prepare, run } = require('${name}');\n${use}`);
        here.write('use.mjs', `import { prepare, run } from '${name}';\n${use}`);
        for (const script of ['use.cjs', 'use.mjs']) assert.equal(node(script), 'enum E { A, B }\n');
      }
    });

    it('gives the types of run()', () => {
      const lines = [
        "import { run } from 'collate';",
        "export const text: string = run({ text: '', steps: [] }).text;",
        '// @ts-expect-error',
        'run({ text: 1, steps: [] });',
      ];
      here.write('typed.mts', lines.join('\n'));
      const compiler = path.join(root, 'node_modules', 'typescript', 'bin', 'tsc');
      const options = ['--strict', '--noEmit', '--module', 'nodenext', '--lib', 'es2020', '--skipDefaultLibCheck'];
      assert.equal(node(compiler, ...options, 'typed.mts'), '');
    });

    it('needs no other package, and has the licences of those that it bundles', () => {
      const installed = readdirSync(here.at('node_modules')).filter((name) => !name.startsWith('.'));
      assert.deepEqual(installed, ['collate']);
      const notices = here.read('node_modules/collate/dist/THIRD-PARTY-NOTICES.txt');
      for (const name of ['commander', 'ignore', 'jsonc-parser', 'iconv-lite', 'web-tree-sitter'])
        assert.match(notices, new RegExp(`^${name} \\d`, 'm'));
      const shipped = readdirSync(here.at('node_modules/collate')).sort();
      assert.deepEqual(shipped, ['CHANGELOG.md', 'LICENSE', 'README.md', 'dist', 'docs', 'package.json']);
    });
  });
}

describe('a global install from a git URL', () => {
  it('gives the command', function () {
    this.timeout(600_000);
    const { folder, at } = project();
    npm(['install', '--global', '--prefix', folder, '--prefer-offline', gitUrl()], folder, quiet);
    const bin = at(process.platform === 'win32' ? 'collate.cmd' : 'bin/collate');
    assert.equal(runProgram(bin, ['sort'], { ...quiet, input: 'b\na\n' }), 'a\nb\n');
  });
});

describe('the .vsix', () => {
  it('does not carry the command line', async () => {
    const files = await listFiles({ cwd: root, packageManager: PackageManager.None });
    assert.ok(files.includes('dist/extension.js'));
    assert.deepEqual(
      files.filter((file) => /\bcli\b/.test(file)),
      [],
    );
  });
});
