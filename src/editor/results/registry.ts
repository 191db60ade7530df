import * as vscode from 'vscode';
import type { Bar, Trace } from '../../core';
import { allTabs, textUriOf, type Snapshot } from '../documents';

export interface SourceText {
  readonly uri: vscode.Uri;
  readonly snapshot: Snapshot;
}

/** What is known about an open result. */
export interface ResultRecord {
  readonly snapshot: Snapshot;
  readonly trace?: Trace;
  /** The source, then the other lists, in the order of the trace. */
  readonly sources: readonly SourceText[];
  readonly bars: readonly Bar[];
  readonly indexBase: number;
}

/** The results that are open. A record lives as long as its tab. */
export class ResultRegistry implements vscode.Disposable {
  private readonly records = new Map<string, ResultRecord>();
  private readonly added = new vscode.EventEmitter<void>();
  readonly onDidAdd = this.added.event;
  // Watch tabs rather than documents. A document outlives its tab by minutes, and is reported closed when its language
  // changes.
  private readonly subscription = vscode.window.tabGroups.onDidChangeTabs(({ closed }) => {
    if (closed.length > 0) this.dropClosed();
  });

  get size(): number {
    return this.records.size;
  }

  add(document: vscode.TextDocument, record: ResultRecord): void {
    this.records.set(document.uri.toString(), record);
    this.added.fire();
  }

  /** The record of a result. Returns undefined once the result has been edited, since its offsets are then wrong. */
  of(document: vscode.TextDocument): ResultRecord | undefined {
    const record = this.records.get(document.uri.toString());
    return record?.snapshot.matches(document) ? record : undefined;
  }

  dispose(): void {
    this.subscription.dispose();
    this.added.dispose();
  }

  private dropClosed(): void {
    const open = new Set(allTabs().map((tab) => textUriOf(tab)?.toString()));
    for (const uri of this.records.keys()) if (!open.has(uri)) this.records.delete(uri);
  }
}
