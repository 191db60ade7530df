import * as vscode from 'vscode';
import { CollateError } from '../../core/errors';
import type { FileType } from '../../core/model/collection';
import { exists, numberedName } from '../uris';

/** Names that are being opened, which two runs at once must not both take. */
const reserved = new Set<string>();

/** The folder that the document is saved to. An untitled document can only be given a name together with a folder. */
function folderFor(beside: vscode.Uri | undefined): vscode.Uri | undefined {
  const own = beside?.scheme === 'untitled' && beside.path.startsWith('/') ? beside.with({ scheme: 'file' }) : beside;
  if (own?.scheme === 'file') return vscode.Uri.joinPath(own, '..');
  return vscode.workspace.workspaceFolders?.find(({ uri }) => uri.scheme === 'file')?.uri;
}

async function openEmpty(folder: vscode.Uri, title: string, extension: string): Promise<vscode.TextDocument> {
  for (let copy = 1; ; copy++) {
    const file = vscode.Uri.joinPath(folder, numberedName(title, copy, extension));
    const uri = file.with({ scheme: 'untitled' });
    const name = uri.toString();
    if (await exists(file)) continue;
    if (reserved.has(name) || vscode.workspace.textDocuments.some((open) => open.uri.toString() === name)) continue;
    reserved.add(name);
    try {
      return await vscode.workspace.openTextDocument(uri);
    } finally {
      reserved.delete(name);
    }
  }
}

/** Makes an unsaved document with a name that no file and no other document has. */
export async function openUntitled(
  beside: vscode.Uri | undefined,
  title: string,
  content: FileType & { text: string },
): Promise<vscode.TextDocument> {
  const { text, languageId, extension } = content;
  const folder = folderFor(beside);
  if (!folder) return vscode.workspace.openTextDocument({ content: text, language: languageId });

  const document = await openEmpty(folder, title, extension);
  const edit = new vscode.WorkspaceEdit();
  edit.set(document.uri, [
    vscode.TextEdit.setEndOfLine(text.includes('\r\n') ? vscode.EndOfLine.CRLF : vscode.EndOfLine.LF),
    vscode.TextEdit.insert(new vscode.Position(0, 0), text),
  ]);
  if (!(await vscode.workspace.applyEdit(edit))) throw new CollateError('The editor could not open the result.');
  return document;
}
