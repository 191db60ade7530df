import * as vscode from 'vscode';
import { CollateError } from '../core';
import { quoted } from '../core/catalogue';
import { checkInputSizes, MAX_DOCUMENT_LENGTH, type Sized } from '../worker/budget';
import type { WorkerList } from '../worker/protocol';
import { baseName, isKnownToBeMissing, isShown, knownDocument, locateFile, sizeOf } from './documents';
import { onDisk } from './files/subject';
import { checkSaved } from './files/unsaved';
import { messageOf } from './messages';
import { asArray, checkLists, type ListReference } from '../host/steps';
import type { Subject } from './subject';

/** The most to read through the editor in one run. It keeps two copies of each such file in memory for minutes. */
const MAX_BYTES_THROUGH_EDITOR = 2 * MAX_DOCUMENT_LENGTH;

/** A list that has been measured, but not read. */
interface Planned extends Sized {
  /** Set if a worker is to read it from the disk. */
  readonly diskFile?: vscode.Uri;
  read(): Promise<WorkerList> | WorkerList;
}

export function noDiskError(): CollateError {
  return new CollateError('Without access to a disk, the other lists can be at most 50 MB each and 100 MB together.');
}

/** The editor keeps a document without a tab for minutes, and may not notice that its file changed or went. */
function liveDocument(uri: vscode.Uri): vscode.TextDocument | undefined {
  const known = knownDocument(uri);
  return known && (known.isDirty || isShown(known)) ? known : undefined;
}

async function currentText(uri: vscode.Uri): Promise<{ text: string; languageId: string }> {
  const live = liveDocument(uri);
  if (live) return { text: live.getText(), languageId: live.languageId };
  // Opening an untitled document that was closed would create an empty one.
  if (uri.scheme === 'untitled') throw new CollateError('It is no longer open.');
  const known = knownDocument(uri);
  const document = known ?? (await vscode.workspace.openTextDocument(uri));
  const mayBeStale = known && vscode.workspace.fs.isWritableFileSystem(uri.scheme) !== undefined;
  const text = mayBeStale
    ? await vscode.workspace.decode(await vscode.workspace.fs.readFile(uri), { uri })
    : document.getText();
  return { text, languageId: document.languageId };
}

/** Reads through the editor, so that unsaved changes and the file's encoding count. */
async function readThroughEditor(uri: vscode.Uri): Promise<WorkerList> {
  const fileName = baseName(uri);
  try {
    return { ...(await currentText(uri)), fileName, uri: uri.toString() };
  } catch (problem) {
    const cause = (await isKnownToBeMissing(uri)) ? 'There is no such file.' : messageOf(problem);
    throw new CollateError(`Cannot read ${quoted(fileName)}. ${cause}`);
  }
}

async function readClipboard(source: Subject): Promise<WorkerList> {
  const text = source.clipboard ?? (await vscode.env.clipboard.readText());
  if (text === '') throw new CollateError('The clipboard holds no text.');
  return { text, fileName: 'the clipboard' };
}

/** Decides how each list is to be read, from sizes alone. */
async function plan(references: readonly ListReference[], source: Subject): Promise<Planned[]> {
  let room = MAX_BYTES_THROUGH_EDITOR;
  const planFile = async (uri: vscode.Uri): Promise<Planned> => {
    const name = baseName(uri);
    const live = liveDocument(uri);
    const read = (): Promise<WorkerList> => readThroughEditor(uri);
    if (live) return { name, size: live.offsetAt(new vscode.Position(live.lineCount, 0)), read };
    const size = await sizeOf(uri);
    if (size <= Math.min(room, MAX_DOCUMENT_LENGTH)) {
      room -= size;
      return { name, size, read };
    }
    if (uri.scheme !== 'file') throw noDiskError();
    return { name, size, diskFile: uri, read: () => ({ text: '', fileName: name, disk: onDisk(uri) }) };
  };
  const planned: Planned[] = [];
  for (const reference of references) {
    if ('file' in reference) planned.push(await planFile(locateFile(reference.file, source.uri)));
    else if ('text' in reference)
      planned.push({ name: 'the list', size: reference.text.length, read: () => reference });
    // The size of the clipboard is not known before it is read. The worker checks it.
    else planned.push({ name: 'the clipboard', size: 0, read: () => readClipboard(source) });
  }
  return planned;
}

function diskFilesOf(planned: readonly Planned[], source: Subject): vscode.Uri[] {
  return [...(source.request.disk ? [source.uri] : []), ...planned.flatMap(({ diskFile }) => diskFile ?? [])];
}

/** The files that a run with these lists would read from the disk, where unsaved changes are not seen. */
export async function filesFromDisk(references: readonly ListReference[], source: Subject): Promise<vscode.Uri[]> {
  return diskFilesOf(await plan(references, source), source);
}

/**
 * Reads the lists for a worker. It throws before reading any if they are too large, or if one on the disk has unsaved
 * changes.
 */
export async function resolveLists(references: readonly ListReference[], source: Subject): Promise<WorkerList[]> {
  const planned = await plan(references, source);
  const size = source.request.disk ? await sizeOf(source.uri) : source.request.text.length;
  checkInputSizes([{ name: source.name, size }, ...planned]);
  checkSaved(diskFilesOf(planned, source));
  const lists: WorkerList[] = [];
  for (const [at, one] of planned.entries()) {
    const hints = Object.entries(references[at]).filter(([name]) => name !== 'file' && name !== 'clipboard');
    lists.push({ ...(await one.read()), ...Object.fromEntries(hints) });
  }
  return lists;
}

/** Like `resolveLists`, for an answer to the option `with` that is not part of a step yet. */
export async function readLists(answer: unknown, source: Subject): Promise<WorkerList[] | undefined> {
  return answer === undefined ? undefined : resolveLists(asArray(checkLists(answer)), source);
}
