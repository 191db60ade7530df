import * as vscode from 'vscode';
import type { DiskFile } from '../../files/disk';
import { MAX_DOCUMENT_LENGTH } from '../../worker/budget';
import { baseName, isShown, knownDocument, sizeOf, textUriOf } from '../documents';
import type { Subject } from '../subject';

interface LanguageManifest {
  readonly contributes?: { readonly languages?: readonly { readonly id: string; readonly extensions?: string[] }[] };
}

/** No API tells the language of a file that is not open. */
function languageByExtension(uri: vscode.Uri): string {
  const name = baseName(uri).toLowerCase();
  const languages = vscode.extensions.all.flatMap(
    ({ packageJSON }) => (packageJSON as LanguageManifest).contributes?.languages ?? [],
  );
  return languages.find(({ extensions }) => extensions?.some((ending) => name.endsWith(ending)))?.id ?? 'plaintext';
}

/** The encoding that the editor has the file open in, or would open it in. The setting may differ by language. */
function encodingOf(uri: vscode.Uri): string {
  const document = knownDocument(uri);
  if (document && isShown(document)) return document.encoding;
  const scope = { uri, languageId: document?.languageId ?? languageByExtension(uri) };
  return vscode.workspace.getConfiguration('files', scope).get('encoding', 'utf8');
}

export function onDisk(uri: vscode.Uri): DiskFile {
  return { path: uri.fsPath, encoding: encodingOf(uri) };
}

/** The file in the active tab, if it is so large that the editor keeps it from extensions. */
export async function hiddenActiveFile(): Promise<vscode.Uri | undefined> {
  const uri = textUriOf(vscode.window.tabGroups.activeTabGroup.activeTab);
  return uri && (await sizeOf(uri)) > MAX_DOCUMENT_LENGTH ? uri : undefined;
}

/** The file in the active tab, even one that extensions cannot see as a document. */
export function activeFile(): vscode.Uri | undefined {
  const uri = textUriOf(vscode.window.tabGroups.activeTabGroup.activeTab);
  return uri?.scheme === 'file' ? uri : undefined;
}

/** A file that a worker reads from the disk. */
export class FileSubject implements Subject {
  readonly name: string;
  readonly settingsScope: vscode.Uri;
  request: Subject['request'] & { readonly disk: DiskFile };

  constructor(readonly uri: vscode.Uri) {
    this.name = baseName(uri);
    this.settingsScope = uri;
    this.request = { text: '', fileName: this.name, disk: onDisk(uri) };
  }

  pointAt(offset: number): void {
    this.request = { ...this.request, selections: [[offset, offset]] };
  }
}
