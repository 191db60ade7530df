import * as vscode from 'vscode';
import { CollateError, trimEdit, type Edit, type Finding } from '../../core';
import { changedError, replace } from '../delivery/replace';
import { baseName, spanIn } from '../documents';
import { showBriefly, showWarning } from '../messages';
import type { EditorSubject } from '../subject';

/** Makes a command's edits as one undo step. Only an editor heeds that a file is read-only. */
export async function applyInEditor(source: EditorSubject, edits: Edit[]): Promise<void> {
  if (!(await replace(source, { edits, ranges: [] })))
    throw new CollateError(`${source.name} is read-only, so nothing was changed.`);
}

/**
 * Makes a code action's edits as one undo step, if the document still has the version that they were computed for. It needs no
 * editor, since Save All also saves documents that are out of view.
 */
export async function applyToVersion(
  document: vscode.TextDocument,
  version: number,
  edits: readonly Edit[],
): Promise<void> {
  const name = baseName(document.uri);
  if (document.isClosed || document.version !== version) throw changedError({ name });
  const change = new vscode.WorkspaceEdit();
  for (const edit of edits) change.replace(document.uri, spanIn(document, edit), edit.text);
  // The editor itself refuses the edit if a keystroke gets in first.
  if (!(await vscode.workspace.applyEdit(change))) throw changedError({ name });
}

/** Applies a fix, and then shows the warnings of its findings with a button that writes the old text back. */
export async function withWarnings(
  document: vscode.TextDocument,
  findings: readonly Finding[],
  apply: () => Promise<void>,
): Promise<void> {
  const warnings = new Set(findings.flatMap((finding) => finding.warnings ?? []));
  if (warnings.size === 0) return apply();
  const name = baseName(document.uri);
  const before = document.getText();
  await apply();
  const after = document.getText();
  const reversal = trimEdit(after, { start: 0, end: after.length, text: before });
  if (!reversal) return;
  const undo = async (): Promise<void> => {
    if (document.isClosed || document.getText() !== after)
      throw new CollateError(`${name} was changed or closed after that fix, so nothing was undone.`);
    await applyToVersion(document, document.version, [reversal]);
    showBriefly(`Undid the fix of ${name}`);
  };
  showWarning(`${name}: ${[...warnings].join('. ')}.`, { label: 'Undo', accept: undo });
}
