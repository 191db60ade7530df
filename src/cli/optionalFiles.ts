// Looks for files that need not exist, such as settings.
import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { contentStart } from '../core';
import { unreadable } from './input';

/** A folder and those that it is in, from the inside out. */
export function foldersAround(folder: string): string[] {
  const parent = dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersAround(parent)];
}

/** The text of a file in UTF-8, without a byte-order mark. */
export function readIfPresent(path: string): string | undefined {
  try {
    const text = readFileSync(path, 'utf8');
    return text.slice(contentStart(text));
  } catch (problem) {
    if (['ENOENT', 'ENOTDIR', 'EISDIR'].includes((problem as NodeJS.ErrnoException).code ?? '')) return undefined;
    throw unreadable(path, problem);
  }
}
