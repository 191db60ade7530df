import {
  editedSteps,
  type ColumnChoices,
  type Gesture,
  type RawStep,
  type RowOrigin,
  type TableOverview,
  type TableRow,
} from '../core';
import type { TableLink } from '../worker/tableLink';

/** A `ResultTable` that lives on this thread or in a worker. It must be disposed, and every method then rejects. */
export class TableHandle {
  constructor(
    private readonly link: TableLink,
    private readonly steps: readonly RawStep[],
    /** The overview is replaced whenever a heading is folded or unfolded. */
    public overview: TableOverview,
  ) {}

  rows(first: number, count: number): Promise<TableRow[]> {
    return this.link.ask('rows', first, count);
  }

  choices(column: number): Promise<ColumnChoices> {
    return this.link.ask('choices', column);
  }

  async fold(row: number): Promise<TableOverview> {
    return (this.overview = await this.link.ask('fold', row));
  }

  originOf(row: number): Promise<RowOrigin | undefined> {
    return this.link.ask('originOf', row);
  }

  /** The request's steps after a gesture. Those that it leaves alone are the same objects as before. */
  async stepsAfter(gesture: Gesture): Promise<RawStep[]> {
    return editedSteps(this.steps, await this.link.ask('editFor', gesture));
  }

  dispose(): void {
    this.link.close();
  }
}
