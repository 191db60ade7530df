import * as vscode from 'vscode';
import type { Request } from '../core/engine/request';
import { CollateError } from '../core/errors';

export function baseName(uri: vscode.Uri): string {
  return uri.path.slice(uri.path.lastIndexOf('/') + 1);
}

/** The active editor as it was when a command began. */
export class Source {
  readonly document: vscode.TextDocument;
  readonly request: Omit<Request, 'steps'>;
  private readonly version: number;

  private constructor(readonly editor: vscode.TextEditor) {
    const { document } = editor;
    this.document = document;
    this.version = document.version;
    this.request = {
      text: document.getText(),
      fileName: this.name,
      languageId: document.languageId,
      selections: editor.selections.map(({ start, end }) => [document.offsetAt(start), document.offsetAt(end)]),
    };
  }

  static ofActiveEditor(): Source {
    const editor = vscode.window.activeTextEditor;
    if (!editor) throw new CollateError('Collate needs a text editor. Open a file and put the cursor in a list.');
    return new Source(editor);
  }

  get uri(): vscode.Uri {
    return this.document.uri;
  }

  get name(): string {
    return baseName(this.document.uri);
  }

  get isChanged(): boolean {
    return this.document.version !== this.version && this.document.getText() !== this.request.text;
  }
}
