import * as vscode from 'vscode';
import { CollateError } from '../core';
import type { WorkerRequest } from '../worker/protocol';
import { baseName, spanIn } from './documents';

/** What a command reads: a document, or a file on the disk. */
export interface Subject {
  readonly uri: vscode.Uri;
  readonly name: string;
  /** The document or file whose settings apply. */
  readonly settingsScope: vscode.ConfigurationScope;
  request: Omit<WorkerRequest, 'steps'>;
  /** Whether the text is no longer that of the request. A file on the disk is not watched. */
  readonly isChanged?: boolean;
  /** What a step that names the clipboard reads, if not what the clipboard holds now. */
  readonly clipboard?: string;
  /** Goes on as if the cursor had been at this offset. */
  pointAt(offset: number): void;
}

/** The active editor as it was when a command began. */
export class EditorSubject implements Subject {
  readonly document: vscode.TextDocument;
  readonly settingsScope: vscode.TextDocument;
  readonly uri: vscode.Uri;
  readonly name: string;
  request: Subject['request'];
  clipboard?: string;
  private readonly version: number;

  constructor(readonly editor: vscode.TextEditor) {
    const { document } = editor;
    this.document = this.settingsScope = document;
    this.uri = document.uri;
    this.name = baseName(document.uri);
    this.version = document.version;
    this.request = {
      text: document.getText(),
      fileName: this.name,
      languageId: document.languageId,
      selections: editor.selections.map(({ start, end }) => [document.offsetAt(start), document.offsetAt(end)]),
    };
  }

  static ofActiveEditor(): EditorSubject {
    const editor = vscode.window.activeTextEditor;
    if (!editor) throw new CollateError('Collate needs a text editor. Open a file and put the cursor in a list.');
    return new EditorSubject(editor);
  }

  pointAt(offset: number): void {
    this.request = { ...this.request, selections: [[offset, offset]] };
    this.editor.selection = spanIn(this.document, { start: offset, end: offset });
    this.editor.revealRange(this.editor.selection);
  }

  get eol(): string {
    return this.document.eol === vscode.EndOfLine.CRLF ? '\r\n' : '\n';
  }

  get isChanged(): boolean {
    return this.document.version !== this.version && this.document.getText() !== this.request.text;
  }
}
