import type { Arrangement } from '../../model/collection';
import type { Value } from '../../model/value';
import { CR, LF, lineEndingOf } from '../../text/lines';
import type { Output } from '../../text/output';
import type { Spans } from './scan';

/** Items that each take one or more whole lines. */
export interface LineLayout extends Spans {
  readonly text: string;
  readonly end: number;
}

/**
 * Writes items with the source's line endings between them, from the first item to the end of the layout.
 * The text ends with a line ending only if the source did.
 */
export function writeLines(
  out: Output,
  { text, starts, ends, end }: LineLayout,
  arrangement: Arrangement,
  print: (value: Value, position: number) => void,
): void {
  const { slots } = arrangement;
  const eol = lineEndingOf(text);
  const lastRow = starts.length - 1;
  let endsInReturn = false;
  for (let position = 0; position < slots.length; position++) {
    const entry = arrangement.entry(position);
    const start = out.length;
    if (typeof entry === 'number') out.copy(text, starts[entry], ends[entry]);
    else print(entry, position);
    const isEmpty = out.length === start;
    out.placed(position, start);

    const isLast = position === slots.length - 1;
    const slot = isLast ? lastRow : slots[position];
    if (!isLast && slot >= lastRow) {
      out.add(endsInReturn && isEmpty ? '\r' : eol);
      endsInReturn = eol === '\r' || (endsInReturn && isEmpty);
    } else if (slot >= 0) {
      const gapEnd = slot === lastRow ? end : starts[slot + 1];
      // A lone CR, an empty line and an LF would read as one CRLF, and the empty line would be lost.
      if (endsInReturn && isEmpty && text.charCodeAt(ends[slot]) === LF) out.add('\r');
      out.copy(text, ends[slot], gapEnd);
      endsInReturn = text.charCodeAt(gapEnd - 1) === CR;
    }
  }
}
