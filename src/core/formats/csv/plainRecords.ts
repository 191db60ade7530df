// The inner loop of indexing a table. It touches nothing but numbers and typed arrays, so the runtime compiles it quickly
// and only once. Code that reads the fields of objects is compiled anew after those objects have been collected.
import { QUOTE } from '../../text/characters';
import { CR, LF, SPACE } from '../../text/lines';
import { WINDOW } from '../../text/marks';
import { FORMS, UNTIDY, type CellOffsets } from './cellIndex';

/** Each has one more entry than there are records, for the record that was not finished. */
const starts = new Uint32Array(WINDOW + 1);
const firstCells = new Uint32Array(WINDOW + 1);
const ends = new Uint32Array(WINDOW);

/** Offsets count from the start of the window. The next call overwrites the arrays. */
export interface PlainRecords {
  readonly starts: Uint32Array;
  readonly ends: Uint32Array;
  readonly firstCells: Uint32Array;
  /** Where the first record starts that was left out, and where its cells would begin. */
  readonly next: number;
  readonly cellCount: number;
}

/** Returns how many records it has finished. */
function fill(codes: Uint8Array, marks: Uint16Array, delimiter: number, cells: CellOffsets): number {
  let records = 0;
  let count = firstCells[0];
  let recordStart = starts[0];
  let cellStart = recordStart;
  let form = 0;
  let isInQuotes = false;
  // What follows a mark decides what it means, so one at the very end is left alone.
  for (let mark = 0; mark < marks.length && marks[mark] + 1 < codes.length; mark++) {
    const at = marks[mark];
    const code = codes[at];
    if (code === QUOTE) {
      if (isInQuotes) {
        const next = codes[at + 1];
        if (next === QUOTE) {
          form = UNTIDY;
          mark++;
        } else if (next === delimiter || next === LF || next === CR) isInQuotes = false;
        else break;
      } else if (at === cellStart) {
        isInQuotes = true;
        form = 1;
      } else if (codes[cellStart] === SPACE) break;
    } else if (!isInQuotes) {
      cells[count++] = (at - recordStart) * FORMS + form;
      form = 0;
      cellStart = at + 1;
      if (code === delimiter) continue;
      if (code === CR && codes[cellStart] === LF) {
        cellStart++;
        mark++;
      }
      ends[records++] = at;
      starts[records] = recordStart = cellStart;
      firstCells[records] = count;
    }
  }
  return records;
}

/**
 * Finds records by their marks alone, from `start` on, and writes their cells from `firstCell` on. It stops before a
 * record that does not end in the window, or that has spaces or text beside a quoted cell.
 */
export function findPlainRecords(
  codes: Uint8Array,
  marks: Uint16Array,
  start: number,
  delimiter: number,
  cells: CellOffsets,
  firstCell: number,
): PlainRecords {
  starts[0] = start;
  firstCells[0] = firstCell;
  const count = fill(codes, marks, delimiter, cells);
  return {
    starts: starts.subarray(0, count),
    ends: ends.subarray(0, count),
    firstCells: firstCells.subarray(0, count),
    next: starts[count],
    cellCount: firstCells[count],
  };
}
