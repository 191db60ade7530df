import type { Comments } from '../../model/collection';
import { childrenOf, type Span, type Value } from '../../model/value';
import type { Range } from '../../text/lines';
import { parseGap, type CommentSyntax, type Gap } from './gap';

/** Items between a pair of one-character brackets, with commas between them. The range takes in the brackets. */
export interface Layout extends Range {
  readonly text: string;
  readonly starts: Uint32Array;
  readonly ends: Uint32Array;
}

/** The layout of a decoded container, from the spans of its children. */
export function layoutOf(container: Value, { source, start, end, open = start }: Span): Layout {
  const children = childrenOf(container);
  return {
    text: source,
    start: open,
    end,
    starts: Uint32Array.from(children, (child) => (child.label ?? child.span)?.start ?? open),
    ends: Uint32Array.from(children, (child) => child.span?.end ?? open),
  };
}

/** The gap before each item, and the one after the last. Equal neighbours share one object. */
export function gapsOf({ text, start, end, starts, ends }: Layout, syntax: CommentSyntax): Gap[] {
  const count = starts.length;
  if (count === 0) return [];
  const gaps = [parseGap(text.slice(start + 1, starts[0]), 'first', syntax)];
  let previous: string | undefined;
  for (let row = 1; row < count; row++) {
    const between = text.slice(ends[row - 1], starts[row]);
    gaps.push(between === previous ? gaps[row - 1] : parseGap(between, 'inner', syntax));
    previous = between;
  }
  gaps.push(parseGap(text.slice(ends[count - 1], end - 1), 'last', syntax));
  return gaps;
}

export function commentsOf(gaps: readonly Gap[], row: number): Comments | undefined {
  const above = (gaps[row].above + gaps[row].prefix).trim();
  const after = (gaps[row + 1].suffix + gaps[row + 1].trail).trim();
  return above === '' && after === '' ? undefined : { above, after };
}
