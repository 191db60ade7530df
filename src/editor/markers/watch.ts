// This file is part of `extension.js`. It loads the rest of the extension only for a text that may have a marker.
import * as vscode from 'vscode';
import { mayHaveMarkers } from '../../mayHaveMarkers';
import { setting } from '../settings';
import type { Markers } from '.';
import { APPLY_FIX, FIX_ALL, fixAction } from './actions';

/** A document is checked when typing has paused for this long. */
const PAUSE_MILLISECONDS = 300;

/**
 * Whether the user can edit a document. Git revisions, output channels and Collate's diffs are on no writable file
 * system.
 */
function isUsersFile({ uri: { scheme } }: vscode.TextDocument): boolean {
  return (
    ['untitled', 'vscode-notebook-cell'].includes(scheme) || vscode.workspace.fs.isWritableFileSystem(scheme) === true
  );
}

/** Decides when a document's markers are checked, and answers the editor's requests for code actions. */
export class MarkerWatch implements vscode.CodeActionProvider, vscode.Disposable {
  private readonly timers = new Map<vscode.TextDocument, ReturnType<typeof setTimeout>>();
  private readonly subscriptions: vscode.Disposable;
  /** Set once a document has needed it. */
  private markers?: Markers;

  constructor(private readonly load: () => Markers) {
    const { workspace } = vscode;
    this.subscriptions = vscode.Disposable.from(
      // A change of language comes as a closing and an opening.
      workspace.onDidOpenTextDocument((document) => this.schedule(document, 0)),
      workspace.onDidCloseTextDocument((document) => this.drop(document)),
      workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (contentChanges.length > 0) this.schedule(document, PAUSE_MILLISECONDS);
      }),
      workspace.onDidChangeConfiguration((change) => {
        if (['collate.recipes', 'collate.checkMarkers'].some((name) => change.affectsConfiguration(name)))
          this.scheduleAll();
      }),
      workspace.onDidChangeWorkspaceFolders(() => this.scheduleAll()),
      workspace.onDidGrantWorkspaceTrust(() => this.scheduleAll()),
      vscode.languages.registerCodeActionsProvider('*', this, {
        providedCodeActionKinds: [vscode.CodeActionKind.QuickFix, FIX_ALL],
      }),
      vscode.commands.registerCommand(APPLY_FIX, (apply: () => Promise<void>) => apply()),
    );
    this.scheduleAll();
  }

  async provideCodeActions(
    document: vscode.TextDocument,
    range: vscode.Range,
    { only }: vscode.CodeActionContext,
  ): Promise<vscode.CodeAction[]> {
    if (!only?.intersects(FIX_ALL)) return (await this.markers?.quickFixes(document, range)) ?? [];
    if (!isUsersFile(document) || !mayHaveMarkers(document.getText())) return [];
    return [fixAction('Fix all marked lists', FIX_ALL, () => this.loaded().fixQuietly(document))];
  }

  dispose(): void {
    this.subscriptions.dispose();
    for (const timer of this.timers.values()) clearTimeout(timer);
  }

  private loaded(): Markers {
    return (this.markers ??= this.load());
  }

  private scheduleAll(): void {
    for (const document of vscode.workspace.textDocuments) this.schedule(document, 0);
  }

  private schedule(document: vscode.TextDocument, delay: number): void {
    if (!isUsersFile(document)) return;
    clearTimeout(this.timers.get(document));
    this.timers.set(
      document,
      setTimeout(() => this.look(document), delay),
    );
  }

  private look(document: vscode.TextDocument): void {
    this.timers.delete(document);
    if (setting('checkMarkers', document) && mayHaveMarkers(document.getText()))
      this.loaded().diagnostics.watch(document);
    else this.drop(document);
  }

  private drop(document: vscode.TextDocument): void {
    clearTimeout(this.timers.get(document));
    this.timers.delete(document);
    this.markers?.diagnostics.forget(document);
  }
}
