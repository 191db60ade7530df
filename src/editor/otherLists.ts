import * as vscode from 'vscode';
import { CollateError } from '../core/errors';
import { isRecord, type RawOptions } from '../core/operations/options/option';
import { quoted } from '../core/text/phrases';
import { isTooLargeForEditor, onDisk } from './files/subject';
import { messageOf } from './messages';
import type { Subject } from './source';
import { isShown } from './tabs';
import { baseName, knownDocument, locateFile } from './uris';

/** The editor keeps a document without a tab for minutes, and may not notice that its file changed or went. */
async function currentText(uri: vscode.Uri): Promise<{ text: string; languageId: string }> {
  const known = knownDocument(uri);
  if (known && (known.isDirty || isShown(known))) return { text: known.getText(), languageId: known.languageId };
  // Opening it would create an empty one.
  if (uri.scheme === 'untitled') throw new CollateError('It is no longer open.');
  const document = known ?? (await vscode.workspace.openTextDocument(uri));
  const mayBeStale = known && vscode.workspace.fs.isWritableFileSystem(uri.scheme) !== undefined;
  const text = mayBeStale
    ? await vscode.workspace.decode(await vscode.workspace.fs.readFile(uri), { uri })
    : document.getText();
  return { text, languageId: document.languageId };
}

/** Reads through the editor, so that unsaved changes and the file's encoding count. */
async function readFile(file: string, source: Subject): Promise<RawOptions> {
  const uri = locateFile(file, source.uri);
  const fileName = baseName(uri);
  if (!knownDocument(uri) && (await isTooLargeForEditor(uri))) return { text: '', fileName, disk: onDisk(uri) };
  try {
    return { ...(await currentText(uri)), fileName, uri: uri.toString() };
  } catch (problem) {
    const cause = /nonexistent|ENOENT/.test(messageOf(problem)) ? 'There is no such file.' : messageOf(problem);
    throw new CollateError(`Cannot read ${quoted(fileName)}. ${cause}`);
  }
}

async function readList(list: unknown, source: Subject): Promise<unknown> {
  if (!isRecord(list)) return list;
  // A worker would read that path, past the check on untrusted recipes.
  if ('disk' in list) throw new CollateError('Unknown option "disk" for with.');
  if ('text' in list) return list;
  const { file, clipboard, ...rest } = list;
  if (typeof file === 'string' && clipboard === undefined) return { ...(await readFile(file, source)), ...rest };
  if (clipboard !== true || file !== undefined) {
    throw new CollateError('Each list in with must be {"text": "…"}, {"file": "…"} or {"clipboard": true}.');
  }
  const text = await vscode.env.clipboard.readText();
  if (text === '') throw new CollateError('The clipboard holds no text.');
  return { text, fileName: 'the clipboard', ...rest };
}

/** The option `with` as the core takes it: with the text of each file, or of the clipboard. */
export async function readLists(lists: unknown, source: Subject): Promise<unknown> {
  return Array.isArray(lists) ? Promise.all(lists.map((list) => readList(list, source))) : readList(lists, source);
}
