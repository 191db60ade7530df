import * as vscode from 'vscode';
import { MAX_DOCUMENT_LENGTH } from '../../worker/budget';
import type { DiskFile } from '../../worker/protocol';
import type { Subject } from '../source';
import { textUriOf } from '../tabs';
import { baseName, sizeOf } from '../uris';
import { encodingOf } from './encoding';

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
  readonly scope: vscode.Uri;
  request: Subject['request'] & { readonly disk: DiskFile };

  constructor(readonly uri: vscode.Uri) {
    this.name = baseName(uri);
    this.scope = uri;
    this.request = { text: '', fileName: this.name, disk: onDisk(uri) };
  }

  pointAt(offset: number): void {
    this.request = { ...this.request, selections: [[offset, offset]] };
  }
}
