import * as vscode from 'vscode';
import { CollateError, lineEndingOf, type FileType } from '../../core';
import { exists, fileBehind, knownDocument, numberedName } from '../documents';

/** Names that are being opened, which two runs at once must not both take. */
const reserved = new Set<string>();

/** The folder that the document is saved to. An untitled document can only be given a name together with a folder. */
export function folderFor(beside: vscode.Uri | undefined): vscode.Uri | undefined {
  const own = beside && fileBehind(beside);
  if (own?.scheme === 'file') return vscode.Uri.joinPath(own, '..');
  return vscode.workspace.workspaceFolders?.find(({ uri }) => uri.scheme === 'file')?.uri;
}

async function openEmpty(folder: vscode.Uri, title: string, extension: string): Promise<vscode.TextDocument> {
  for (let copy = 1; ; copy++) {
    const file = vscode.Uri.joinPath(folder, numberedName(title, copy, extension));
    const uri = file.with({ scheme: 'untitled' });
    const name = uri.toString();
    if (await exists(file)) continue;
    if (reserved.has(name) || knownDocument(uri)) continue;
    reserved.add(name);
    try {
      return await vscode.workspace.openTextDocument(uri);
    } finally {
      reserved.delete(name);
    }
  }
}

/** Shows an unsaved document with a name that no file and no other document has. */
export async function showUntitled(
  beside: vscode.Uri | undefined,
  title: string,
  { text, languageId, extension }: FileType & { text: string },
  viewColumn?: vscode.ViewColumn,
): Promise<vscode.TextDocument> {
  const folder = folderFor(beside);
  const document = folder
    ? await openEmpty(folder, title, extension)
    : await vscode.workspace.openTextDocument({ language: languageId });
  // Show the document before filling it. Filling a large one takes a while, and the editor would meanwhile open a
  // second tab for it.
  const editor = await vscode.window.showTextDocument(document, { viewColumn, preview: false });
  const top = new vscode.Selection(0, 0, 0, 0);
  const edit = new vscode.WorkspaceEdit();
  edit.set(document.uri, [
    vscode.TextEdit.setEndOfLine(lineEndingOf(text) === '\r\n' ? vscode.EndOfLine.CRLF : vscode.EndOfLine.LF),
    vscode.TextEdit.insert(top.start, text),
  ]);
  if (!(await vscode.workspace.applyEdit(edit))) throw new CollateError('The editor could not open the result.');
  editor.selection = top;
  editor.revealRange(top);
  return document;
}
