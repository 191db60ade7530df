import * as vscode from 'vscode';
import type { NewDocument } from '../../core/engine/execute';
import { CollateError } from '../../core/errors';
import type { Source } from '../source';

/** Names that are being opened, which two runs at once must not both take. */
const reserved = new Set<string>();

/** The folder that a result is saved to. An untitled document can only be given a name together with a folder. */
function folderFor({ document }: Source): vscode.Uri | undefined {
  const own =
    document.isUntitled && document.uri.path.startsWith('/') ? document.uri.with({ scheme: 'file' }) : document.uri;
  if (own.scheme === 'file') return vscode.Uri.joinPath(own, '..');
  return vscode.workspace.workspaceFolders?.find(({ uri }) => uri.scheme === 'file')?.uri;
}

async function exists(uri: vscode.Uri): Promise<boolean> {
  return vscode.workspace.fs.stat(uri).then(
    () => true,
    () => false,
  );
}

async function openUntitled(folder: vscode.Uri, title: string, extension: string): Promise<vscode.TextDocument> {
  for (let copy = 1; ; copy++) {
    const file = vscode.Uri.joinPath(folder, `${title}${copy > 1 ? ` (${copy})` : ''}.${extension}`);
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

async function createDocument(source: Source, title: string, result: NewDocument): Promise<vscode.TextDocument> {
  const { text, languageId, extension } = result;
  const folder = folderFor(source);
  if (!folder) return vscode.workspace.openTextDocument({ content: text, language: languageId });

  const document = await openUntitled(folder, title, extension);
  const edit = new vscode.WorkspaceEdit();
  edit.set(document.uri, [
    vscode.TextEdit.setEndOfLine(source.document.eol),
    vscode.TextEdit.insert(new vscode.Position(0, 0), text),
  ]);
  if (!(await vscode.workspace.applyEdit(edit))) throw new CollateError('The editor could not open the result.');
  return document;
}

/** Opens a result beside its source, as an unsaved document. */
export async function openNewDocument(
  source: Source,
  title: string,
  result: NewDocument,
): Promise<vscode.TextDocument> {
  const document = await createDocument(source, title, result);
  await vscode.window.showTextDocument(document, {
    viewColumn: vscode.ViewColumn.Beside,
    preview: false,
    selection: new vscode.Range(0, 0, 0, 0),
  });
  return document;
}
