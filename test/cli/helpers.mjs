import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { temporaryFolder } from '../../scripts/editor/cleanup.mjs';
import { root } from '../../scripts/project.mjs';

export const CLI = path.join(root, 'dist', 'cli.js');

/** For what needs a POSIX system: modes, signals and named pipes. */
export const itOnPosix = process.platform === 'win32' ? it.skip : it;

/** A folder with these files, in which the command line can be run. */
export function project(files = {}) {
  const folder = realpathSync(temporaryFolder());
  const at = (name) => path.join(folder, name);
  const write = (name, content) => {
    mkdirSync(path.dirname(at(name)), { recursive: true });
    writeFileSync(at(name), content);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);

  /** The arguments are an array, or one text with spaces between them. */
  function run(args, { cwd = '.', ...options } = {}) {
    const words = Array.isArray(args) ? args : args.split(' ');
    const settings = { cwd: at(cwd), maxBuffer: 1 << 28, ...options };
    const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...words], settings);
    return { status, bytes: stdout, stdout: String(stdout), stderr: String(stderr) };
  }
  function output(args, options) {
    const { status, stdout, stderr } = run(args, options);
    assert.equal(status, 0, stderr);
    return stdout;
  }
  function refuses(args, message, options) {
    const { status, stdout, stderr } = run(args, options);
    assert.match(stderr, message);
    assert.deepEqual([status, stdout], [2, '']);
    assert.doesNotMatch(stderr, /^\s+at /m);
  }
  return { folder, at, write, read: (name) => readFileSync(at(name), 'utf8'), run, output, refuses };
}
