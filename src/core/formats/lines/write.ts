import type { Arrangement } from '../../model/collection';
import type { Value } from '../../model/value';
import { CR, LF, lineEndingOf } from '../../text/lines';
import type { Output } from '../../text/output';
import type { Spans } from './scan';

/** Items with separators between them. What follows the last item, up to `end`, stays last. */
export interface SeparatedLayout extends Spans {
  readonly text: string;
  readonly end: number;
}

/** The place whose separator follows `slot`. Where items after it went, blank lines among them stay. */
function widestSlot({ text, starts, ends }: SeparatedLayout, slot: number, nextSlot: number): number {
  let widest = slot;
  for (let row = slot + 1; row < nextSlot; row++) {
    const width = starts[row + 1] - ends[row];
    if (width > starts[widest + 1] - ends[widest] && !(width === 2 && text.startsWith('\r\n', ends[row]))) widest = row;
  }
  return widest;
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
  const { slots, isAlone } = arrangement;
  const lastRow = starts.length - 1;
  let endsInReturn = false;
  for (let position = 0; position < slots.length; position++) {
    const entry = arrangement.entry(position);
    const start = out.length;
    if (typeof entry === 'number') out.copy(text, starts[entry], ends[entry]);
    else print(entry, position);
    // A lone CR, an empty line and an LF would read as one CRLF, and the empty line would be lost.
    const needsReturn = endsInReturn && out.length === start;
    out.placed(position, start);

    const isLast = position === slots.length - 1;
    if (!isLast && slots[position] >= lastRow) {
      out.add(needsReturn && spare === '\n' ? '\r\n' : spare);
      endsInReturn = spare === '\r';
    } else if (lastRow >= 0) {
      const slot = isLast ? lastRow : widestSlot(layout, slots[position], isAlone ? 0 : slots[position + 1]);
      const gapEnd = isLast ? end : starts[slot + 1];
      if (needsReturn && gapEnd > ends[slot] && text.charCodeAt(ends[slot]) === LF) out.add('\r');
      out.copy(text, ends[slot], gapEnd);
      endsInReturn = text.charCodeAt(gapEnd - 1) === CR;
    }
  }
}

/** Writes items that take whole lines. The text ends with a line ending only if the source did. */
export function writeLines(
  out: Output,
  layout: SeparatedLayout,
  arrangement: Arrangement,
  print: (value: Value, position: number) => void,
): void {
  writeSeparated(out, layout, arrangement, lineEndingOf(layout.text), print);
}
