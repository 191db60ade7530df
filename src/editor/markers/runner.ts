import type * as vscode from 'vscode';
import {
  markersNeedGrammars,
  type Edit,
  type Finding,
  type MarkedFile,
  type Marking,
  type Range,
  type Request,
} from '../../core';
import { MarkerQueue } from '../../worker/markerQueue';
import type { MarkerOrder, MarkerTask } from '../../worker/markerTasks';
import { Pool } from '../../worker/pool';
import type { SpawnThread } from '../../worker/protocol';
import { baseName } from '../documents';
import type { GrammarFiles } from '../grammarFiles';
import { messageOf } from '../messages';
import { recipesByPrecedence } from '../recipes/store';

export interface Verdict {
  /** The version of the document that the offsets are about. */
  readonly version: number;
  readonly findings: readonly Finding[];
  /** The edits that fix all the lists. They are empty if only a check was asked for. */
  readonly edits: readonly Edit[];
}

function markedFileOf(document: vscode.TextDocument): MarkedFile {
  const { uri, languageId } = document;
  const recipes = recipesByPrecedence(uri).map(({ entry }) => entry);
  return { text: document.getText(), fileName: baseName(uri), languageId, recipes };
}

function isSameFile(a: MarkedFile, b: MarkedFile): boolean {
  return a.text === b.text && a.languageId === b.languageId && JSON.stringify(a.recipes) === JSON.stringify(b.recipes);
}

/**
 * Checks, fixes and marks lists in workers. It has its own pool, so stopping a slow worker harms no command and no
 * table.
 */
export class MarkerRunner implements vscode.Disposable {
  private readonly pool: Pool;
  private readonly background: MarkerQueue;
  /** Work that the user waits for, such as saving, does not queue behind the checks of other files. */
  private readonly foreground: MarkerQueue;
  /** The latest findings in each document. They also keep a text that passed the time limit from being tried again. */
  private readonly known = new WeakMap<vscode.TextDocument, { file: MarkedFile; findings: readonly Finding[] }>();

  constructor(
    spawn: SpawnThread,
    private readonly grammarFiles: GrammarFiles,
  ) {
    this.pool = new Pool(spawn);
    this.background = new MarkerQueue(this.pool);
    this.foreground = new MarkerQueue(this.pool);
  }

  /** Checks the document as it is when its turn comes, if `isWanted` then says so. */
  checkInBackground(document: vscode.TextDocument, isWanted: () => boolean): Promise<Verdict | undefined> {
    return this.background.inTurn(async () =>
      isWanted() ? this.judge(this.background, 'checkMarkers', document) : undefined,
    );
  }

  check(document: vscode.TextDocument): Promise<Verdict> {
    return this.foreground.inTurn(() => this.judge(this.foreground, 'checkMarkers', document));
  }

  fix(document: vscode.TextDocument): Promise<Verdict> {
    return this.foreground.inTurn(() => this.judge(this.foreground, 'fixMarkers', document));
  }

  mark(request: Request, argument: MarkerOrder): Promise<Marking> {
    return this.askAboutList('markList', request, argument) as Promise<Marking>;
  }

  isSameList(request: Request, argument: MarkerOrder): Promise<boolean> {
    return this.askAboutList('isSameList', request, argument) as Promise<boolean>;
  }

  dispose(): void {
    this.pool.dispose();
  }

  private askAboutList(task: MarkerTask, request: Request, argument: MarkerOrder): Promise<unknown> {
    return this.foreground.inTurn(async () => {
      const grammarFiles = await this.grammarFiles.neededBy(request);
      return this.foreground.call({ task, request, argument, grammarFiles });
    });
  }

  private async judge(queue: MarkerQueue, task: MarkerTask, document: vscode.TextDocument): Promise<Verdict> {
    const { version } = document;
    const file = markedFileOf(document);
    const known = this.known.get(document);
    if (known && isSameFile(known.file, file)) {
      const needsEdits = task === 'fixMarkers' && known.findings.some(({ kind }) => kind === 'disorder');
      if (!needsEdits) return { version, findings: known.findings, edits: [] };
    }
    const verdict = await this.askWorker(queue, task, file);
    this.known.set(document, { file, findings: verdict.findings });
    return { version, ...verdict };
  }

  /** Whatever stops the worker becomes an error at the marker that it had reached. */
  private async askWorker(queue: MarkerQueue, task: MarkerTask, file: MarkedFile): Promise<Omit<Verdict, 'version'>> {
    const { recipes, ...source } = file;
    const request = { ...source, steps: [] };
    let reached: Range = { start: 0, end: 0 };
    try {
      const grammarFiles = markersNeedGrammars(file) ? await this.grammarFiles.of(request) : undefined;
      const call = { task, request, argument: { recipes }, grammarFiles };
      const result = (await queue.call(call, (marker) => (reached = marker))) as Verdict | Finding[];
      return Array.isArray(result) ? { findings: result, edits: [] } : result;
    } catch (problem) {
      const message = `${messageOf(problem)} The file's marked lists are left as they are.`;
      return { findings: [{ ...reached, kind: 'error', message, edits: [] }], edits: [] };
    }
  }
}
