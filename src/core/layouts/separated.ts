import type { Arrangement } from '../model/collection';
import type { List } from '../model/list';
import type { Output } from '../model/output';
import type { Value } from '../model/value';
import { lineEndingOf } from '../text/lines';
import type { Spans } from '../text/spans';
import { holdsText, mergeGaps, textOfGaps, widestGap } from './gaps';
import { hasBlankLine } from './groups/headings';

/** Items with separators between them. What follows the last item, up to `end`, stays last. */
export interface SeparatedLayout extends Spans {
  readonly text: string;
  readonly end: number;
  /** The lines between items are syntax, such as YAML's `...`, which means something else without an item on each side. */
  readonly hasSyntaxInGaps?: boolean;
}

/** The gaps after the slots from `from` up to but not including `to`. */
function gapsAfter({ text, starts, ends }: SeparatedLayout, from: number, to: number): string[] {
  const gaps: string[] = [];
  for (let slot = from; slot < to; slot++) gaps.push(text.slice(ends[slot], starts[slot + 1]));
  return gaps;
}

const BATCH = 256;

/** The line ending between the items, if it is LF throughout or CRLF throughout. */
function uniformEnding({ text, starts, ends }: SeparatedLayout): string | undefined {
  const ending = text.slice(ends[0], starts[1]);
  if (starts.length < 2 || (ending !== '\n' && ending !== '\r\n')) return undefined;
  for (let row = 1; row < starts.length; row++) if (starts[row] - ends[row - 1] !== ending.length) return undefined;
  // Gaps of one width can still differ: a lone CR for an LF, two LFs for a CRLF.
  if (ending === '\n') return text.slice(ends[0], starts[starts.length - 1]).includes('\r') ? undefined : ending;
  for (let row = 1; row < starts.length; row++) if (!text.startsWith(ending, ends[row - 1])) return undefined;
  return ending;
}

/**
 * The fast way to write rows when all separators are alike: each row is copied together with the separator after it.
 */
export function writeRows(
  out: Output,
  { text, starts, ends, end }: SeparatedLayout,
  rows: Uint32Array,
  ending: string,
): void {
  const lastRow = starts.length - 1;
  const batchSize = Math.min(BATCH, rows.length);
  const [from, to] = [new Uint32Array(batchSize), new Uint32Array(batchSize)];
  for (let first = 0; first < rows.length; first += BATCH) {
    const size = Math.min(BATCH, rows.length - first);
    // Looking up a batch of offsets first lets the processor fetch them from memory at the same time.
    for (let at = 0; at < size; at++) {
      const row = rows[first + at];
      from[at] = starts[row];
      to[at] = row < lastRow && first + at < rows.length - 1 ? starts[row + 1] : ends[row];
    }
    for (let at = 0; at < size; at++) {
      out.copy(text, from[at], to[at]);
      if (rows[first + at] === lastRow && first + at < rows.length - 1) out.add(ending);
    }
  }
  if (rows.length > 0) out.copy(text, ends[lastRow], end);
}

/** The fast way to write new items when all separators are alike. */
function writeEntries(
  out: Output,
  { text, starts, ends, end }: SeparatedLayout,
  arrangement: Arrangement,
  ending: string,
  print: (value: Value, position: number) => void,
): void {
  const { slots } = arrangement;
  const lastRow = starts.length - 1;
  for (let position = 0; position < slots.length; position++) {
    const entry = arrangement.entry(position);
    if (typeof entry === 'number') out.copy(text, starts[entry], ends[entry]);
    else print(entry, position);
    // The slot's own line ending lets the output join the end of one row and the start of the next into one piece.
    const slot = slots[position];
    if (position === slots.length - 1) out.copy(text, ends[lastRow], end);
    else if (slot < lastRow) out.copy(text, ends[slot], starts[slot + 1]);
    else out.add(ending);
  }
}

/** Writes items with the source's separators between them; `spare` goes where the source has none. */
export function writeSeparated(
  out: Output,
  layout: SeparatedLayout,
  arrangement: Arrangement,
  spare: string,
  print: (value: Value, position: number) => void,
): void {
  const { text, starts, ends, end } = layout;
  const { slots, destination, keepsGroups } = arrangement;
  const lastRow = starts.length - 1;
  const tail = lastRow < 0 ? '' : text.slice(ends[lastRow], end);
  const isInSource = destination === 'source';
  const keepsText = isInSource && !layout.hasSyntaxInGaps;
  const textBetween = (from: number, to: number): string => (keepsText ? textOfGaps(gapsAfter(layout, from, to)) : '');
  const gapAfter = (slot: number, nextSlot: number | undefined): string => {
    if (nextSlot === undefined) return textBetween(slot, lastRow).trimEnd() + tail;
    if (slot >= lastRow) return spare;
    const own = text.slice(ends[slot], starts[slot + 1]);
    // Items that are added to a group share its last slot. What ends the group must follow the last of them.
    if (nextSlot === slot) return hasBlankLine(own) || holdsText(own) ? spare : own;
    const gaps = nextSlot > slot + 1 && (isInSource || keepsGroups) ? gapsAfter(layout, slot, nextSlot) : undefined;
    if (layout.hasSyntaxInGaps) return gaps?.[widestGap(gaps)] ?? own;
    const gap = gaps ? mergeGaps(gaps) : own;
    return !isInSource && holdsText(gap) ? spare : gap;
  };

  const opening = textBetween(0, slots.at(0) ?? lastRow).replace(/^\s*[\r\n]/, '');
  out.add(slots.length > 0 ? opening : opening && opening.trimEnd() + tail);
  let endsInReturn = false;
  for (let position = 0; position < slots.length; position++) {
    const entry = arrangement.entry(position);
    const start = out.length;
    if (typeof entry === 'number') out.copy(text, starts[entry], ends[entry]);
    else print(entry, position);
    out.placed(position, start);

    const slot = slots[position];
    const gap = gapAfter(slot, slots.at(position + 1));
    // A lone CR, an empty line and an LF would read as one CRLF, and the empty line would be lost.
    if (endsInReturn && out.length === start && gap.startsWith('\n')) out.add('\r');
    // A copy lets the output join items that were neighbours into one piece.
    if (slot <= lastRow && text.startsWith(gap, ends[slot])) out.copy(text, ends[slot], ends[slot] + gap.length);
    else out.add(gap);
    endsInReturn = gap.endsWith('\r');
  }
}

/** Writes items that take whole lines. The text ends with a line ending only if the source did. */
export function writeLines(
  out: Output,
  layout: SeparatedLayout,
  arrangement: Arrangement,
  print: (value: Value, position: number) => void,
): void {
  const { rows } = arrangement;
  const ending = out.itemStarts.length === 0 ? uniformEnding(layout) : undefined;
  if (ending === undefined) writeSeparated(out, layout, arrangement, lineEndingOf(layout.text), print);
  else if (rows) writeRows(out, layout, rows, ending);
  else writeEntries(out, layout, arrangement, ending, print);
}

/** Writes each item of a list with `separator` between them. */
export function printEach(out: Output, list: List, separator: string, textOf: (position: number) => string): void {
  for (let position = 0; position < list.length; position++) {
    if (position > 0) out.add(separator);
    const start = out.length;
    out.add(textOf(position));
    out.placed(position, start);
  }
}
