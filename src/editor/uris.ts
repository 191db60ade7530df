import * as vscode from 'vscode';
import { CollateError } from '../core/errors';
import { quoted } from '../core/text/phrases';

export function baseName(uri: vscode.Uri): string {
  return uri.path.slice(uri.path.lastIndexOf('/') + 1);
}

export async function exists(uri: vscode.Uri): Promise<boolean> {
  return vscode.workspace.fs.stat(uri).then(
    () => true,
    () => false,
  );
}

export function numberedName(title: string, copy: number, extension: string): string {
  return `${title}${copy > 1 ? ` (${copy})` : ''}.${extension}`;
}

/** A URI, an absolute path, or a path from the workspace folder that holds `near` (from its own folder if none does). */
export function locateFile(file: string, near: vscode.Uri | undefined): vscode.Uri {
  if (/^(?:[/\\]|[a-z]:[/\\])/i.test(file)) return vscode.Uri.file(file);
  if (/^[a-z][\w+.-]+:/i.test(file)) return vscode.Uri.parse(file);
  const hasPlace = near !== undefined && vscode.workspace.fs.isWritableFileSystem(near.scheme) !== undefined;
  const folder = hasPlace
    ? (vscode.workspace.getWorkspaceFolder(near)?.uri ?? vscode.Uri.joinPath(near, '..'))
    : vscode.workspace.workspaceFolders?.at(0)?.uri;
  if (!folder) throw new CollateError(`No folder is open in which to look for ${quoted(file)}. Give the whole path.`);
  return vscode.Uri.joinPath(folder, file);
}
