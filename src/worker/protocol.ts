import type { FileText } from '../core/engine/file';
import type { Request } from '../core/engine/request';
import type { ErrorDetails } from '../core/errors';

/** Tells the worker's bundle that it was started as a thread rather than loaded as a module. */
export const WORKER_MARK = 'collate-worker';

/** A file for a worker to read. The encoding is the value of `files.encoding`. */
export interface DiskFile {
  readonly path: string;
  readonly encoding: string;
}

/** With `disk`, the text is that file's. A list in `with` may have one too. */
export interface WorkerRequest extends Request {
  readonly disk?: DiskFile;
}

export type FileResult = Omit<FileText, 'text'>;

export interface Call {
  readonly task: string;
  readonly request: WorkerRequest;
  readonly argument: unknown;
}

export type Reply =
  | { readonly kind: 'progress'; readonly stage: string }
  | { readonly kind: 'result'; readonly result: unknown }
  | { readonly kind: 'error'; readonly message: string; readonly details?: ErrorDetails };

/** A thread that answers calls, one at a time. Node and the browser each have their own kind. */
export interface Thread {
  send(call: Call): void;
  /** Stops it at once, whatever it is doing. */
  stop(): Promise<void>;
}

export interface ThreadListener {
  onReply(reply: Reply): void;
  onDeath(cause: string): void;
}

export type SpawnThread = (listener: ThreadListener) => Thread;

/** How the core is run where the extension is. */
export interface Runtime {
  readonly spawn: SpawnThread;
  /** Answers a call on the calling thread. */
  readonly serve: (call: Call, reply: (reply: Reply) => void) => Promise<void>;
  /** Whether threads can read and write files. */
  readonly hasDisk?: boolean;
}
