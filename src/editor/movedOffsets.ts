// Where offsets in a text are after a part of it has been replaced.

/** One replacement, as the editor reports it. */
export interface TextChange {
  readonly rangeOffset: number;
  readonly rangeLength: number;
  readonly text: string;
}

export type Selection = readonly [start: number, end: number];

const growthOf = ({ text, rangeLength }: TextChange): number => text.length - rangeLength;

/** The start of a range of text, which takes in what is written at it or over it. */
export function movedStart(offset: number, change: TextChange): number {
  if (offset <= change.rangeOffset) return offset;
  return offset < change.rangeOffset + change.rangeLength ? change.rangeOffset : offset + growthOf(change);
}

/** The end of a range of text, which takes in what is written at it or over it, but not what replaces the text after it. */
function movedEnd(offset: number, change: TextChange): number {
  const end = change.rangeOffset + change.rangeLength;
  if (offset >= end) return offset + growthOf(change);
  return offset <= change.rangeOffset ? offset : end + growthOf(change);
}

/** A cursor in replaced text keeps its offset if it can, since a formatter may replace all of a text to change little. */
function movedCursor(offset: number, change: TextChange): number {
  const isInside = offset > change.rangeOffset && offset < change.rangeOffset + change.rangeLength;
  return isInside ? Math.min(offset, change.rangeOffset + change.text.length) : movedStart(offset, change);
}

export function movedSelection([start, end]: Selection, change: TextChange): Selection {
  if (start !== end) return [movedStart(start, change), movedEnd(end, change)];
  const cursor = movedCursor(start, change);
  return [cursor, cursor];
}
