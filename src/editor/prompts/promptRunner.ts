import type { ReservedThread } from '../../worker/reservedThread';
import type { CoreRunner } from '../coreRunner';

/** Runs the core for the prompts of one conversation, or for the versions of one table. They share a worker, which keeps the document that it has read. */
export class PromptRunner {
  private thread?: ReservedThread;

  constructor(private readonly coreRunner: CoreRunner) {}

  /** No worker is reserved before `open` or after `close`, so a late call cannot keep one busy. */
  readonly run: CoreRunner['run'] = (task, request, argument, options) =>
    this.coreRunner.run(task, request, argument, { ...options, thread: this.thread });

  readonly openTable: CoreRunner['openTable'] = (request, options) =>
    this.coreRunner.openTable(request, { ...options, thread: this.thread });

  open(): void {
    this.thread ??= this.coreRunner.reserveThread();
  }

  close(): void {
    this.thread?.release();
    this.thread = undefined;
  }
}
