// The files that Collate makes for a moment beside a user's.
import { createHash, randomUUID } from 'node:crypto';
import { lstat, readdir, rm } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';

/** `editor/files/write.ts` names its temporary files in the same way. */
const TEMPORARY_NAME = /^\.collate-[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}\.tmp$/;
const BACKUP_ENDING = '.collate-backup';

/** Most file systems allow a name of 255 bytes. */
const MAX_NAME_BYTES = 255;

/** No run takes this long from its last write to its rename, so the maker of an older temporary file is gone. */
const STALE_MILLISECONDS = 60 * 60 * 1000;

/** A temporary file never holds the only copy of a text. */
export function temporaryPathIn(folder: string): string {
  return join(folder, `.collate-${randomUUID()}.tmp`);
}

/** Where a file's old text is while the new one is written. After a crash, that may be the only whole copy. */
export function backupPathOf(file: string): string {
  const name = basename(file);
  const fits = Buffer.byteLength(name + BACKUP_ENDING) <= MAX_NAME_BYTES;
  return join(dirname(file), (fits ? name : createHash('sha256').update(name).digest('hex')) + BACKUP_ENDING);
}

export function isTemporaryOrBackup(name: string): boolean {
  return TEMPORARY_NAME.test(name) || name.endsWith(BACKUP_ENDING);
}

async function removeIfStale(path: string): Promise<void> {
  const stats = await lstat(path);
  // Windows has no user ids.
  const isOwn = stats.uid === (process.geteuid?.() ?? stats.uid);
  if (stats.isFile() && isOwn && Date.now() - stats.mtimeMs > STALE_MILLISECONDS) await rm(path);
}

/** A check may fix thousands of files in one folder, which is listed only for the first. */
const clearedFolders = new Set<string>();

/** Removes the temporary files that this user's killed runs have left. A failure is no reason to stop the work at hand. */
export async function clearStaleTemporaries(folder: string): Promise<void> {
  if (clearedFolders.has(folder)) return;
  clearedFolders.add(folder);
  const names = await readdir(folder).catch(() => []);
  await Promise.allSettled(
    names.filter((name) => TEMPORARY_NAME.test(name)).map((name) => removeIfStale(join(folder, name))),
  );
}
