// Warnings that a new order may change what the text means.
import { applyEdits, CollateError, trimEdit, type Changes } from '../../core';
import { isShown, spanIn } from '../documents';
import { showBriefly, showWarning } from '../messages';
import type { EditorSubject } from '../subject';
import { editorFor } from './replace';

function messageFor({ name }: EditorSubject, { warnings }: Changes): string {
  return `${name}: ${warnings.join('. ')}.`;
}

/** Writes the old text back. The editor's own Undo would take back the latest edit of whichever editor has the focus. */
async function undo(source: EditorSubject, { edits }: Changes): Promise<void> {
  const { document, name, eol, request } = source;
  const changedError = new CollateError(`${name} has changed since that edit, so nothing was undone.`);
  // The editor gives all inserted line breaks the document's own form.
  const applied = applyEdits(request.text, edits).replace(/\r\n?|\n/g, eol);
  if (!isShown(document)) throw new CollateError(`${name} was closed, so nothing was undone.`);
  const editor = await editorFor(source);
  if (document.getText() !== applied) throw changedError;
  const edit = trimEdit(applied, { start: 0, end: applied.length, text: request.text });
  if (edit && !(await editor.edit((builder) => builder.replace(spanIn(document, edit), edit.text)))) throw changedError;
  if (document.getText() !== request.text) throw new CollateError(`${name} is read-only, so nothing was undone.`);
  editor.selections = (request.selections ?? []).map(([start, end]) => spanIn(document, { start, end }));
  showBriefly(`Undid the edit of ${name}`);
}

export function warnAfterEdit(source: EditorSubject, changes: Changes): void {
  if (changes.warnings.length === 0 || changes.edits.length === 0) return;
  showWarning(messageFor(source, changes), { label: 'Undo', accept: () => undo(source, changes) });
}

export function warnBeforeApply(source: EditorSubject, changes: Changes, discard: () => Promise<void>): void {
  if (changes.warnings.length === 0) return;
  showWarning(`If you apply this to ${messageFor(source, changes)}`, { label: 'Discard', accept: discard });
}
