import { randomUUID } from 'node:crypto';
import { constants, rmSync, type BigIntStats } from 'node:fs';
import { access, chmod, chown, realpath, rename, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { CollateError } from '../core';
import { causeOf, writeText } from './disk';
import type { Codec } from './encoding';

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** A file as it was just before it was read. */
export interface ReadFile {
  readonly path: string;
  readonly stats: BigIntStats;
  readonly codec: Codec;
}

function isSameVersion(a: BigIntStats, b: BigIntStats): boolean {
  return a.ino === b.ino && a.size === b.size && a.mtimeNs === b.mtimeNs && a.ctimeNs === b.ctimeNs;
}

/** Runs work with the name of a temporary file, which is gone afterwards, even if the process is told to stop. */
async function withTemporary(folder: string, work: (path: string) => Promise<void>): Promise<void> {
  const path = join(folder, `.collate-${randomUUID()}.tmp`);
  const cleanUp = (): void => {
    for (const signal of STOP_SIGNALS) process.off(signal, stop);
    rmSync(path, { force: true });
  };
  const stop = (signal: NodeJS.Signals): void => {
    cleanUp();
    process.kill(process.pid, signal);
  };
  for (const signal of STOP_SIGNALS) process.on(signal, stop);
  try {
    await work(path);
  } finally {
    cleanUp();
  }
}

async function copyOwnerAndMode({ uid, gid, mode }: BigIntStats, path: string): Promise<void> {
  // Only the superuser may give a file away. Anyone else may still be able to keep its group.
  await chown(path, Number(uid), Number(gid))
    .catch(() => chown(path, -1, Number(gid)))
    .catch(() => undefined);
  await chmod(path, Number(mode) & 0o7777);
}

/**
 * Gives a file a new text, all at once or not at all. It keeps its encoding and its mode, and a symbolic link to it stays
 * a link. A file that has changed since it was read is refused.
 */
export async function replaceText({ path, stats, codec }: ReadFile, text: string): Promise<void> {
  if (!stats.isFile()) throw new CollateError('Cannot write the result. Only a regular file can be replaced.');
  try {
    const target = await realpath(path);
    // Renaming asks only for the right to change the folder, so it would replace a read-only file too.
    await access(target, constants.W_OK);
    await withTemporary(dirname(target), async (temporary) => {
      await writeText(temporary, [text], codec, 0o600);
      await copyOwnerAndMode(stats, temporary);
      if (!isSameVersion(stats, await stat(target, { bigint: true })))
        throw new CollateError('The file changed while Collate was working on it, so it was left alone.');
      await rename(temporary, target);
    });
  } catch (problem) {
    throw problem instanceof CollateError ? problem : new CollateError(`Cannot write the result. ${causeOf(problem)}`);
  }
}
