import * as vscode from 'vscode';
import type { DiskFile } from '../../worker/protocol';
import type { Subject } from '../source';
import { textUriOf } from '../tabs';
import { baseName } from '../uris';
import { encodingOf } from './encoding';

/** The editor hands extensions no document above this size. */
const MAX_DOCUMENT_BYTES = 50 * 1024 * 1024;

export function onDisk(uri: vscode.Uri): DiskFile {
  return { path: uri.fsPath, encoding: encodingOf(uri) };
}

export async function isTooLargeForEditor(uri: vscode.Uri): Promise<boolean> {
  if (uri.scheme !== 'file') return false;
  return vscode.workspace.fs.stat(uri).then(
    ({ size }) => size > MAX_DOCUMENT_BYTES,
    () => false,
  );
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
  request: Subject['request'];

  constructor(readonly uri: vscode.Uri) {
    this.name = baseName(uri);
    this.scope = uri;
    this.request = { text: '', fileName: this.name, disk: onDisk(uri) };
  }

  pointAt(offset: number): void {
    this.request = { ...this.request, selections: [[offset, offset]] };
  }
}
