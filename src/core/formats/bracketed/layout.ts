import type { Comments } from '../../model/collection';
import { childrenOf, type Span, type Value } from '../../model/value';
import type { Range } from '../../text/lines';
import { gapOf, type CommentSyntax, type Gap } from './gap';

/** Items between a pair of one-character brackets, with commas between them. The range takes in the brackets. */
export interface Layout<Offsets extends ArrayLike<number> = ArrayLike<number>> extends Range {
  readonly text: string;
  readonly starts: Offsets;
  readonly ends: Offsets;
}

/** The layout of a decoded container, from the spans of its children. */
export function layoutOf(container: Value, { source, start, end, open = start }: Span): Layout {
  const children = childrenOf(container);
  const [starts, ends] = [
    children.map((child) => (child.label ?? child.span)?.start ?? open),
    children.map((child) => child.span?.end ?? open),
  ];
  return { text: source, start: open, end, starts, ends };
}

/** The gap before each item, and the one after the last. Equal neighbours share one object. */
export function gapsOf({ text, start, end, starts, ends }: Layout, syntax: CommentSyntax): Gap[] {
  const count = starts.length;
  if (count === 0) return [];
  const gaps = [gapOf(text.slice(start + 1, starts[0]), 'first', syntax)];
  let previous: string | undefined;
  for (let row = 1; row < count; row++) {
    const between = text.slice(ends[row - 1], starts[row]);
    gaps.push(between === previous ? gaps[row - 1] : gapOf(between, 'inner', syntax));
    previous = between;
  }
  gaps.push(gapOf(text.slice(ends[count - 1], end - 1), 'last', syntax));
  return gaps;
}

export function commentsOf(gaps: readonly Gap[], row: number): Comments | undefined {
  const above = (gaps[row].above + gaps[row].prefix).trim();
  const after = (gaps[row + 1].suffix + gaps[row + 1].trail).trim();
  return above === '' && after === '' ? undefined : { above, after };
}
