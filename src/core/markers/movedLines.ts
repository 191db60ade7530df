// A fix that moves plain lines may also reorder the items of a list in code. This finds that list's new order, to get
// its warnings.
import { countBelow, sequence } from '../algorithms/indexes';
import type { Edit } from '../engine/write/edits';
import { warningsAboutOrder } from '../engine/write/meaning';
import type { Collection } from '../model/collection';

interface Move {
  /** Where the line ends in the old text. */
  readonly end: number;
  /** Its number among the new lines, or nothing if it was dropped. */
  readonly to?: number;
  /** How many of the old lines look the same. */
  readonly alike: number;
}

/** Commas and the spaces around them may have moved to another line. */
function likeness(line: string): string {
  return line.replace(/[\s,]/g, '');
}

function linesOf(text: string): string[] {
  return text.split(/(?<=\n|\r(?!\n))/);
}

/** The numbers of the lines that have each likeness, from the last to the first. */
function numbersByLikeness(lines: readonly string[]): Map<string, number[]> {
  const numbers = new Map<string, number[]>(lines.map((line) => [likeness(line), []]));
  for (let at = lines.length - 1; at >= 0; at--) numbers.get(likeness(lines[at]))?.push(at);
  return numbers;
}

/** Where each old line went. Lines that look the same are taken to have kept their order. */
function movesOf(text: string, edit: Edit): Move[] {
  const oldLines = linesOf(text.slice(edit.start, edit.end));
  const [before, after] = [oldLines, linesOf(edit.text)].map(numbersByLikeness);
  let end = edit.start;
  return oldLines.map((line) => ({
    end: (end += line.length),
    to: after.get(likeness(line))?.pop(),
    alike: before.get(likeness(line))?.length ?? 0,
  }));
}

/** The rows of a list in their order after the edit, or nothing if the edit is within one item. */
function rowsAfter(list: Collection, edit: Edit): Uint32Array | undefined {
  const first = countBelow(list.ends, edit.start + 1);
  const count = countBelow(list.starts, edit.end) - first;
  if (count < 2) return undefined;
  const moves = movesOf(list.text, edit);
  const lineEnds = moves.map(({ end }) => end);
  const placed = Array.from(sequence(count, first)).flatMap((row) => {
    const own = moves.slice(countBelow(lineEnds, list.starts[row] + 1), countBelow(lineEnds, list.ends[row]) + 1);
    // An item is tracked by its rarest line, because many items may share a line such as `{`.
    const { to } = own.reduce((rarest, move) => (move.alike <= rarest.alike ? move : rarest));
    return to === undefined ? [] : { row, to };
  });
  const moved = placed.sort((a, b) => a.to - b.to).map(({ row }) => row);
  return Uint32Array.from([...sequence(first), ...moved, ...sequence(list.length - first - count, first + count)]);
}

/** The warnings that some lists give about an edit that reorders or drops whole lines. */
export function warningsAboutMovedLines(lists: readonly Collection[], edit: Edit): string[] {
  const warnings = lists.flatMap((list) => {
    const rows = rowsAfter(list, edit);
    return rows ? warningsAboutOrder(list, rows) : [];
  });
  return [...new Set(warnings)];
}
