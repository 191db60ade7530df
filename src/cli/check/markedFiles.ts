// Finds the files that may have markers. Most have none, so this is where the time of a check goes.
import { closeSync, openSync, readdirSync, readSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { CollateError } from '../../core';
import { isBinary } from '../../files/encoding';
import { isTemporaryOrBackup } from '../../files/temporary';
import { mayHaveMarkers } from '../../mayHaveMarkers';
import { unreadable } from '../input';
import { isIgnored, rulesAt, rulesWithin, type IgnoreRules } from './ignoreRules';

/** How much of one piece of a file is searched again with the next, so that a marker across the two is found. */
const OVERLAP = 1024;
const piece = Buffer.allocUnsafe(1 << 16);

/**
 * Searches a file of any size without decoding it. The words of a marker are ASCII, which UTF-16 and UTF-32 only pad with
 * zero bytes, and which the other encodings keep as it is.
 */
function hasMarkerWords(path: string, { skipsBinary }: { skipsBinary: boolean }): boolean {
  const file = openSync(path, 'r');
  try {
    let carried: string | undefined;
    for (let length = readSync(file, piece); length > 0; length = readSync(file, piece)) {
      const bytes = piece.subarray(0, length);
      if (carried === undefined && skipsBinary && isBinary(bytes)) return false;
      const text = (carried ?? '') + bytes.toString('latin1').replaceAll('\0', '');
      if (mayHaveMarkers(text)) return true;
      carried = text.slice(-OVERLAP);
    }
    return false;
  } finally {
    closeSync(file);
  }
}

/** A file that may have markers, or why a file or a folder could not be searched. */
type PathOrError = string | CollateError;

/** Turns a failure into a result, so that the search goes on with the next path. */
function* guarded(path: string, search: () => Iterable<PathOrError>): Generator<PathOrError> {
  try {
    yield* search();
  } catch (problem) {
    yield problem instanceof CollateError ? problem : unreadable(path, problem);
  }
}

/** Like git, this follows no symbolic link. One may lead in a circle, or out of the project. */
function* searchFolder(folder: string, rules: IgnoreRules, onFolder: (path: string) => void): Generator<PathOrError> {
  onFolder(folder);
  const entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  for (const entry of entries) {
    const path = join(folder, entry.name);
    if (entry.name === '.git' || isTemporaryOrBackup(entry.name)) continue;
    if (entry.isDirectory() && !isIgnored(`${entry.name}/`, rules))
      yield* guarded(path, () => searchFolder(path, rulesWithin(path, rules), onFolder));
    else if (entry.isFile() && !isIgnored(entry.name, rules))
      yield* guarded(path, () => (hasMarkerWords(path, { skipsBinary: true }) ? [path] : []));
  }
}

function searchPath(path: string, onFolder: (path: string) => void): Iterable<PathOrError> {
  const stats = statSync(path);
  if (stats.isDirectory()) return searchFolder(path, rulesAt(path), onFolder);
  if (!stats.isFile()) throw unreadable(path, new CollateError('It is neither a file nor a folder.'));
  return hasMarkerWords(path, { skipsBinary: false }) ? [path] : [];
}

/** Gives each file once, however many of the paths lead to it. A file that is named is searched even if git ignores it. */
export function* markedFiles(paths: readonly string[], onFolder: (path: string) => void): Generator<PathOrError> {
  const seen = new Set<string>();
  const ifNew = (file: string): string[] => {
    const real = realpathSync.native(file);
    if (seen.has(real)) return [];
    seen.add(real);
    return [file];
  };
  for (const path of paths) {
    for (const found of guarded(path, () => searchPath(path, onFolder)))
      yield* typeof found === 'string' ? guarded(found, () => ifNew(found)) : [found];
  }
}
