import * as vscode from 'vscode';
import type { CoreRunner } from '../coreRunner';
import type { Delivery } from '../delivery';
import { checkUnchanged } from '../delivery/replace';
import { showingErrors } from '../messages';
import type { PanelState } from '../contributedNames';
import type { Invocation } from '../../host/invocation';
import { checkPageMessage, type TableMessage } from './pageMessages';
import type { EditorSubject } from '../subject';
import type { TableHandle } from '../tableHandle';
import { FollowingTable } from './followingTable';
import type { PageHost } from './pageHost';
import { currentPanelState, restorePanel } from './panelState';
import type { TableSlot } from './slot';

/** Decides what the Collate view shows: a prompt's preview while there is one, and else the table that the user opened. */
export class TablePanel implements vscode.Disposable {
  private preview?: TableSlot;
  private opened?: FollowingTable;
  /** What the bottom panel showed before Collate's view came to the front for a while. */
  private earlier?: PanelState;
  /** Changes to the editor's layout go one after another, so that closing cannot overtake opening. */
  private arranged = Promise.resolve();
  private readonly subscriptions: vscode.Disposable;

  constructor(
    private readonly page: PageHost,
    private readonly coreRunner: CoreRunner,
  ) {
    this.subscriptions = vscode.Disposable.from(
      page.onDidReceive((message) => void showingErrors(() => this.receive(checkPageMessage(message)))),
      page.onDidChangeVisibility(() => this.followVisibility()),
    );
  }

  /** How many computed tables are in memory. */
  get size(): number {
    return [this.preview, this.opened?.slot].filter((slot) => slot?.table).length;
  }

  private get front(): TableSlot | undefined {
    return this.preview ?? this.opened?.slot;
  }

  redraw(): void {
    this.page.show(this.front?.view);
  }

  beginPreview(slot: TableSlot): void {
    this.preview = slot;
    void this.comeForward();
  }

  async endPreview(slot: TableSlot): Promise<void> {
    if (this.preview !== slot) return;
    this.preview = undefined;
    await this.goBack();
  }

  /** Resolves when the table is computed. If it cannot be, this throws, and the panel goes back to what it showed. */
  async showTable(source: EditorSubject, invocation: Invocation, delivery: Delivery): Promise<void> {
    checkUnchanged(source);
    const previous = this.opened;
    const table: FollowingTable = new FollowingTable(source, invocation, {
      coreRunner: this.coreRunner,
      delivery,
      onChange: () => this.redraw(),
      onSourceClosed: () => this.close(table),
    });
    previous?.pause();
    this.preview = undefined;
    this.opened = table;
    await Promise.all([this.comeForward(), table.resume()]);
    const { problem } = table.slot;
    if (problem !== undefined && this.opened === table) {
      table.dispose();
      this.opened = previous?.isDisposed ? undefined : previous;
      await this.goBack();
      throw problem as Error;
    }
    previous?.dispose();
    this.earlier = undefined;
    // Someone who has gone on typing keeps the focus.
    if (table.slot.table && this.front === table.slot && !source.isChanged) this.page.focus();
  }

  dispose(): void {
    this.subscriptions.dispose();
    this.opened?.dispose();
  }

  private close(table: FollowingTable): void {
    table.dispose();
    if (this.opened === table) this.opened = undefined;
    this.redraw();
  }

  private followVisibility(): void {
    if (!this.page.isVisible) {
      this.preview?.free();
      this.opened?.pause();
    } else if (!this.preview) void this.opened?.resume();
    this.redraw();
  }

  private comeForward(): Promise<void> {
    return this.arrange(async () => {
      if (this.page.isVisible) return;
      this.earlier = await currentPanelState();
      await this.page.reveal();
    });
  }

  private goBack(): Promise<void> {
    return this.arrange(async () => {
      // Another prompt has begun meanwhile, and will go back when it ends.
      if (this.preview) return;
      const { earlier } = this;
      this.earlier = undefined;
      if (earlier && this.page.isVisible) await restorePanel(earlier);
      this.followVisibility();
    });
  }

  private arrange(change: () => Promise<void>): Promise<void> {
    // A panel that cannot be shown or closed must not stop the command.
    return (this.arranged = this.arranged.then(change).catch((problem: unknown) => console.error(problem)));
  }

  private async receive(message: TableMessage): Promise<void> {
    const { front: slot, opened } = this;
    if (slot?.version !== message.version) return;
    if (message.kind === 'rows' || message.kind === 'choices' || message.kind === 'fold') {
      const { table } = slot;
      // If the table was freed in the meantime, its error is ignored, since the page no longer needs the answer.
      await (table &&
        this.answer(slot, table, message).catch((problem: unknown) => slot.table === table && slot.fail(problem)));
    } else if (slot === opened?.slot) await opened.receive(message);
  }

  private async answer(slot: TableSlot, table: TableHandle, message: TableMessage): Promise<void> {
    if (message.kind === 'rows') {
      const { version, first, count } = message;
      this.page.send({ kind: 'rows', version, first, rows: await table.rows(first, count) });
    } else if (message.kind === 'choices') {
      this.page.send({ ...message, choices: await table.choices(message.column) });
    } else if (message.kind === 'fold') {
      await table.fold(message.row);
      if (slot.table === table) slot.announce();
    }
  }
}
