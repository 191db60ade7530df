import type { ErrorDetails, Range, Request, ResultDestination, ResultText } from '../core';
import { isRecord, type OtherDocument } from '../core/catalogue';
import type { DiskFile } from '../files/disk';

/** Tells the worker's bundle that it was started as a thread rather than loaded as a module. */
export const WORKER_MARK = 'collate-worker';

/** A request for a worker. If `disk` is set, the worker reads the text from that file. */
export interface WorkerRequest extends Request {
  readonly disk?: DiskFile;
}

/** A list in the option `with`, once the editor has read it or has left that to the worker. */
export interface WorkerList extends OtherDocument {
  readonly disk?: DiskFile;
}

/** The lists in some steps of a request, or in the description of the next step. */
export function listsIn(steps: readonly unknown[]): WorkerList[] {
  return steps.flatMap((step) => (isRecord(step) ? ((step.with ?? []) as WorkerList | WorkerList[]) : []));
}

/** Stands in for a result that is too large for the editor, and so never leaves the worker. */
export interface Oversized {
  readonly oversizedLength: number;
}

/** A file for a worker to write. The encoding is that of the source. */
export interface FileOrder extends DiskFile {
  readonly content: ResultDestination;
}

export type FileResult = Omit<ResultText, 'text'>;

export interface Call {
  readonly task: string;
  readonly request: WorkerRequest;
  readonly argument: unknown;
  /** The files of the grammars that the request needs, by name. If this is left out, no grammar is loaded. */
  readonly grammarFiles?: ReadonlyMap<string, Uint8Array>;
  /**
   * With `start`, the thread keeps the request's text and what it reads of it. With `reuse`, the request's text is empty
   * and stands for the kept one.
   */
  readonly keeping?: 'start' | 'reuse';
  /** Shared memory for `watchPatterns`. */
  readonly currentMatch?: Int32Array;
}

/** Tells a thread to let go of the text that it keeps. It has no reply. */
export const FORGET = 'forget';

export type TableMethod = 'rows' | 'choices' | 'fold' | 'originOf' | 'editFor';

/** Calls a method of a table that lives on the thread. It may be sent while a call is under way. */
export interface TableQuestion {
  readonly table: number;
  readonly method: TableMethod;
  readonly args: readonly unknown[];
}

/** `closes` tells a thread to let go of a table. It has no reply. */
export type Message = Call | TableQuestion | { readonly closes: number } | typeof FORGET;

export type Outcome =
  | { readonly kind: 'result'; readonly result: unknown }
  | { readonly kind: 'error'; readonly message: string; readonly details?: ErrorDetails };

export type Reply =
  | Outcome
  | { readonly kind: 'progress'; readonly stage: string }
  /** The work on markers has begun, or has come to this marker. */
  | { readonly kind: 'marker'; readonly marker?: Range }
  /** Questions are answered in the order in which they were sent. */
  | { readonly kind: 'answer'; readonly outcome: Outcome };

/** A thread that answers calls, one at a time. Node and the browser each have their own kind. */
export interface Thread {
  send(message: Message): void;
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
  /** Answers a message on the calling thread. */
  readonly serve: (message: Message, reply: (reply: Reply) => void) => Promise<void>;
  /** Whether threads can read and write files. */
  readonly hasDisk?: boolean;
}
