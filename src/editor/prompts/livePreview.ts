import * as vscode from 'vscode';
import type { Preview } from '../../core';
import { Cancelled } from '../../worker/pool';
import { allTabs, isSameUri, textUriOf } from '../documents';
import { messageOf } from '../messages';
import { PREVIEW_SCHEME } from '../plain/contributedNames';
import { outputOf, type Invocation, type OutputKind } from '../plain/invocation';
import { requestFor } from '../request';
import { setting } from '../settings';
import type { Subject } from '../subject';
import type { Highlight } from './highlight';
import type { PromptRunner } from './promptRunner';

/** Serves the text of every live preview. */
export class Previews implements vscode.TextDocumentContentProvider, vscode.Disposable {
  private readonly texts = new Map<string, string>();
  private readonly changed = new vscode.EventEmitter<vscode.Uri>();
  readonly onDidChange = this.changed.event;
  private readonly registration = vscode.workspace.registerTextDocumentContentProvider(PREVIEW_SCHEME, this);

  provideTextDocumentContent(uri: vscode.Uri): string {
    return this.texts.get(uri.toString()) ?? '';
  }

  /** Sets the text of a preview, or forgets the preview if `text` is left out. */
  set(uri: vscode.Uri, text?: string): void {
    if (text === undefined) this.texts.delete(uri.toString());
    else this.texts.set(uri.toString(), text);
    this.changed.fire(uri);
  }

  dispose(): void {
    this.registration.dispose();
    this.changed.dispose();
  }
}

/** Long enough to skip the rows that a held arrow key passes. */
const PAUSE_MILLISECONDS = 80;

const DESTINATIONS: Readonly<Record<OutputKind, string>> = {
  replace: 'Will replace the items',
  newDocument: 'Will open in a new document',
  diff: 'Will open as a diff',
  clipboard: 'Will be copied',
};

function textOf({ counts, notes, text, commentMark }: Preview, linesCovered: number): string {
  const heading = [`Preview: ${counts}`, ...notes].map((line) => (commentMark ? `${commentMark} ${line}` : line));
  // The prompt lies over the top of the editors, so the preview starts below it.
  return `${'\n'.repeat(linesCovered)}${heading.join('\n')}\n\n${text}`;
}

/** A read-only document beside the source that shows what the answers so far would give. */
export class LivePreview {
  private readonly uri = vscode.Uri.from({
    scheme: PREVIEW_SCHEME,
    path: '/Collate Preview',
    query: crypto.randomUUID(),
  });
  private work = new AbortController();
  /** Changes to the editor's layout go one after another, so that closing cannot overtake opening. */
  private displayed = Promise.resolve();
  private isOpen = false;

  constructor(
    private readonly previews: Previews,
    private readonly runner: PromptRunner,
    private readonly source: Subject,
    private readonly highlight: Highlight,
  ) {}

  /** Drops whatever is being computed, and shows this instead. `linesCovered` are those that the prompt hides. */
  show(invocation: () => Invocation, linesCovered: number): void {
    if (!setting('livePreview')) return;
    const { signal } = this.restart();
    setTimeout(() => {
      void this.compute(invocation, signal).then((preview) => {
        if (preview?.ranges.length && !signal.aborted) this.highlight.show(preview.ranges);
        if (preview) this.enqueue(() => (signal.aborted ? Promise.resolve() : this.display(preview, linesCovered)));
      });
    }, PAUSE_MILLISECONDS);
  }

  close(): Promise<void> {
    this.restart();
    this.enqueue(async () => {
      const own = allTabs().filter((tab) => isSameUri(textUriOf(tab), this.uri));
      const preserveFocus = true;
      if (own.length > 0) await vscode.window.tabGroups.close(own, preserveFocus);
      this.previews.set(this.uri);
      this.isOpen = false;
    });
    return this.displayed;
  }

  private restart(): AbortController {
    this.work.abort();
    return (this.work = new AbortController());
  }

  private enqueue(change: () => Promise<void>): void {
    // A preview that cannot be shown must not stop the command.
    this.displayed = this.displayed.then(change).catch((problem: unknown) => console.error(problem));
  }

  private async compute(invocation: () => Invocation, signal: AbortSignal): Promise<Preview | undefined> {
    if (signal.aborted) return undefined;
    try {
      const wanted = invocation();
      const preview = await this.runner.run('preview', await requestFor(this.source, wanted), undefined, { signal });
      return { ...preview, notes: [DESTINATIONS[outputOf(wanted)], ...preview.notes] };
    } catch (problem) {
      if (problem instanceof Cancelled) return undefined;
      return {
        counts: 'no result yet',
        notes: [],
        text: messageOf(problem).replaceAll('. ', '.\n'),
        languageId: 'plaintext',
        ranges: [],
      };
    }
  }

  private async display(preview: Preview, linesCovered: number): Promise<void> {
    this.previews.set(this.uri, textOf(preview, linesCovered));
    const document = await vscode.workspace.openTextDocument(this.uri);
    // Show JSON as JSON Lines. It has the same colours, but no validator to flag the heading or a shortened result.
    const languageId = preview.languageId === 'json' ? 'jsonl' : preview.languageId;
    // CSV has a language only if an extension adds one.
    const known = (await vscode.languages.getLanguages()).includes(languageId) ? languageId : 'plaintext';
    if (document.languageId !== known) await vscode.languages.setTextDocumentLanguage(document, known);
    if (this.isOpen) return;
    this.isOpen = true;
    const editor = await vscode.window.showTextDocument(document, {
      viewColumn: vscode.ViewColumn.Beside,
      preserveFocus: true,
      preview: false,
    });
    editor.options = { lineNumbers: vscode.TextEditorLineNumbersStyle.Off };
  }
}
