import { keepLayout } from '../../algorithms/keepLayout';
import { countBelow } from '../../algorithms/indexes';
import { takesShortcuts } from '../../model/shortcuts';
import { spansOf, type Spans } from '../../text/spans';

/** The form of a cell that has doubled quotes, or spaces or text outside its quotes. Other cells have 0 or 1 pair of quotes. */
export const UNTIDY = 2;
export const FORMS = 4;

export type CellOffsets = Uint16Array | Uint32Array;

/**
 * The records of a text, and where their cells end. A cell is one number: four times its end, counted from the start of
 * its record, plus its form. So `a,"b",e` gives 4 × 1, 4 × 5 + 1 and 4 × 7. Two bytes hold that, unless the table has a
 * very long record.
 */
export class CellIndex {
  constructor(
    /** Without their line endings. */
    readonly records: Spans,
    /** Where the cells of each record begin in `cells`, and where those of the last one end. */
    private readonly firstCells: Uint32Array,
    private readonly cells: CellOffsets,
  ) {
    // This leaves every record out of the index.
    if (!takesShortcuts) firstCells.fill(0);
  }

  /** The index of some of the records, in their order. This one must not be used afterwards. */
  narrowedTo(records: Spans): CellIndex {
    const { firstCells, cells } = this;
    const [all, kept] = [this.records.starts, records.starts];
    let record = countBelow(all, kept.at(0) ?? 0);
    const keptFirsts = firstCells.subarray(record, record + kept.length + 1);
    if (all[record + kept.length - 1] !== kept.at(-1)) {
      for (let row = 0; row < kept.length; row++) {
        while (all[record] < kept[row]) record++;
        const [from, to] = [firstCells[record], firstCells[record + 1]];
        cells.copyWithin(keptFirsts[row], from, to);
        keptFirsts[row + 1] = keptFirsts[row] + to - from;
      }
    }
    return new CellIndex(records, keptFirsts, cells);
  }

  /** How many cells a record has, or 0 if they are not in the index. */
  width(record: number): number {
    return this.firstCells[record + 1] - this.firstCells[record];
  }

  start(record: number, column: number): number {
    return column === 0 ? this.records.starts[record] : this.end(record, column - 1) + 1;
  }

  end(record: number, column: number): number {
    return this.records.starts[record] + (this.cells[this.firstCells[record] + column] >>> 2);
  }

  /** 0 for a bare cell, 1 for one in quotes, or `UNTIDY`. */
  form(record: number, column: number): number {
    return this.cells[this.firstCells[record] + column] & (FORMS - 1);
  }
}

keepLayout(new CellIndex(spansOf([]), new Uint32Array(0), new Uint16Array(0)));
