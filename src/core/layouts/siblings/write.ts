import type { Arrangement } from '../../model/collection';
import type { Output } from '../../model/output';
import type { Value } from '../../model/value';
import { hasBreak, indentAt, lineEnd, lineEndingOf, lineStart } from '../../text/lines';
import { holdsText, mergeGaps, spacesOf, textOfGaps } from '../gaps';
import type { SiblingLayout } from './layout';

/** How the values that an operation built are written. */
export interface Serializer {
  /** The row whose comments go with a value, or -1. */
  rowOf(value: Value): number;
  /** The comment lines that a value from elsewhere brings along, each with `ending` after it. */
  commentsAbove(value: Value, ending: string): string;
  serialize(value: Value): string;
}

/** Where the last sibling of a line went, the backslash that continued the line must stay. */
function separatorBetween({ surroundings }: SiblingLayout, slot: number, nextSlot: number): string {
  if (nextSlot === slot + 1) return surroundings[slot].separator;
  return surroundings.slice(slot, nextSlot).find(({ separator }) => separator !== '')?.separator ?? '';
}

/** Writes siblings. Their comments move with them, and separators and blank lines stay where they were. */
export function writeSiblings(
  out: Output,
  text: string,
  layout: SiblingLayout,
  arrangement: Arrangement,
  serializer: Serializer,
): void {
  const { bodies, surroundings: places, takesWholeLines } = layout;
  const { slots, sections } = arrangement;
  const lastRow = bodies.length - 1;
  const eol = lineEndingOf(text);
  const newLine = eol + indentAt(text, bodies[lastRow].start);
  // For more siblings than there were places, the last two places show what goes between them.
  const spare = places.at(-2) ?? { ...places[0], space: takesWholeLines ? newLine : ' ' };
  const spareSpace = holdsText(spare.space) ? newLine : spare.space;

  const opening = textOfGaps(spacesOf(places, 0, slots.at(0) ?? lastRow)).trimStart();
  if (slots.length === 0) return out.add(opening && layout.head + opening.trimEnd() + (layout.tail || newLine));
  out.add(layout.head + opening);
  const startsLine = text.slice(lineStart(text, layout.start), layout.start).trim() === '';
  let space = takesWholeLines ? eol : '';
  for (let position = 0; position < slots.length; position++) {
    const entry = arrangement.entry(position);
    const own = places[typeof entry === 'number' ? entry : serializer.rowOf(entry)] as
      (typeof places)[number] | undefined;
    const above = own?.above ?? (typeof entry === 'number' ? '' : serializer.commentsAbove(entry, newLine));
    const trail = own?.trail ?? '';
    const slot = slots[position];
    const isAtLineStart = position === 0 ? startsLine || places[0].above !== '' : hasBreak(space);
    // On the line of the sibling before, a comment would seem to be that one's.
    if (hasBreak(above) && !isAtLineStart) out.add(newLine);
    else if (position > 0) out.add(space);
    out.add(above + places[position === 0 ? 0 : Math.min(lastRow, Math.max(1, slot))].lead);

    const start = out.length;
    if (typeof entry === 'number') out.copy(text, bodies[entry].start, bodies[entry].end);
    else out.add(serializer.serialize(entry));
    out.placed(position, start);

    if (position === slots.length - 1) {
      const closing = textOfGaps(spacesOf(places, slot, lastRow)).trimEnd();
      const isLineShared = !takesWholeLines && text.slice(layout.end, lineEnd(text, layout.end)).trim() !== '';
      out.add(
        places[lastRow].separator + trail + closing + (trail + closing !== '' && isLineShared ? newLine : layout.tail),
      );
    } else {
      const hasPlace = slots[position + 1] > slot;
      out.add((hasPlace ? separatorBetween(layout, slot, slots[position + 1]) : spare.separator) + trail);
      space = hasPlace ? mergeGaps(spacesOf(places, slot, slots[position + 1])) : spareSpace;
      if (sections.size > 0 && hasBreak(space) && space.trim() === '')
        space = (sections.has(position + 1) ? eol : '') + newLine;
      // What followed a comment on its line could become part of it.
      if (trail !== '' && !hasBreak(space)) space = newLine;
    }
  }
}
