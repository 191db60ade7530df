import type { Invocation } from '../plain/invocation';
import type { Services } from '../services';
import type { Source } from '../source';
import { Dialogue } from './dialogue';
import { LivePreview } from './preview';

/** One conversation about one source: its prompts, and the preview that follows them. */
export class Session {
  readonly dialogue = new Dialogue();
  private readonly live: LivePreview;

  constructor(
    readonly services: Services,
    readonly source: Source,
  ) {
    this.live = new LivePreview(services.previews, services.engine, source);
  }

  /** `invocation` may throw; the preview then says why there is no result yet. */
  preview(invocation: () => Invocation): void {
    this.live.show(invocation, this.dialogue.linesCovered);
  }

  async close(): Promise<void> {
    this.dialogue.close();
    await this.live.close();
  }

  async deliver(invocation: Invocation): Promise<void> {
    await this.close();
    await this.services.delivery.deliver(this.source, invocation);
  }
}
