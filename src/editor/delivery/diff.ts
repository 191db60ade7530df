import * as vscode from 'vscode';
import { applyEdits, CollateError, type Changes } from '../../core';
import { allTabs } from '../documents';
import { DIFF_SCHEME } from '../contributedNames';
import type { EditorSubject } from '../subject';
import { checkUnchanged } from './replace';
import { warnBeforeApply } from './warnings';

interface Proposal {
  readonly source: EditorSubject;
  readonly changes: Changes;
  readonly apply: () => Promise<void>;
}

function proposalUri(tab: vscode.Tab | undefined): vscode.Uri | undefined {
  return tab?.input instanceof vscode.TabInputTextDiff && tab.input.modified.scheme === DIFF_SCHEME
    ? tab.input.modified
    : undefined;
}

function tabsShowing(id: string): vscode.Tab[] {
  return allTabs().filter((tab) => proposalUri(tab)?.query === id);
}

/** Results that wait in a diff to be applied or discarded. */
export class Diffs implements vscode.TextDocumentContentProvider, vscode.Disposable {
  private readonly proposals = new Map<string, Proposal>();
  private readonly subscriptions = vscode.Disposable.from(
    vscode.workspace.registerTextDocumentContentProvider(DIFF_SCHEME, this),
    vscode.window.tabGroups.onDidChangeTabs(({ closed }) => {
      for (const id of closed.flatMap((tab) => proposalUri(tab)?.query ?? [])) {
        if (tabsShowing(id).length === 0) this.proposals.delete(id);
      }
    }),
  );

  get size(): number {
    return this.proposals.size;
  }

  provideTextDocumentContent(uri: vscode.Uri): string | undefined {
    const proposal = this.proposals.get(uri.query);
    return proposal && applyEdits(proposal.source.request.text, proposal.changes.edits);
  }

  async show(proposal: Proposal, description: string): Promise<void> {
    const { source } = proposal;
    checkUnchanged(source);
    const uri = vscode.Uri.from({ scheme: DIFF_SCHEME, path: `/${source.name}`, query: crypto.randomUUID() });
    this.proposals.set(uri.query, proposal);
    try {
      const document = await vscode.workspace.openTextDocument(uri);
      await vscode.languages.setTextDocumentLanguage(document, source.document.languageId);
      const title = `${source.name} ↔ ${description}`;
      await vscode.commands.executeCommand('vscode.diff', source.document.uri, uri, title, { preview: false });
    } catch (problem) {
      // No tab was opened, so closing one will never free the proposal.
      this.proposals.delete(uri.query);
      throw problem;
    }
    warnBeforeApply(source, proposal.changes, () => this.discard(uri));
  }

  /** A title button gives the diff's address; the palette gives none, and means the active diff. */
  async apply(address: unknown): Promise<void> {
    const id = this.idOf(address);
    const proposal = this.proposals.get(id);
    if (!proposal) throw new CollateError('This result is no longer available. Run the command again.');
    await proposal.apply();
    await vscode.window.tabGroups.close(tabsShowing(id));
  }

  async discard(address: unknown): Promise<void> {
    await vscode.window.tabGroups.close(tabsShowing(this.idOf(address)));
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private idOf(address: unknown): string {
    const isGiven = address instanceof vscode.Uri && address.scheme === DIFF_SCHEME;
    const uri = isGiven ? address : proposalUri(vscode.window.tabGroups.activeTabGroup.activeTab);
    if (!uri) throw new CollateError('The active tab is not a Collate diff.');
    return uri.query;
  }
}
