import { outputOf, type Invocation, type OutputKind } from '../../host/invocation';
import { stepLabel } from '../stepLabel';
import { requestFor } from '../request';
import { setting } from '../settings';
import type { Subject } from '../subject';
import type { TablePanel } from '../table/panel';
import { TableSlot } from '../table/slot';
import type { Highlight } from './highlight';
import type { PromptRunner } from './promptRunner';

/** Long enough to skip the rows that a held arrow key passes. */
const PAUSE_MILLISECONDS = 80;

const DESTINATIONS: Readonly<Record<OutputKind, string>> = {
  replace: 'Will replace the items',
  newDocument: 'Will open in a new document',
  diff: 'Will open as a diff',
  clipboard: 'Will be copied',
  table: 'Will stay here as a table',
};

/** Shows in the panel what the answers so far would give. */
export class LivePreview {
  private readonly slot = new TableSlot(() => this.panel.redraw());
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly panel: TablePanel,
    private readonly runner: PromptRunner,
    private readonly source: Subject,
    private readonly highlight: Highlight,
  ) {}

  /** Drops whatever is being computed, and shows this instead. */
  show(invocation: () => Invocation): void {
    if (!setting('livePreview')) return;
    clearTimeout(this.timer);
    this.slot.cancel();
    this.timer = setTimeout(() => void this.compute(invocation), PAUSE_MILLISECONDS);
  }

  /** Frees the table. Its picture stays until the preview is closed or something takes its place. */
  stop(): void {
    clearTimeout(this.timer);
    this.slot.free();
  }

  close(): Promise<void> {
    this.stop();
    return this.panel.endPreview(this.slot);
  }

  private async compute(invocation: () => Invocation): Promise<void> {
    const { slot, source } = this;
    const caption = { title: source.name, isPreview: true, chips: [], buttons: [] };
    slot.caption = caption;
    this.panel.beginPreview(slot);
    await slot.compute(async (signal) => {
      const wanted = invocation();
      slot.caption = { ...caption, chips: wanted.steps.map(stepLabel), status: DESTINATIONS[outputOf(wanted)] };
      const indexBase = setting('indexBase', source.settingsScope) ?? 0;
      return this.runner.openTable(await requestFor(source, wanted), { indexBase, signal });
    });
    const ranges = slot.table?.overview.ranges;
    if (ranges?.length) this.highlight.show(ranges);
  }
}
