import type * as vscode from 'vscode';

/** A text as it once was, to tell whether a document still is that text. */
export class Snapshot {
  private checked?: { document: WeakRef<vscode.TextDocument>; version: number; isSame: boolean };

  constructor(readonly text: string) {}

  /** Undoing an edit, or opening the file again, makes it the same again. */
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
