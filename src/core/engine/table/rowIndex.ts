// Numbers the rows of a table, whose headings can be folded and whose items may take several rows each.
import { countBelow, IndexBuffer } from '../../algorithms/indexes';
import type { Part } from './parts';

export type RowPlace = { readonly part: Part } & (
  | { readonly kind: 'heading'; readonly heading: number; readonly isFolded: boolean }
  /** The row is number `line` of the item's `lineCount` rows. */
  | { readonly kind: 'item'; readonly position: number; readonly line: number; readonly lineCount: number }
);

/**
 * A segment is a run of one part's items, with or without a heading above it. Only the first row of each segment is
 * stored, so folding takes one pass over the segments and none over the items.
 */
export class RowIndex {
  private readonly partNumbers: Uint32Array;
  private readonly starts: Uint32Array;
  private readonly ends: Uint32Array;
  /** The number of a segment's heading plus one, or 0 if it has none. */
  private readonly headings: Uint32Array;
  private readonly folded: Uint8Array;
  /** It has one more entry for the end of the last segment. */
  private readonly firstRows: Uint32Array;

  /** `rowStarts` has an entry for each part, as `Layout.rowStartsOf` gives it. */
  constructor(
    private readonly parts: readonly Part[],
    private readonly rowStarts: readonly (Uint32Array | undefined)[],
  ) {
    const capacity = parts.reduce((sum, { headings }) => sum + 1 + (headings?.count ?? 0), 0);
    const [partNumbers, starts, ends, headingNumbers] = Array.from({ length: 4 }, () => new IndexBuffer(capacity));
    parts.forEach(({ list, headings }, part) => {
      let position = 0;
      const addUpTo = (end: number, heading: number): void => {
        if (heading === 0 && end === position) return;
        partNumbers.push(part);
        starts.push(position);
        ends.push((position = end));
        headingNumbers.push(heading);
      };
      for (let heading = 0; headings && heading < headings.count; heading++) {
        addUpTo(headings.startOf(heading), 0);
        addUpTo(position + headings.sizeOf(heading), heading + 1);
      }
      addUpTo(list.length, 0);
    });
    this.partNumbers = partNumbers.toArray();
    this.starts = starts.toArray();
    this.ends = ends.toArray();
    this.headings = headingNumbers.toArray();
    this.folded = new Uint8Array(starts.length).map((_, at) =>
      Number(this.headings[at] > 0 && parts[this.partNumbers[at]].startsFolded === true),
    );
    this.firstRows = new Uint32Array(starts.length + 1);
    this.renumberFrom(0);
  }

  get rowCount(): number {
    return this.firstRows[this.starts.length];
  }

  placeOf(row: number): RowPlace | undefined {
    if (!Number.isInteger(row) || row < 0 || row >= this.rowCount) return undefined;
    const segment = this.segmentOf(row);
    const part = this.parts[this.partNumbers[segment]];
    const heading = this.headings[segment] - 1;
    const offset = row - this.firstRows[segment] - (heading < 0 ? 0 : 1);
    if (offset < 0) return { part, kind: 'heading', heading, isFolded: this.folded[segment] === 1 };
    const rowStarts = this.rowStarts[this.partNumbers[segment]];
    if (!rowStarts) return { part, kind: 'item', position: this.starts[segment] + offset, line: 0, lineCount: 1 };
    const rowInPart = rowStarts[this.starts[segment]] + offset;
    const position = countBelow(rowStarts, rowInPart + 1) - 1;
    const line = rowInPart - rowStarts[position];
    return { part, kind: 'item', position, line, lineCount: rowStarts[position + 1] - rowStarts[position] };
  }

  /** Folds or unfolds a heading. Any other row is left as it is. */
  toggle(row: number): void {
    if (this.placeOf(row)?.kind !== 'heading') return;
    const segment = this.segmentOf(row);
    this.folded[segment] ^= 1;
    this.renumberFrom(segment);
  }

  private segmentOf(row: number): number {
    return countBelow(this.firstRows, row + 1) - 1;
  }

  private renumberFrom(first: number): void {
    const { starts, ends, firstRows } = this;
    for (let at = first; at < starts.length; at++) {
      const rowStarts = this.rowStarts[this.partNumbers[at]];
      const itemRows = rowStarts ? rowStarts[ends[at]] - rowStarts[starts[at]] : ends[at] - starts[at];
      firstRows[at + 1] = firstRows[at] + (this.headings[at] > 0 ? 1 : 0) + (this.folded[at] ? 0 : itemRows);
    }
  }
}
