import { open, readFile, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { CollateError } from '../core';
import { codecFor, decodeExactly, type Codec } from './encoding';

/** Why a call to the file system failed, as a sentence. */
export function causeOf(problem: unknown): string {
  const { code, message } = problem as NodeJS.ErrnoException;
  return (
    {
      ENOENT: 'There is no such file or folder.',
      ENOSPC: 'The disk is full.',
      EACCES: 'Permission is denied.',
      EDQUOT: 'Your share of the disk is used up.',
      EFBIG: 'The file would be larger than the system allows.',
      EROFS: 'The disk is read-only.',
      EBUSY: 'Another program is using the file.',
      EPERM: 'The system does not permit it. The file may be protected, or in use by another program.',
      EIO: 'The disk or the device has failed.',
      EISDIR: 'It is a folder.',
    }[code ?? ''] ?? message
  );
}

function unreadable(path: string, problem: unknown): CollateError {
  return new CollateError(`Cannot read ${basename(path)}. ${causeOf(problem)}`);
}

export async function sizeOf({ path }: DiskFile): Promise<number> {
  try {
    const found = await stat(path);
    if (!found.isFile()) throw new CollateError('It is not a file.');
    return found.size;
  } catch (problem) {
    throw unreadable(path, problem);
  }
}

export async function readText({ path, encoding }: DiskFile): Promise<{ text: string; codec: Codec }> {
  try {
    const bytes = await readFile(path);
    const codec = await codecFor(bytes, encoding);
    return { text: decodeExactly(bytes, codec), codec };
  } catch (problem) {
    throw unreadable(path, problem);
  }
}

/** Writes a file that must not exist yet, and returns only once it is on the disk. */
export async function writeNew(path: string, parts: readonly Iterable<Buffer>[], mode?: number): Promise<void> {
  try {
    const file = await open(path, 'wx', mode);
    try {
      for (const part of parts) for (const bytes of part) await file.writeFile(bytes);
      await file.sync();
    } finally {
      await file.close();
    }
  } catch (problem) {
    throw new CollateError(`Cannot write the result. ${causeOf(problem)}`);
  }
}

/** A file for a worker to read. The encoding is the value of `files.encoding`. */
export interface DiskFile {
  readonly path: string;
  readonly encoding: string;
}
