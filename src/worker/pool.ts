import { CollateError, type Range } from '../core';
import type { Call, Reply, SpawnThread, TableQuestion, Thread } from './protocol';
import type { TableHome } from './tableLink';

/** A thread is kept this long for the next call. Stopping it is what gives its memory back. */
const IDLE_MILLISECONDS = 20_000;

export class Cancelled extends Error {}

export interface Watcher {
  readonly signal: AbortSignal;
  readonly onStage?: (stage: string) => void;
  readonly onMarker?: (marker?: Range) => void;
  /** Told which thread takes the call, just before it is sent. */
  readonly onThread?: (thread: TableHome) => void;
}

/** Turns replies into the outcome of a promise. */
export function replyHandler(
  resolve: (result: unknown) => void,
  reject: (problem: Error) => void,
  { onStage, onMarker }: Pick<Watcher, 'onStage' | 'onMarker'> = {},
): (reply: Reply) => void {
  return (received) => {
    const reply = received.kind === 'answer' ? received.outcome : received;
    if (reply.kind === 'progress') onStage?.(reply.stage);
    else if (reply.kind === 'marker') onMarker?.(reply.marker);
    else if (reply.kind === 'result') resolve(reply.result);
    else reject(reply.details ? new CollateError(reply.message, reply.details) : new Error(reply.message));
  };
}

export class PooledThread implements TableHome {
  readonly thread: Thread;
  private onReply?: (reply: Reply) => void;
  timer?: ReturnType<typeof setTimeout>;
  isAlive = true;
  private readonly tables = new Set<number>();
  /** A handler for each question that has no answer yet, the oldest first. */
  private readonly questions: ((reply: Reply) => void)[] = [];
  /** Why the thread's tables are gone. */
  private loss?: string;
  /** Called when the last table is closed. */
  onVacant?: () => void;

  constructor(spawn: SpawnThread) {
    this.thread = spawn({
      onReply: (reply) => (reply.kind === 'answer' ? this.questions.shift() : this.onReply)?.(reply),
      onDeath: (cause) => {
        this.isAlive = false;
        this.loseTables(cause);
        this.onReply?.({
          kind: 'error',
          message: `Collate stopped, because ${cause}. Nothing was changed.`,
          details: {},
        });
      },
    });
  }

  get hasTables(): boolean {
    return this.tables.size > 0;
  }

  get isAnswering(): boolean {
    return this.questions.length > 0;
  }

  /** Cancelling stops the thread. The call then fails with the signal's reason, if that is a `CollateError`. */
  async run(call: Call, { signal, onThread, ...listeners }: Watcher): Promise<unknown> {
    onThread?.(this);
    let cancel = (): void => undefined;
    try {
      return await new Promise((resolve, reject) => {
        cancel = () =>
          void this.stop().then(() => reject(signal.reason instanceof CollateError ? signal.reason : new Cancelled()));
        signal.addEventListener('abort', cancel);
        this.onReply = replyHandler(resolve, reject, listeners);
        this.thread.send(call);
      });
    } finally {
      signal.removeEventListener('abort', cancel);
      this.onReply = undefined;
    }
  }

  holdTable(table: number): void {
    this.tables.add(table);
  }

  ask(question: TableQuestion): Promise<unknown> {
    return new Promise((resolve, reject) => {
      this.questions.push(replyHandler(resolve, reject));
      if (this.loss === undefined) this.thread.send(question);
      else this.loseTables(this.loss);
    });
  }

  closeTable(table: number): void {
    this.tables.delete(table);
    if (this.isAlive) this.thread.send({ closes: table });
    if (!this.hasTables) this.onVacant?.();
  }

  stop(): Promise<void> {
    clearTimeout(this.timer);
    this.loseTables('its worker was stopped');
    this.isAlive = false;
    this.onReply = undefined;
    return this.thread.stop();
  }

  private loseTables(cause: string): void {
    this.loss ??= cause;
    const message = `The table is gone, because ${this.loss}. Show it again to go on.`;
    for (const handle of this.questions.splice(0)) handle({ kind: 'error', message, details: {} });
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

  /** A thread that tables live on comes back when the last of them is closed. */
  giveBack(member: PooledThread): void {
    member.onVacant = member.isAlive && member.hasTables ? () => this.giveBack(member) : undefined;
    if (member.onVacant) return;
    this.busy.delete(member);
    // Nobody needs the answer about a closed table, and it may never come if a row runs a runaway pattern.
    if (member.isAnswering) void member.stop();
    if (!member.isAlive) return;
    void this.idle?.stop();
    this.idle = member;
    member.timer = setTimeout(() => void member.stop(), IDLE_MILLISECONDS);
  }
}
