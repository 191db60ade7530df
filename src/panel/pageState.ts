import { LoadedTable } from './loadedTable';
import type { FromPage, ToPage, View } from './messages';

/** What the page has been told. */
export class PageState {
  view: View | undefined;
  /** The table on the screen. It stays until the first rows of the next have come, so that nothing flickers. */
  shown: LoadedTable | undefined;
  private next: LoadedTable | undefined;

  constructor(private readonly send: (message: FromPage) => void) {}

  receive(message: ToPage): void {
    if (message.kind === 'view') {
      this.receiveView(message.view);
    } else {
      const table = [this.next, this.shown].find((candidate) => candidate?.version === message.version);
      if (message.kind === 'rows') table?.add(message.first, message.rows);
      else table?.choices.set(message.column, message.choices);
    }
    if (this.next && !this.next.isWaiting) {
      this.shown = this.next;
      this.next = undefined;
    }
  }

  private receiveView(view: View | undefined): void {
    const awaitsSameSource = view?.isBusy && view.problem === undefined && view.title === this.view?.title;
    this.view = view;
    if (!view?.table) {
      this.next = undefined;
      if (!awaitsSameSource) this.shown = undefined;
    } else if (view.version !== (this.next ?? this.shown)?.version) {
      this.next = new LoadedTable(view, view.table, this.send);
      const { first, end } = this.shown?.visible ?? { first: 0, end: 0 };
      const lastStart = Math.max(0, view.table.rowCount - (end - first));
      const earlier = this.shown?.subject === this.next.subject ? this.shown : undefined;
      const start = earlier ? Math.min(first, lastStart) : 0;
      if (earlier) this.next.room = earlier.room;
      this.next.show({ first: start, end: start + end - first });
    }
  }
}
