import * as vscode from 'vscode';
import type { Finding } from '../../core';
import { allTabs, editedUriOf, isSameUri, spanIn } from '../documents';
import type { MarkerRunner } from './runner';

export function diagnosticOf(document: vscode.TextDocument, finding: Finding): vscode.Diagnostic {
  const { Error, Warning } = vscode.DiagnosticSeverity;
  const { start, end } = spanIn(document, finding);
  const severity = finding.kind === 'error' ? Error : Warning;
  const diagnostic = new vscode.Diagnostic(new vscode.Range(start, end), finding.message, severity);
  diagnostic.source = 'Collate';
  return diagnostic;
}

/** Shows what is wrong at the markers of the documents that it is told to watch. */
export class MarkerDiagnostics implements vscode.Disposable {
  private readonly collection = vscode.languages.createDiagnosticCollection('collate');
  /** The number of the latest check that was asked for in each watched document. Any earlier one is stale. */
  private readonly latestCheck = new Map<vscode.TextDocument, number>();
  private checkCount = 0;
  /** Documents whose last tab was closed. The editor may keep one open for minutes, and show it again with no event. */
  private readonly putAway = new WeakSet<vscode.TextDocument>();
  private readonly subscriptions = vscode.Disposable.from(
    this.collection,
    vscode.window.tabGroups.onDidChangeTabs(({ closed }) => this.noteClosed(closed)),
    vscode.window.onDidChangeVisibleTextEditors((editors) => {
      for (const { document } of editors) if (this.putAway.delete(document)) this.refresh(document);
    }),
  );

  constructor(private readonly runner: MarkerRunner) {}

  /** Checks a document that was opened or changed, and keeps its diagnostics up to date. */
  watch(document: vscode.TextDocument): void {
    const check = ++this.checkCount;
    this.latestCheck.set(document, check);
    const isWanted = (): boolean => this.latestCheck.get(document) === check && !this.putAway.has(document);
    void this.runner.checkInBackground(document, isWanted).then((verdict) => {
      if (verdict?.version !== document.version || !isWanted()) return;
      const diagnostics = verdict.findings.map((finding) => diagnosticOf(document, finding));
      this.collection.set(document.uri, diagnostics);
    });
  }

  /** Checks the document again, if it is watched. */
  refresh(document: vscode.TextDocument): void {
    if (this.latestCheck.has(document)) this.watch(document);
  }

  forget(document: vscode.TextDocument): void {
    if (this.latestCheck.delete(document)) this.collection.delete(document.uri);
  }

  /** The diagnostics on show, which may be about an earlier version. */
  shownIn({ uri }: vscode.TextDocument): readonly vscode.Diagnostic[] {
    return this.collection.get(uri) ?? [];
  }

  dispose(): void {
    this.latestCheck.clear();
    this.subscriptions.dispose();
  }

  private noteClosed(tabs: readonly vscode.Tab[]): void {
    for (const document of this.latestCheck.keys()) {
      const editsIt = (tab: vscode.Tab): boolean => isSameUri(editedUriOf(tab), document.uri);
      if (!tabs.some(editsIt) || allTabs().some(editsIt)) continue;
      this.putAway.add(document);
      this.collection.delete(document.uri);
    }
  }
}
