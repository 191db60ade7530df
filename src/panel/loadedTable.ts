import type { ColumnChoices, TableOverview, TableRow } from '../core';
import type { FromPage, View } from './messages';
import { NO_ROOM, type Room, roomFor } from './room';

/** Rows are asked for and dropped in blocks of this many. */
const BLOCK_ROWS = 50;

/** This many rows on each side of the visible ones are fetched too, so that they are ready when the user scrolls. */
const ROWS_AHEAD = 25;

/** From `first` up to, but not including, `end`. */
export interface RowRange {
  readonly first: number;
  readonly end: number;
}

const blockOf = (row: number): number => Math.floor(row / BLOCK_ROWS);

/** One version of a table, with only the rows that are in or near the view. */
export class LoadedTable {
  readonly version: number;
  /** Versions with the same source, steps and keys share a subject. The scroll position is kept between them. */
  readonly subject: string;
  readonly choices = new Map<number, ColumnChoices>();
  visible: RowRange = { first: 0, end: 0 };
  room: Room = NO_ROOM;
  /** A block that has been asked for and has not come is `undefined`. */
  private readonly blocks = new Map<number, readonly TableRow[] | undefined>();

  constructor(
    view: View,
    readonly overview: TableOverview,
    private readonly send: (message: FromPage) => void,
  ) {
    this.version = view.version;
    const keys = overview.columns.filter(({ isKey }) => isKey).map(({ name, sorted }) => [name, sorted]);
    this.subject = JSON.stringify([view.title, view.chips, keys]);
  }

  get isWaiting(): boolean {
    return [...this.blocks.values()].includes(undefined);
  }

  row(row: number): TableRow | undefined {
    return this.blocks.get(blockOf(row))?.[row % BLOCK_ROWS];
  }

  /** Asks for the rows that are missing, and drops all that are far away but the block of `keptRow`. */
  show(visible: RowRange, keptRow = -1): void {
    this.visible = visible;
    const first = blockOf(Math.max(0, visible.first - ROWS_AHEAD));
    const last = blockOf(Math.min(this.overview.rowCount, visible.end + ROWS_AHEAD) - 1);
    for (const block of this.blocks.keys()) {
      if ((block < first - 1 || block > last + 1) && block !== blockOf(keptRow)) this.blocks.delete(block);
    }
    for (let block = first; block <= last; block++) {
      if (!this.blocks.has(block)) this.askFor(block);
    }
  }

  add(first: number, rows: readonly TableRow[]): void {
    if (!this.blocks.has(blockOf(first))) return;
    this.blocks.set(blockOf(first), rows);
    this.room = roomFor(rows, this.room);
  }

  private askFor(block: number): void {
    this.blocks.set(block, undefined);
    const first = block * BLOCK_ROWS;
    const count = Math.min(BLOCK_ROWS, this.overview.rowCount - first);
    this.send({ kind: 'rows', version: this.version, first, count });
  }
}
