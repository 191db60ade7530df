// Installs the dependencies when they are missing or stale, so that `npm start`, `npm test` and `npm pack` work on a fresh clone.
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { npm, root } from './project.mjs';

/** @type {(file: string) => Record<string, { version: string, optional?: boolean }>} */
const packagesIn = (file) => JSON.parse(readFileSync(file, 'utf8')).packages;

function isCurrent() {
  // npm writes this record last, so an interrupted install has none.
  const record = path.join(root, 'node_modules', '.package-lock.json');
  if (!existsSync(record)) return false;
  const installed = packagesIn(record);
  const locked = packagesIn(path.join(root, 'package-lock.json'));
  return Object.entries(locked).every(
    // Optional packages are mostly binaries for other platforms.
    ([name, { version, optional }]) => !name || (installed[name] ? installed[name].version === version : optional),
  );
}

// The grammars' install scripts would build native addons, and only their WebAssembly is used.
// A global install from a git URL, which pre-commit makes, hands its `--global` down to the build in the clone.
if (!isCurrent()) npm(['ci', '--include=dev', '--ignore-scripts', '--global=false']);
