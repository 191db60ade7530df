import * as vscode from 'vscode';
import { CollateError, type Range } from '../core';
import { quoted } from '../core/catalogue';

export function baseName(uri: vscode.Uri): string {
  return uri.path.slice(uri.path.lastIndexOf('/') + 1);
}

export async function exists(uri: vscode.Uri): Promise<boolean> {
  return vscode.workspace.fs.stat(uri).then(
    () => true,
    () => false,
  );
}

/** Unlike `!exists`, this is false for a file that cannot be reached for another reason, such as its permissions. */
export async function isKnownToBeMissing(uri: vscode.Uri): Promise<boolean> {
  return vscode.workspace.fs.stat(uri).then(
    () => false,
    (problem: unknown) => problem instanceof vscode.FileSystemError && problem.code === 'FileNotFound',
  );
}

/** The size of a file in bytes, or 0 if that cannot be found out. Reading the file will then report the cause. */
export async function sizeOf(uri: vscode.Uri): Promise<number> {
  if (vscode.workspace.fs.isWritableFileSystem(uri.scheme) === undefined) return 0;
  return vscode.workspace.fs.stat(uri).then(
    ({ size }) => size,
    () => 0,
  );
}

export function numberedName(title: string, copy: number, extension: string): string {
  return `${title}${copy > 1 ? ` (${copy})` : ''}.${extension}`;
}

export function isSameUri(a: vscode.Uri | undefined, b: vscode.Uri): boolean {
  return a?.toString() === b.toString();
}

/** The document that the editor already holds for an address, with or without a tab. */
export function knownDocument(uri: vscode.Uri): vscode.TextDocument | undefined {
  return vscode.workspace.textDocuments.find((document) => isSameUri(document.uri, uri));
}

/** The file that a document stands for: a Git revision, a notebook cell and a named unsaved document all have its path. */
export function fileBehind(uri: vscode.Uri): vscode.Uri | undefined {
  const isStandIn = ['git', 'untitled', 'vscode-notebook-cell'].includes(uri.scheme);
  if (!isStandIn) {
    // If the URI has a query, that may name the content, and changing the path would not lead to a neighbouring file.
    return uri.query === '' && vscode.workspace.fs.isWritableFileSystem(uri.scheme) !== undefined ? uri : undefined;
  }
  const folders = vscode.workspace.workspaceFolders ?? [];
  const home = folders.find((folder) => uri.path.startsWith(`${folder.uri.path}/`))?.uri;
  if (home) return home.with({ path: uri.path });
  return uri.path.startsWith('/') ? uri.with({ scheme: 'file', query: '', fragment: '' }) : undefined;
}

/**
 * Resolves a URI, an absolute path or a relative path. A relative path starts at the workspace folder that holds
 * `near`, or at the folder of `near` if it is outside the workspace.
 */
export function locateFile(file: string, near: vscode.Uri | undefined): vscode.Uri {
  if (/^(?:[/\\]|[a-z]:[/\\])/i.test(file)) return vscode.Uri.file(file);
  if (/^[a-z][\w+.-]+:/i.test(file)) return vscode.Uri.parse(file);
  const own = near && fileBehind(near);
  const folder = own
    ? (vscode.workspace.getWorkspaceFolder(own)?.uri ?? vscode.Uri.joinPath(own, '..'))
    : vscode.workspace.workspaceFolders?.at(0)?.uri;
  if (!folder) throw new CollateError(`No folder is open in which to look for ${quoted(file)}. Give the whole path.`);
  return vscode.Uri.joinPath(folder, file);
}

/** Turns the core's offsets into the editor's lines and columns. */
export function spanIn(document: vscode.TextDocument, { start, end }: Range): vscode.Selection {
  return new vscode.Selection(document.positionAt(start), document.positionAt(end));
}

export function allTabs(): vscode.Tab[] {
  return vscode.window.tabGroups.all.flatMap(({ tabs }) => tabs);
}

/** The address of a tab that shows one text, rather than a diff or a notebook. */
export function textUriOf(tab: vscode.Tab | undefined): vscode.Uri | undefined {
  return tab?.input instanceof vscode.TabInputText ? tab.input.uri : undefined;
}

/** The file that typing in a tab changes, whatever kind of editor it has. */
export function editedUriOf({ input }: vscode.Tab): vscode.Uri | undefined {
  if (input instanceof vscode.TabInputTextDiff) return input.modified;
  const { TabInputText, TabInputCustom, TabInputNotebook } = vscode;
  const hasOneFile =
    input instanceof TabInputText || input instanceof TabInputCustom || input instanceof TabInputNotebook;
  return hasOneFile ? input.uri : undefined;
}

/** A document can outlive its last tab by minutes, so `isClosed` does not say whether the user still has it open. */
export function isShown(document: vscode.TextDocument): boolean {
  const shows = (tab: vscode.Tab): boolean => {
    const { input } = tab;
    if (input instanceof vscode.TabInputNotebook) return input.uri.path === document.uri.path;
    const uris = input instanceof vscode.TabInputTextDiff ? [input.original, input.modified] : [textUriOf(tab)];
    return uris.some((uri) => isSameUri(uri, document.uri));
  };
  const isVisible = vscode.window.visibleTextEditors.some((editor) => editor.document === document);
  return !document.isClosed && (isVisible || allTabs().some(shows));
}

/** Remembers a text, in order to tell later whether a document still has it. */
export class Snapshot {
  private checked?: { document: WeakRef<vscode.TextDocument>; version: number; isSame: boolean };

  constructor(readonly text: string) {}

  /** Compares the text rather than the version, so a document matches again after an undo or after being reopened. */
  matches(document: vscode.TextDocument): boolean {
    if (this.checked?.document.deref() !== document || this.checked.version !== document.version) {
      // The length settles most cases without building the document's text.
      const length = document.offsetAt(document.lineAt(document.lineCount - 1).range.end);
      this.checked = {
        document: new WeakRef(document),
        version: document.version,
        isSame: length === this.text.length && document.getText() === this.text,
      };
    }
    return this.checked.isSame;
  }
}
