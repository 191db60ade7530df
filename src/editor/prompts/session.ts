import { isNoListError, type Range } from '../../core';
import type { CoreRunner } from '../coreRunner';
import type { Delivery } from '../delivery';
import { askToSave } from '../files/unsaved';
import { filesFromDisk } from '../otherLists';
import type { Invocation } from '../../host/invocation';
import { lineChoices, type LineChoice } from './lineChoices';
import { referencesIn } from '../../host/steps';
import type { Subject } from '../subject';
import type { TablePanel } from '../table/panel';
import { Dialogue, Interruption } from './dialogue';
import { Highlight } from './highlight';
import { LivePreview } from './livePreview';
import { PromptRunner } from './promptRunner';
import { actionRow } from './rows';

/** The long-lived parts that commands work with. */
export interface Services {
  readonly coreRunner: CoreRunner;
  readonly delivery: Delivery;
  readonly panel: TablePanel;
}

export type Conversation = (session: Session) => Promise<void>;
type Deliver = (invocation: Invocation) => Promise<void>;

/** One conversation about one source: its prompts, and the preview and the highlight that follow them. */
export class Session {
  readonly dialogue = new Dialogue(() => {
    if (!this.isOnFile) this.mark.showUnlessKnown();
  });
  readonly runner: PromptRunner;
  private readonly mark: Highlight;
  private readonly live: LivePreview;

  constructor(
    readonly services: Services,
    readonly source: Subject,
    private readonly send: Deliver,
  ) {
    this.runner = new PromptRunner(services.coreRunner);
    this.mark = new Highlight(this.runner, source);
    this.live = new LivePreview(services.panel, this.runner, source, this.mark);
  }

  /** Whether this is Run on File. It has no preview, since each one would read the whole file again. */
  get isOnFile(): boolean {
    return this.source.request.disk !== undefined;
  }

  /** `invocation` may throw; the preview then says why there is no result yet. */
  preview(invocation: () => Invocation): void {
    if (!this.isOnFile) this.live.show(invocation);
  }

  /** Marks the items that the prompt is about. Run on File marks none, since it does not read the editor's text. */
  highlight(ranges: readonly Range[]): void {
    if (!this.isOnFile) this.mark.show(ranges);
  }

  /** Runs a conversation, and closes its prompt, its highlight and its preview however it ends. */
  async converse(conversation: Conversation): Promise<void> {
    this.runner.open();
    try {
      await conversation(this);
    } finally {
      this.close();
      await this.live.close();
    }
  }

  private close(): void {
    this.dialogue.close();
    this.mark.clear();
    this.live.stop();
    this.runner.close();
  }

  async deliver(invocation: Invocation): Promise<void> {
    await askToSave(this.dialogue, await filesFromDisk(referencesIn(invocation.steps), this.source));
    if (this.dialogue.isCancelled) throw new Interruption('cancel');
    await offeringLines(
      this,
      () => invocation,
      async () => {
        this.close();
        // A table takes the preview's place, so the panel need not close in between.
        if (invocation.output !== 'table') await this.live.close();
        await this.send(invocation);
      },
    );
  }
}

/**
 * Runs `work`. If that finds no list, offers to use plain lines and runs it again. The choice is stored in the source
 * and not in the invocation, so that repeating the run elsewhere never rewrites a whole file unasked.
 */
export async function offeringLines<T>(
  session: Session,
  preview: () => Invocation,
  work: () => Promise<T>,
): Promise<T> {
  const { source, dialogue } = session;
  try {
    return await work();
  } catch (problem) {
    if (!isNoListError(problem) || session.isOnFile || source.request.format === 'lines') throw problem;
    const { request } = source;
    const take = ({ selections }: LineChoice): void => {
      source.request = { ...request, selections, format: 'lines' };
    };
    const rows = lineChoices(request.text, request.selections ?? []).map((choice) => ({
      ...actionRow(choice.label, 'list-flat', choice.description, choice),
      onActive() {
        take(choice);
        session.highlight(choice.ranges);
        session.preview(preview);
      },
    }));
    const placeholder = 'Work on plain lines instead, or press Escape';
    take(await dialogue.pick<LineChoice>({ title: problem.details.headline ?? problem.message, placeholder, rows }));
    return work();
  }
}
