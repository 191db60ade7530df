import * as vscode from 'vscode';
import type { Request } from '../core/engine/request';
import { withinLimits } from '../core/errors';
import { Pool } from '../worker/pool';
import type { SpawnThread } from '../worker/protocol';
import type { Task } from '../worker/serve';
import { tasks, type Tasks } from '../worker/tasks';
import { isLight } from './plain/weight';

/** Work that ends sooner than this shows no progress, which would only flicker. */
const QUIET_MILLISECONDS = 400;

type ArgumentOf<Name extends keyof Tasks> = Parameters<Tasks[Name]>[1];

/** Runs the core: at once if the work is light, otherwise in a worker. */
export class Engine implements vscode.Disposable {
  private readonly pool: Pool;

  constructor(spawn: SpawnThread) {
    this.pool = new Pool(spawn);
  }

  /** Shows progress with a Cancel button, unless the caller has a `signal` of its own. */
  async run<Name extends keyof Tasks>(
    task: Name,
    request: Request,
    argument: ArgumentOf<Name>,
    signal?: AbortSignal,
  ): Promise<ReturnType<Tasks[Name]>> {
    const call = { task, request, argument };
    let result: unknown;
    if (isLight(request, argument)) result = withinLimits(() => (tasks[task] as Task)(request, argument as never));
    else
      result = await (signal
        ? this.pool.call(call, { signal })
        : this.withProgress((watcher) => this.pool.call(call, watcher)));
    return result as ReturnType<Tasks[Name]>;
  }

  dispose(): void {
    this.pool.dispose();
  }

  private async withProgress(start: (watcher: Parameters<Pool['call']>[1]) => Promise<unknown>): Promise<unknown> {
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
