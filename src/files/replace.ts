// A file is overwritten where it is. Renaming a new file over it would drop its ACL, extended attributes, owner and hard
// links, and Node can neither read nor copy the first two. A backup holds the old text until the new is on the disk.
import { existsSync, readFileSync, realpathSync, statSync, type BigIntStats } from 'node:fs';
import { open, readFile, realpath, rename, rm, stat, writeFile, type FileHandle } from 'node:fs/promises';
import { dirname } from 'node:path';
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { CollateError } from '../core';
import { causeOf, writeNew } from './disk';
import { encodeInChunks, type Codec } from './encoding';
import { backupPathOf, clearStaleTemporaries, temporaryPathIn } from './temporary';

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Windows answers with these while a virus scanner or an indexer has a file open. */
const REFUSALS = ['EPERM', 'EACCES', 'EBUSY'];
const RETRY_MILLISECONDS = [10, 20, 50, 100, 200, 400, 800];

/** A file as it was just before it was read. */
export interface ReadFile {
  readonly path: string;
  readonly stats: BigIntStats;
  readonly codec: Codec;
}

function codeOf(problem: unknown): string {
  return (problem as NodeJS.ErrnoException).code ?? '';
}

/** Tries again for a moment while the work fails with one of some codes. */
async function retrying<T>(codes: readonly string[], work: () => Promise<T>): Promise<T> {
  for (const pause of RETRY_MILLISECONDS) {
    try {
      return await work();
    } catch (problem) {
      if (!codes.includes(codeOf(problem))) throw problem;
    }
    await sleep(pause);
  }
  return work();
}

function isSameVersion(a: BigIntStats, b: BigIntStats): boolean {
  return a.ino === b.ino && a.size === b.size && a.mtimeNs === b.mtimeNs && a.ctimeNs === b.ctimeNs;
}

/** Runs work to its end even if the process is told to stop, and stops the process then. */
async function uninterrupted(work: () => Promise<void>): Promise<void> {
  let received: NodeJS.Signals | undefined;
  const postpone = (signal: NodeJS.Signals): void => void (received = signal);
  for (const signal of STOP_SIGNALS) process.on(signal, postpone);
  try {
    await work();
  } finally {
    // A signal that has just come reaches its listener only in a turn of the event loop.
    await nextTurn();
    for (const signal of STOP_SIGNALS) process.off(signal, postpone);
    if (received) process.kill(process.pid, received);
  }
}

/** A path such as /dev/fd/3 may stand for a file that has no name any more. It is given back as it is. */
function resolveLinks(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}

/** Refuses a file that a killed run may have left half written, or that another run is writing now. */
export function checkNotHalfWritten(path: string): void {
  const backup = backupPathOf(resolveLinks(path));
  if (!existsSync(backup)) return;
  try {
    // An empty backup has only been reserved, so the file has not been touched.
    if (statSync(backup).size === 0 || readFileSync(backup).equals(readFileSync(path))) return;
  } catch {
    // The backup is another user's, or its run has just ended. The file is in doubt either way.
  }
  throw new CollateError(
    `A run of Collate has not finished writing it, so it may be damaged. Its old text is in ${backup}. Copy that back if need be, and then delete it.`,
  );
}

/** Takes the backup's name, which keeps two runs from writing one file at once. */
async function reserveBackup(target: string, backup: string): Promise<void> {
  const reserve = (): Promise<void> => writeFile(backup, '', { flag: 'wx', mode: 0o600 });
  try {
    await retrying(['EEXIST'], reserve);
  } catch (problem) {
    if (codeOf(problem) !== 'EEXIST') throw problem;
    // The run that left this backup was killed. Unless it had begun to write, the backup holds nothing of its own.
    checkNotHalfWritten(target);
    await rm(backup);
    await reserve();
  }
}

/** Makes a rename last through a loss of power. Windows and some file systems cannot, and the write goes on there. */
async function syncFolder(folder: string): Promise<void> {
  const handle = await open(folder).catch(() => undefined);
  await handle?.sync().catch(() => undefined);
  await handle?.close();
}

/** The backup gets its name only once it is whole. No one else may read it, since it has not got the file's ACL. */
async function writeBackup(target: string, backup: string, bytes: Buffer): Promise<void> {
  const temporary = temporaryPathIn(dirname(target));
  try {
    await writeNew(temporary, [[bytes]], 0o600);
    await reserveBackup(target, backup);
    await retrying(REFUSALS, () => rename(temporary, backup)).catch(async (problem: unknown) => {
      await rm(backup, { force: true });
      throw problem;
    });
    await syncFolder(dirname(target));
  } finally {
    await rm(temporary, { force: true });
  }
}

/** The file is cut to its length last, so that the old text keeps its room on the disk in case it must go back. */
async function overwrite(file: FileHandle, chunks: readonly Buffer[]): Promise<void> {
  let position = 0;
  for (const chunk of chunks) {
    for (let done = 0; done < chunk.length;)
      done += (await file.write(chunk, done, chunk.length - done, position + done)).bytesWritten;
    position += chunk.length;
  }
  await file.truncate(position);
  await file.sync();
}

async function overwriteWithBackup(
  file: FileHandle,
  { path, stats }: Pick<ReadFile, 'path' | 'stats'>,
  chunks: readonly Buffer[],
): Promise<void> {
  const backup = backupPathOf(path);
  const old = await readFile(file);
  await writeBackup(path, backup, old);
  const removeBackup = (): Promise<void> => retrying(REFUSALS, () => rm(backup, { force: true }));
  const now = await stat(path, { bigint: true }).catch(() => undefined);
  if (!now || !isSameVersion(stats, now)) {
    await removeBackup();
    throw new CollateError('The file changed while Collate was working on it, so it was left alone.');
  }
  try {
    await overwrite(file, chunks);
  } catch (problem) {
    await overwrite(file, [old]).catch(() => {
      throw new CollateError(
        `Cannot write the result. ${causeOf(problem)} The file may be damaged. Its old text is in ${backup}.`,
      );
    });
    await removeBackup();
    throw problem;
  }
  await removeBackup();
  // Writing clears the set-user-id and set-group-id bits. Only the file's owner can set them again.
  if ((await file.stat({ bigint: true })).mode !== stats.mode)
    await file.chmod(Number(stats.mode) & 0o7777).catch(() => undefined);
}

/**
 * Gives a file a new text in its encoding, and changes nothing else about it. If that fails, the old text is put back.
 * A file that has changed since it was read is refused.
 */
export async function replaceText({ path, stats, codec }: ReadFile, text: string): Promise<void> {
  if (!stats.isFile()) throw new CollateError('Cannot write the result. Only a regular file can be replaced.');
  try {
    // All of it is encoded first, so that a character that the encoding lacks is found before the file is touched.
    const chunks = [...encodeInChunks(text, codec)];
    const target = await realpath(path);
    // The other refusals mean a read-only file here, for which waiting is of no use.
    const file = await retrying(['EBUSY'], () => open(target, 'r+'));
    try {
      await clearStaleTemporaries(dirname(target));
      await uninterrupted(() => overwriteWithBackup(file, { path: target, stats }, chunks));
    } finally {
      await file.close();
    }
  } catch (problem) {
    throw problem instanceof CollateError ? problem : new CollateError(`Cannot write the result. ${causeOf(problem)}`);
  }
}
