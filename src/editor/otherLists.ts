import * as vscode from 'vscode';
import { CollateError } from '../core/errors';
import { isRecord, type RawOptions } from '../core/operations/options/option';
import { quoted } from '../core/text/phrases';
import { messageOf } from './messages';
import { baseName, type Source } from './source';

/** A URI, an absolute path, or a path from the source's workspace folder (from its own folder if it has none). */
function locateFile(file: string, { document }: Source): vscode.Uri {
  if (/^(?:[/\\]|[a-z]:[/\\])/i.test(file)) return vscode.Uri.file(file);
  if (/^[a-z][\w+.-]+:/i.test(file)) return vscode.Uri.parse(file);
  const folder = vscode.workspace.getWorkspaceFolder(document.uri);
  const fallback = document.isUntitled ? vscode.workspace.workspaceFolders?.at(0) : undefined;
  return vscode.Uri.joinPath((folder ?? fallback)?.uri ?? vscode.Uri.joinPath(document.uri, '..'), file);
}

/** Reads through the editor, so that unsaved changes and the file's encoding count. */
async function readFile(file: string, source: Source): Promise<RawOptions> {
  const uri = locateFile(file, source);
  try {
    const document = await vscode.workspace.openTextDocument(uri);
    return { text: document.getText(), fileName: baseName(uri), languageId: document.languageId, uri: uri.toString() };
  } catch (problem) {
    const cause = /nonexistent|ENOENT/.test(messageOf(problem)) ? 'There is no such file.' : messageOf(problem);
    throw new CollateError(`Cannot read ${quoted(baseName(uri))}. ${cause}`);
  }
}

async function readList(list: unknown, source: Source): Promise<unknown> {
  if (!isRecord(list) || 'text' in list) return list;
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
export async function readLists(lists: unknown, source: Source): Promise<unknown> {
  return Array.isArray(lists) ? Promise.all(lists.map((list) => readList(list, source))) : readList(lists, source);
}
