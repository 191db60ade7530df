import * as vscode from 'vscode';
import type { Range } from '../core';
import type { Invocation } from '../host/invocation';
import { movedSelection, type Selection } from './movedOffsets';
import type { EditorSubject, Subject } from './subject';

/** The place in a document of the list that a run worked on. */
interface RunPlace {
  readonly document: vscode.TextDocument;
  readonly selections: readonly Selection[];
  /** Set if the user chose plain lines because there was no list. */
  readonly format: Subject['request']['format'];
}

/** The latest run that gave a result, and the list that it was on, which is followed through later edits. */
export class LastRun implements vscode.Disposable {
  invocation?: Invocation;
  private place?: RunPlace;
  private readonly subscription = vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
    const { place } = this;
    if (document !== place?.document) return;
    this.place = { ...place, selections: place.selections.map((one) => contentChanges.reduce(movedSelection, one)) };
  });

  /**
   * Makes this the last run, unless it does nothing. `source` is left out for a file on the disk. `results` are given if
   * the run has replaced its items.
   */
  remember(invocation: Invocation, source?: EditorSubject, results?: readonly Range[]): void {
    if (invocation.steps.length === 0) return;
    this.invocation = invocation;
    // The selections are offsets into the text as it was when the command began.
    const before = source?.isChanged ? undefined : source?.request.selections;
    const selections = results?.map(({ start, end }): Selection => [start, end]) ?? before;
    this.place =
      source && selections?.length
        ? { document: source.document, selections, format: source.request.format }
        : undefined;
  }

  placeIn(document: vscode.TextDocument): RunPlace | undefined {
    return this.place?.document === document ? this.place : undefined;
  }

  dispose(): void {
    this.subscription.dispose();
  }
}
