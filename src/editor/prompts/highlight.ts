import * as vscode from 'vscode';
import type { Range } from '../../core';
import { isSameUri, spanIn } from '../documents';
import type { Subject } from '../subject';
import type { PromptRunner } from './promptRunner';

// High-contrast themes give such highlights a border and no background.
const STYLE: vscode.DecorationRenderOptions = {
  backgroundColor: new vscode.ThemeColor('editor.selectionHighlightBackground'),
  outline: '1px dotted transparent',
  outlineColor: new vscode.ThemeColor('editor.selectionHighlightBorder'),
  overviewRulerColor: new vscode.ThemeColor('editorOverviewRuler.rangeHighlightForeground'),
};

/** Marks, in the source, the list that a prompt is about. */
export class Highlight {
  private decoration?: vscode.TextEditorDecorationType;
  private search?: AbortController;

  constructor(
    private readonly runner: PromptRunner,
    private readonly source: Subject,
  ) {}

  show(ranges: readonly Range[]): void {
    this.search?.abort();
    this.decoration ??= vscode.window.createTextEditorDecorationType(STYLE);
    for (const editor of vscode.window.visibleTextEditors) {
      if (!isSameUri(editor.document.uri, this.source.uri)) continue;
      // The offsets are those of the text as it was when the command began.
      const spans = this.source.isChanged ? [] : ranges.map((range) => spanIn(editor.document, range));
      editor.setDecorations(this.decoration, spans);
    }
  }

  /** Finds and marks the list at the cursor, for a prompt that comes before any operation has looked for it. */
  showUnlessKnown(): void {
    if (this.decoration ?? this.search) return;
    const { signal } = (this.search = new AbortController());
    void this.runner.run('ranges', { ...this.source.request, steps: [] }, undefined, { signal }).then(
      (ranges) => (signal.aborted ? undefined : this.show(ranges)),
      // If there is no list, the operation that the user goes on to choose will say so.
      () => undefined,
    );
  }

  /** Removes the mark. Another can still be shown later. */
  clear(): void {
    this.search?.abort();
    this.decoration?.dispose();
    this.search = undefined;
    this.decoration = undefined;
  }
}
