import type { Part } from './parts';
import type { ColumnChoices, Gesture, StepEdit, TableCell, TableColumn, TableOverview } from './types';

/** How the items of a table become rows of cells. */
export interface TableLayout {
  readonly kind: TableOverview['layout'];
  readonly columns: readonly TableColumn[];
  readonly notes: readonly string[];
  /** For each item of a part, and for its end, how many rows come before it. Nothing if each item takes one row. */
  rowStartsOf(part: Part): Uint32Array | undefined;
  /** The cells of `count` rows of an item, from its row `first`. */
  cellsOf(part: Part, position: number, first: number, count: number): TableCell[][];
  choices?(column: number): ColumnChoices;
  editFor?(gesture: Gesture): StepEdit;
}
