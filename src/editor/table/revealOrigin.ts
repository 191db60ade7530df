import * as vscode from 'vscode';
import type { Range } from '../../core';
import type { WorkerList } from '../../worker/protocol';
import { baseName, Snapshot, spanIn } from '../documents';
import { showBriefly } from '../messages';
import { openIfUnchanged } from '../results/origins';
import type { EditorSubject } from '../subject';

/** Selects the text that a row came from, and leaves the focus in the table. `uri` names another list's document. */
export async function revealOrigin(
  { uri, range }: { readonly uri?: string; readonly range: Range },
  source: EditorSubject,
  lists: readonly WorkerList[],
): Promise<void> {
  const other = uri === undefined ? undefined : lists.find((list) => list.uri === uri);
  const address = uri === undefined ? source.uri : vscode.Uri.parse(uri);
  const document = other
    ? await openIfUnchanged({ uri: address, snapshot: new Snapshot(other.text) })
    : source.document;
  if (!document) {
    showBriefly(`${baseName(address)} has changed or closed since this table was made`);
    return;
  }
  const visible = vscode.window.visibleTextEditors.filter((editor) => editor.document === document);
  // Another list opens beside the source, where it cannot take the place of the source's tab.
  const viewColumn = other ? vscode.ViewColumn.Beside : source.editor.viewColumn;
  const editor =
    visible.find((one) => one === source.editor) ??
    visible.at(0) ??
    (await vscode.window.showTextDocument(document, { viewColumn, preserveFocus: true }));
  editor.selection = spanIn(document, range);
  editor.revealRange(editor.selection, vscode.TextEditorRevealType.InCenterIfOutsideViewport);
}
