import * as vscode from 'vscode';
import { CollateError } from '../../core';
import { formatCount } from '../../core/catalogue';
import type { FileOrder, Oversized, WorkerRequest } from '../../worker/protocol';
import type { CoreRunner } from '../coreRunner';
import { writeNewFile } from '../files/write';
import { ErrorWithButton, showingErrors } from '../messages';
import type { EditorSubject } from '../subject';
import { folderFor } from './untitled';

async function askForFolder(): Promise<vscode.Uri | undefined> {
  const options = { title: 'The folder for the result', openLabel: 'Write Here' };
  const chosen = await vscode.window.showOpenDialog({ ...options, canSelectFiles: false, canSelectFolders: true });
  const folder = chosen?.at(0);
  if (folder && folder.scheme !== 'file') throw new CollateError('The result needs a folder on a disk.');
  return folder;
}

/**
 * The error for a result that is too large for the editor. Its button computes the result again and writes it to a
 * file, so that no huge text stays in memory while the message waits.
 */
export function oversizedError(
  coreRunner: CoreRunner,
  source: EditorSubject,
  request: WorkerRequest,
  content: FileOrder['content'],
  { oversizedLength }: Oversized,
): Error {
  const size = formatCount(Math.ceil(oversizedLength / 2 ** 20));
  const message = `The result has ${size} MB, which is above the 50 MB that VS Code handles safely. Nothing was changed.`;
  if (!coreRunner.hasDisk) return new CollateError(`${message} On the desktop, Collate can write it to a file.`);
  const write = async (): Promise<void> => {
    const folder = folderFor(source.uri) ?? (await askForFolder());
    if (folder)
      await writeNewFile(coreRunner, source, request, { folder, content, encoding: source.document.encoding });
  };
  return new ErrorWithButton(message, { label: 'Write a File Instead', accept: () => showingErrors(write) });
}
