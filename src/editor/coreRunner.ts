import * as vscode from 'vscode';
import type { TableOptions } from '../core';
import { Pool, replyHandler, type Watcher } from '../worker/pool';
import {
  listsIn,
  type Call,
  type FileOrder,
  type FileResult,
  type Runtime,
  type TableQuestion,
  type WorkerRequest,
} from '../worker/protocol';
import { ReservedThread } from '../worker/reservedThread';
import type { Tasks as CoreTasks } from '../worker/serve';
import { TableLink, type TableHome } from '../worker/tableLink';
import type { GrammarFiles } from './grammarFiles';
import { noDiskError } from './otherLists';
import { isLight } from './weight';
import { TableHandle } from './tableHandle';

/** Work that ends sooner than this shows no progress, which would only flicker. */
const QUIET_MILLISECONDS = 400;

type RunnerTasks = CoreTasks & { file: (request: WorkerRequest, order: FileOrder) => FileResult };
type ArgumentOf<Name extends keyof RunnerTasks> = Parameters<RunnerTasks[Name]>[1];

export interface RunOptions extends Pick<Watcher, 'onThread'> {
  /** Cancels the work. Without it, slow work shows progress with a Cancel button. */
  readonly signal?: AbortSignal;
  /** The thread to use if the work needs a worker. */
  readonly thread?: ReservedThread;
}

/** Runs the core: at once if the work is light, otherwise in a worker. */
export class CoreRunner implements vscode.Disposable {
  private readonly pool: Pool;
  /** Where the tables of light work live. */
  private readonly ownThread: TableHome = {
    holdTable: () => undefined,
    ask: (question) => this.serveHere(question),
    closeTable: (closes) => void this.runtime.serve({ closes }, () => undefined),
  };

  constructor(
    private readonly runtime: Runtime,
    readonly grammarFiles: GrammarFiles,
  ) {
    this.pool = new Pool(runtime.spawn);
  }

  get hasDisk(): boolean {
    return this.runtime.hasDisk ?? false;
  }

  /** Sets a worker aside for the calls of one prompt, from the first that needs one. It must be released. */
  reserveThread(): ReservedThread {
    return new ReservedThread(this.pool);
  }

  async run<Name extends keyof RunnerTasks>(
    task: Name,
    request: WorkerRequest,
    argument: ArgumentOf<Name>,
    { signal, thread, onThread }: RunOptions = {},
  ): Promise<ReturnType<RunnerTasks[Name]>> {
    if (!this.hasDisk && listsIn([...request.steps, argument]).some(({ disk }) => disk !== undefined))
      throw noDiskError();
    const call = { task, request, argument, grammarFiles: await this.grammarFiles.neededBy(request) };
    // A worker reads a file anew for each call, so there is no text to keep.
    const worker = thread && !request.disk ? thread : this.pool;
    let work: Promise<unknown>;
    // Only a worker writes files.
    if (task !== 'file' && isLight(request, argument)) {
      onThread?.(this.ownThread);
      work = this.serveHere(call);
    } else if (signal) work = worker.call(call, { signal, onThread });
    else work = this.withProgress((watcher) => worker.call(call, { ...watcher, onThread }));
    return (await work) as ReturnType<RunnerTasks[Name]>;
  }

  /** Runs the steps and keeps their result as a table. Its worker is kept too, even after `thread` is released. */
  async openTable(
    request: WorkerRequest,
    { indexBase, signal, thread }: TableOptions & RunOptions,
  ): Promise<TableHandle> {
    const link = new TableLink();
    try {
      const order = { table: link.table, indexBase };
      const overview = await this.run('table', request, order, { signal, thread, onThread: link.settleOn });
      return new TableHandle(link, request.steps, overview);
    } catch (problem) {
      link.close();
      throw problem;
    }
  }

  dispose(): void {
    this.pool.dispose();
  }

  private serveHere(message: Call | TableQuestion): Promise<unknown> {
    return new Promise((resolve, reject) => void this.runtime.serve(message, replyHandler(resolve, reject)));
  }

  private async withProgress(start: (watcher: Watcher) => Promise<unknown>): Promise<unknown> {
    const cancellation = new AbortController();
    let message = 'Starting';
    let progress: vscode.Progress<{ message: string }> | undefined;
    const work = start({
      signal: cancellation.signal,
      onStage(stage) {
        message = stage;
        progress?.report({ message });
      },
    });
    const timer = setTimeout(() => {
      const options = { location: vscode.ProgressLocation.Notification, title: 'Collate', cancellable: true };
      void vscode.window.withProgress(options, (shown, token) => {
        progress = shown;
        progress.report({ message });
        token.onCancellationRequested(() => cancellation.abort());
        return work.catch(() => undefined);
      });
    }, QUIET_MILLISECONDS);
    try {
      return await work;
    } finally {
      clearTimeout(timer);
    }
  }
}
