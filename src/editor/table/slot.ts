import type { View } from '../../panel/messages';
import { messageOf } from '../messages';
import type { TableHandle } from '../tableHandle';

/** What the panel shows around a table. */
export type Caption = Pick<View, 'title' | 'isPreview' | 'status' | 'chips' | 'buttons'>;

/** Shared by all slots, so that a message about one table is never taken for one about another. */
let latestVersion = 0;

/** Holds the latest table of a series. It has a table only while that is current, so an outdated one cannot be used. */
export class TableSlot {
  caption: Caption = { title: '', isPreview: true, chips: [], buttons: [] };
  version = ++latestVersion;
  table?: TableHandle;
  /** What was thrown in the place of a table. */
  problem?: unknown;
  private work = new AbortController();

  constructor(private readonly onChange: () => void) {}

  get view(): View {
    const { caption, version, table, problem } = this;
    return {
      ...caption,
      version,
      buttons: table ? caption.buttons.filter((button) => button !== 'apply' || !table.overview.isReport) : [],
      isBusy: !table && problem === undefined,
      problem: problem === undefined ? undefined : messageOf(problem),
      table: table?.overview,
    };
  }

  /** Replaces the table. It never rejects: a failure becomes the slot's problem. */
  async compute(open: (signal: AbortSignal) => Promise<TableHandle>): Promise<void> {
    this.free();
    const { signal } = this.work;
    try {
      const opening = open(signal);
      this.onChange();
      const table = await opening;
      if (signal.aborted) {
        table.dispose();
        return;
      }
      this.table = table;
      this.announce();
    } catch (problem) {
      if (!signal.aborted) this.fail(problem);
    }
  }

  /** Gives the page a new version, because the table's rows are no longer those that it has. */
  announce(): void {
    this.version = ++latestVersion;
    this.onChange();
  }

  fail(problem: unknown): void {
    this.free();
    this.problem = problem;
    this.announce();
  }

  /** Stops the table that is being computed, if there is one. */
  cancel(): void {
    this.work.abort();
    this.work = new AbortController();
  }

  free(): void {
    this.cancel();
    this.table?.dispose();
    this.table = this.problem = undefined;
    this.version = ++latestVersion;
  }
}
