// What every script shares. Only Node's own modules are imported, since install.mjs runs before any dependency exists.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

/** @typedef {Omit<import('node:child_process').SpawnSyncOptions, 'encoding'>} ProgramOptions */

export const root = path.dirname(path.dirname(fileURLToPath(import.meta.url)));
export const manifest = JSON.parse(readFileSync(path.join(root, 'package.json'), 'utf8'));
export const cache = path.join(root, '.cache');

/**
 * Whether the module with this URL is the script that Node was started on.
 * @param {string} url
 */
export function isMain(url) {
  const script = process.argv[1] ?? '';
  return existsSync(script) && realpathSync(script) === fileURLToPath(url);
}

/**
 * Runs a program to its end, and throws if it fails. With `stdio: 'pipe'`, returns what it printed.
 * @param {string} program
 * @param {string[]} args
 * @param {ProgramOptions} options
 */
export function runProgram(program, args, options = {}) {
  // On Windows npm and code are batch files, which only a shell can start.
  const shell = process.platform === 'win32' && !/\.exe$/i.test(program);
  /** @param {string} word */
  const quote = (word) => (/^[\w.=@/-]+$/.test(word) ? word : `"${word}"`);
  /** @type {import('node:child_process').SpawnSyncOptionsWithStringEncoding} */
  const settings = { stdio: 'inherit', encoding: 'utf8', ...options };
  const { status, error, stdout, stderr } = shell
    ? spawnSync([program, ...args].map(quote).join(' '), { ...settings, shell })
    : spawnSync(program, args, settings);
  if (error) throw error;
  if (status !== 0) throw new Error(`${[program, ...args].join(' ')} failed.\n${stderr ?? ''}`.trim());
  return stdout;
}

/**
 * @param {string[]} args
 * @param {string} cwd
 * @param {ProgramOptions} options
 */
export function npm(args, cwd = root, options = {}) {
  return runProgram('npm', [...args, '--no-audit', '--no-fund', '--loglevel=error'], { cwd, ...options });
}

/**
 * The full path of a program on the PATH, if it is there.
 * @param {string} name
 */
export function findOnPath(name) {
  const endings = process.platform === 'win32' ? ['.exe', '.cmd'] : [''];
  return (process.env.PATH ?? '')
    .split(path.delimiter)
    .filter(Boolean)
    .flatMap((folder) => endings.map((ending) => path.join(folder, name + ending)))
    .find((file) => existsSync(file));
}
