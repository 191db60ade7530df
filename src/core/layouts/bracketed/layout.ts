import type { Style } from '../../model/output';
import { childrenOf, type Comments, type Span, type Value } from '../../model/value';
import { hasBreak, indentAt, lineEndingOf, type Range } from '../../text/lines';
import { lengthThatStays } from '../../text/markerLines';
import { gapOf, hasOwnLines, type Gap } from './gap';

/** Items between a pair of one-character brackets, with commas between them. The range takes in the brackets. */
export interface Layout<Offsets extends ArrayLike<number> = ArrayLike<number>> extends Range {
  readonly text: string;
  readonly starts: Offsets;
  readonly ends: Offsets;
}

/** The layout of a decoded container, from the spans of its children. */
export function layoutOf(container: Value, { source, start, end, open = start }: Span): Layout {
  const children = childrenOf(container);
  const starts = children.map((child) => (child.label ?? child.span)?.start ?? open);
  const ends = children.map((child) => child.span?.end ?? open);
  return { text: source, start: open, end, starts, ends };
}

/** Makes a marker, with the comments above it, a part of the space that stays where it is. */
function withMarkerInPlace(gap: Gap, row: number, opensList: (row: number) => boolean): Gap {
  const length = row === 0 || hasOwnLines(gap) ? lengthThatStays(gap.above, () => opensList(row)) : 0;
  return length > 0 ? { ...gap, space: gap.space + gap.above.slice(0, length), above: gap.above.slice(length) } : gap;
}

/**
 * The gap before each item, and the one after the last. Neighbouring gaps with the same text share one object.
 * `opensList` tells whether an item has a list of its own that a marker above it would mean.
 */
export function gapsOf(
  { text, start, end, starts, ends }: Layout,
  comments: RegExp,
  opensList: (row: number) => boolean,
): Gap[] {
  const count = starts.length;
  if (count === 0) return [];
  const gaps = [gapOf(text.slice(start + 1, starts[0]), 'first', comments)];
  let previous: string | undefined;
  for (let row = 1; row < count; row++) {
    const between = text.slice(ends[row - 1], starts[row]);
    gaps.push(between === previous ? gaps[row - 1] : gapOf(between, 'inner', comments));
    previous = between;
  }
  gaps.push(gapOf(text.slice(ends[count - 1], end - 1), 'last', comments));
  return gaps.map((gap, row) => (gap.above === '' ? gap : withMarkerInPlace(gap, row, opensList)));
}

/** What stands between the items, if that is always the same comma and white space, and the list has no comments. */
export function uniformSeparator({ text, start, end, starts, ends }: Layout): string | undefined {
  const count = starts.length;
  if (count < 2) return undefined;
  const separator = text.slice(ends[0], starts[1]);
  const margins = text.slice(start + 1, starts[0]) + text.slice(ends[count - 1], end - 1).replace(/^,/, '');
  if (!/^,\s*$/.test(separator) || margins.trim() !== '') return undefined;
  for (let row = 2; row < count; row++) if (text.slice(ends[row - 1], starts[row]) !== separator) return undefined;
  return separator;
}

export function commentsOf(gaps: readonly Gap[], row: number): Comments | undefined {
  const [before, behind] = [gaps[row], gaps[row + 1]];
  const above = (before.above + before.prefix).trim();
  const after = (behind.suffix + behind.trail).trim();
  return above === '' && after === '' ? undefined : { above, after };
}

const SAMPLE_LENGTH = 2000;

/** What follows commas and colons at the start of a range: a space, or nothing. */
export function spaceIn(text: string, { start, end }: Range): string {
  const punctuation = text.slice(start, Math.min(end, start + SAMPLE_LENGTH)).replace(/"(?:[^"\\]|\\.)*"?/g, '""');
  return /[,:][^\s]/.test(punctuation) && !/[,:] /.test(punctuation) ? '' : ' ';
}

/** The style that a container shows: one line or several, how deep it indents, and whether commas have a space. */
export function styleOf({ text, start, end, starts }: Layout): Style {
  const sample = text.slice(start, Math.min(end, start + SAMPLE_LENGTH));
  const space = spaceIn(text, { start, end });
  if (!hasBreak(sample)) return { eol: lineEndingOf(text), indent: indentAt(text, start), unit: '', space };

  const indent = indentAt(text, start);
  const inner = starts.length > 0 ? indentAt(text, starts[0]) : indent;
  const deeper = inner.length > indent.length ? inner : (/\n([ \t]+)\S/.exec(sample)?.[1] ?? '');
  return { eol: lineEndingOf(sample), indent, unit: deeper.slice(indent.length) || '  ', space };
}

/** The style for the items of a container that is written in `style`. */
export function nested(style: Style): Style {
  return style.unit === ''
    ? style
    : { eol: style.eol, indent: style.indent + style.unit, unit: style.unit, space: style.space };
}
