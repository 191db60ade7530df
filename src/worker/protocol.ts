import type { Request } from '../core/engine/request';
import type { ErrorDetails } from '../core/errors';

export interface Call {
  readonly task: string;
  readonly request: Request;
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
