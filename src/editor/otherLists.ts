import * as vscode from 'vscode';
import { CollateError } from '../core/errors';
import { isRecord, type RawOptions } from '../core/operations/options/option';
import { quoted } from '../core/text/phrases';
import { isTooLargeForEditor, onDisk } from './files/subject';
import { messageOf } from './messages';
import type { Subject } from './source';
import { baseName, locateFile } from './uris';

/** Reads through the editor, so that unsaved changes and the file's encoding count. */
async function readFile(file: string, source: Subject): Promise<RawOptions> {
  const uri = locateFile(file, source.uri);
  if (await isTooLargeForEditor(uri)) return { text: '', fileName: baseName(uri), disk: onDisk(uri) };
  try {
    const document = await vscode.workspace.openTextDocument(uri);
    return { text: document.getText(), fileName: baseName(uri), languageId: document.languageId, uri: uri.toString() };
  } catch (problem) {
    const cause = /nonexistent|ENOENT/.test(messageOf(problem)) ? 'There is no such file.' : messageOf(problem);
    throw new CollateError(`Cannot read ${quoted(baseName(uri))}. ${cause}`);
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
