import * as vscode from 'vscode';
import { CollateError, type Changes } from '../../core';
import { isShown, spanIn } from '../documents';
import type { EditorSubject } from '../subject';

/** The source is no longer what the result was computed from. */
export class OutdatedError extends CollateError {}

export async function editorFor({ editor, document }: EditorSubject): Promise<vscode.TextEditor> {
  const visible = vscode.window.visibleTextEditors;
  if (visible.includes(editor)) return editor;
  return vscode.window.showTextDocument(document, editor.viewColumn);
}

export function changedError({ name }: { name: string }): CollateError {
  return new OutdatedError(`${name} changed while Collate was working, so nothing was applied. Run the command again.`);
}

export function checkUnchanged(source: EditorSubject): void {
  if (!isShown(source.document)) throw new OutdatedError(`${source.name} was closed, so nothing was applied.`);
  if (source.isChanged) throw changedError(source);
}

/** Whether there is nothing but white space before the first of the ranges and after the last. */
function coverDocument(ranges: Changes['ranges'], document: vscode.TextDocument): boolean {
  const before = new vscode.Range(new vscode.Position(0, 0), document.positionAt(ranges[0].start));
  const after = new vscode.Range(
    document.positionAt(ranges[ranges.length - 1].end),
    new vscode.Position(document.lineCount, 0),
  );
  return [before, after].every((outside) => document.getText(outside).trim() === '');
}

/**
 * Makes the changes as one undo step and selects the result. A command without arguments that took the whole document
 * from a cursor leaves the cursor at its line and column instead. Returns false if the editor is read-only.
 */
export async function replace(
  source: EditorSubject,
  { edits, ranges }: Pick<Changes, 'edits' | 'ranges'>,
): Promise<boolean> {
  checkUnchanged(source);
  const editor = await editorFor(source);
  checkUnchanged(source);
  const { document, selections } = editor;
  const { version } = document;
  if (edits.length > 0) {
    // The editor itself refuses the edit if a keystroke gets in first.
    const isAccepted = await editor
      .edit((builder) => {
        for (const edit of edits) builder.replace(spanIn(document, edit), edit.text);
      })
      .then(undefined, (problem: unknown) => {
        if (vscode.window.visibleTextEditors.includes(editor)) throw problem;
        throw new OutdatedError(`${source.name} went out of view, so nothing was applied. Run the command again.`);
      });
    if (!isAccepted) throw changedError(source);
    // No API says that an editor is read-only: it accepts the edit and does nothing.
    if (document.version === version) return false;
  }
  if (ranges.length > 0 && document.version <= version + 1) {
    const keepsCursor =
      source.request.isPrompted && selections.every(({ isEmpty }) => isEmpty) && coverDocument(ranges, document);
    editor.selections = keepsCursor ? selections : ranges.map((range) => spanIn(document, range));
  }
  return true;
}
