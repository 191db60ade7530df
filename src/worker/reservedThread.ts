import { Cancelled, type Pool, type PooledThread, type Watcher } from './pool';
import { FORGET, type Call } from './protocol';

/**
 * A cancelled call may run on for this long. Each key that is typed cancels a preview, and stopping the thread for that
 * would lose the document that it has read.
 */
const GRACE_MILLISECONDS = 500;

/** Runs the calls of one prompt on one thread, which is sent the text once and keeps what it has read of it. */
export class ReservedThread {
  private member?: PooledThread;
  /** The text that `member` holds. */
  private text?: string;
  /** Resolves when the call that the thread is busy with has ended in any way. */
  private running?: Promise<void>;
  private isReleased = false;

  constructor(
    private readonly pool: Pool,
    private readonly grace = GRACE_MILLISECONDS,
  ) {}

  async call(call: Call, watcher: Watcher): Promise<unknown> {
    const deadline = Date.now() + this.grace;
    while (this.running && Date.now() < deadline)
      await Promise.race([this.running, new Promise((resolve) => setTimeout(resolve, deadline - Date.now()))]);
    if (watcher.signal.aborted) throw new Cancelled();
    // The call ahead may never end, as with a runaway pattern that is still being previewed.
    return this.running || this.isReleased ? this.pool.call(call, watcher) : this.start(call, watcher);
  }

  /** Has the thread forget the text, and gives it back to the pool. Later calls go to the pool too. */
  release(): void {
    this.isReleased = true;
    if (this.running || !this.member) return;
    if (this.member.isAlive) this.member.thread.send(FORGET);
    this.pool.giveBack(this.member);
    this.member = this.text = undefined;
  }

  private livingMember(): PooledThread {
    if (this.member?.isAlive) return this.member;
    if (this.member) this.pool.giveBack(this.member);
    this.text = undefined;
    return (this.member = this.pool.take());
  }

  /** Sends the text only if the thread is not known to have it. */
  private async send(call: Call, watcher: Watcher): Promise<unknown> {
    const member = this.livingMember();
    const { text } = call.request;
    if (text === this.text)
      return member.run({ ...call, request: { ...call.request, text: '' }, keeping: 'reuse' }, watcher);
    this.text = undefined;
    const result = await member.run({ ...call, keeping: 'start' }, watcher);
    this.text = text;
    return result;
  }

  /** Cancelling rejects at once, but stops the thread only if the call outlasts the grace. */
  private start(call: Call, { signal, ...listeners }: Watcher): Promise<unknown> {
    const stopping = new AbortController();
    const work = this.send(call, { ...listeners, signal: stopping.signal });
    return new Promise((resolve, reject) => {
      let timer: ReturnType<typeof setTimeout> | undefined;
      const cancel = (): void => {
        timer = setTimeout(() => stopping.abort(), this.grace);
        reject(new Cancelled());
      };
      signal.addEventListener('abort', cancel);
      this.running = work
        .finally(() => {
          signal.removeEventListener('abort', cancel);
          clearTimeout(timer);
          this.running = undefined;
          if (this.isReleased) this.release();
        })
        .then(resolve, reject);
    });
  }
}
