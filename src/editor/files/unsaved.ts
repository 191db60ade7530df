import * as vscode from 'vscode';
import { CollateError } from '../../core';
import { allTabs, baseName, editedUriOf, isSameUri, knownDocument } from '../documents';
import { ErrorWithButton, showingErrors } from '../messages';
import { withoutIcons } from '../escape';
import type { Dialogue } from '../prompts/dialogue';
import { actionRow } from '../prompts/rows';

/** Extensions get no document for a file above 50 MB, so its tab is checked too. */
function isUnsaved(uri: vscode.Uri): boolean {
  return (
    knownDocument(uri)?.isDirty === true || allTabs().some((tab) => tab.isDirty && isSameUri(editedUriOf(tab), uri))
  );
}

async function save(uri: vscode.Uri): Promise<void> {
  if (!isUnsaved(uri)) return;
  const isSaved = await (knownDocument(uri)?.save() ?? vscode.workspace.save(uri));
  if (!isSaved) throw new CollateError(`${baseName(uri)} could not be saved, so nothing was run.`);
}

/** A file that is to be read from the disk differs from what its editor shows. */
class UnsavedError extends ErrorWithButton {
  constructor(readonly uri: vscode.Uri) {
    super(`${baseName(uri)} has unsaved changes, which Collate would miss, since it reads this file from the disk.`, {
      label: 'Save',
      accept: () => save(uri),
    });
  }
}

export function checkSaved(files: readonly vscode.Uri[]): void {
  const uri = files.find(isUnsaved);
  if (uri) throw new UnsavedError(uri);
}

/** Offers to save each file that has unsaved changes. Escape cancels the command. */
export async function askToSave(dialogue: Dialogue, files: readonly vscode.Uri[]): Promise<void> {
  for (const uri of files) {
    if (!isUnsaved(uri)) continue;
    await dialogue.pick({
      title: `${baseName(uri)} has unsaved changes`,
      placeholder: 'Collate reads this file from the disk, and would miss them',
      rows: [actionRow('Save and continue', 'save', withoutIcons(baseName(uri)), undefined)],
    });
    await save(uri);
  }
}

/**
 * Runs the work of a command that must not prompt. If a file is unsaved, the error gets a button that saves it and
 * retries.
 */
export async function offeringToSave(work: () => Promise<void>): Promise<void> {
  try {
    await work();
  } catch (problem) {
    if (!(problem instanceof UnsavedError)) throw problem;
    const accept = (): Promise<void> => showingErrors(() => save(problem.uri).then(() => offeringToSave(work)));
    throw new ErrorWithButton(problem.message, { label: 'Save and Run', accept });
  }
}
