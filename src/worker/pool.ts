import { CollateError } from '../core';
import type { Call, Reply, SpawnThread, Thread } from './protocol';

/** A thread is kept this long for the next call. Stopping it is what gives its memory back. */
const IDLE_MILLISECONDS = 20_000;

export class Cancelled extends Error {}

export interface Watcher {
  readonly signal: AbortSignal;
  readonly onStage?: (stage: string) => void;
}

/** Turns replies into the outcome of a promise. */
export function replyHandler(
  resolve: (result: unknown) => void,
  reject: (problem: Error) => void,
  onStage?: Watcher['onStage'],
): (reply: Reply) => void {
  return (reply) => {
    if (reply.kind === 'progress') onStage?.(reply.stage);
    else if (reply.kind === 'result') resolve(reply.result);
    else reject(reply.details ? new CollateError(reply.message, reply.details) : new Error(reply.message));
  };
}

export class PooledThread {
  readonly thread: Thread;
  private onReply?: (reply: Reply) => void;
  timer?: ReturnType<typeof setTimeout>;
  isAlive = true;

  constructor(spawn: SpawnThread) {
    this.thread = spawn({
      onReply: (reply) => this.onReply?.(reply),
      onDeath: (cause) => {
        this.isAlive = false;
        this.onReply?.({
          kind: 'error',
          message: `Collate stopped, because ${cause}. Nothing was changed.`,
          details: {},
        });
      },
    });
  }

  /** Cancelling stops the thread. */
  async run(call: Call, { signal, onStage }: Watcher): Promise<unknown> {
    let cancel = (): void => undefined;
    try {
      return await new Promise((resolve, reject) => {
        cancel = () => void this.stop().then(() => reject(new Cancelled()));
        signal.addEventListener('abort', cancel);
        this.onReply = replyHandler(resolve, reject, onStage);
        this.thread.send(call);
      });
    } finally {
      signal.removeEventListener('abort', cancel);
      this.onReply = undefined;
    }
  }

  stop(): Promise<void> {
    clearTimeout(this.timer);
    this.isAlive = false;
    this.onReply = undefined;
    return this.thread.stop();
  }
}

/** Gives each call a thread of its own, so that cancelling one cannot harm another. */
export class Pool {
  private idle?: PooledThread;
  private readonly busy = new Set<PooledThread>();

  constructor(private readonly spawn: SpawnThread) {}

  async call(call: Call, watcher: Watcher): Promise<unknown> {
    if (watcher.signal.aborted) throw new Cancelled();
    const member = this.take();
    try {
      return await member.run(call, watcher);
    } finally {
      this.giveBack(member);
    }
  }

  dispose(): void {
    for (const member of [this.idle, ...this.busy]) void member?.stop();
  }

  /** A thread that nobody else gets until it is given back. */
  take(): PooledThread {
    const member = this.idle?.isAlive ? this.idle : new PooledThread(this.spawn);
    this.idle = undefined;
    clearTimeout(member.timer);
    this.busy.add(member);
    return member;
  }

  giveBack(member: PooledThread): void {
    this.busy.delete(member);
    if (!member.isAlive) return;
    void this.idle?.stop();
    this.idle = member;
    member.timer = setTimeout(() => void member.stop(), IDLE_MILLISECONDS);
  }
}
