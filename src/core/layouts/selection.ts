import { countBelow, sequence } from '../algorithms/indexes';
import { sizeOf, type Collection, type Target } from '../model/collection';
import { trimRange, type Range } from '../text/lines';
import type { Locate } from '../formats/format';
import type { Table } from './table/collection';

/** The rows from `first` up to but not including `last`. */
function rowsOf(collection: Collection, first: number, last: number): Target {
  if (first === 0 && last === collection.length) return { collection };
  return { collection, rows: sequence(Math.max(0, last - first), first) };
}

/** The items that share a character with a selection. */
export function touchedBy(collection: Collection, selection: Range): Target {
  const first = countBelow(collection.ends, selection.start + 1);
  return rowsOf(collection, first, countBelow(collection.starts, selection.end));
}

/**
 * The lines that a selection touches, or all of them for a cursor. A selection that ends at the start of a line leaves
 * that line out.
 */
export function linesAt(collection: Collection, selection: Range | undefined): Target {
  if (!selection || selection.end === selection.start) return { collection };
  const first = countBelow(collection.ends, selection.start);
  return rowsOf(collection, first, countBelow(collection.starts, selection.end));
}

/** A selection without the white space at its ends and the comma after it. */
export function tighten(text: string, selection: Range): Range {
  const { start, end } = trimRange(text, selection);
  return end - start > 1 && text[end - 1] === ',' ? trimRange(text, { start, end: end - 1 }) : { start, end };
}

/** A selection in the header, such as a column's name, means the whole table. */
export function locateInTable(collection: Table): Locate {
  return (selection) => {
    const target = linesAt(collection, selection);
    return sizeOf(target) > 0 ? target : { collection };
  };
}
