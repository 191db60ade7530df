import type { Output, Style } from '../../model/output';
import type { Value } from '../../model/value';
import { hasBreak } from '../../text/lines';
import { hasBlankLine } from '../groups/headings';
import { EMPTY_GAP, hasOwnLines, type Gap } from './gap';
import type { Layout } from './layout';

/** What goes between the brackets. */
export interface Contents {
  readonly slots: ArrayLike<number>;
  entry(position: number): number | Value;
  /** The row whose comments go with a value, or -1. */
  rowOf(value: Value, position: number): number;
  /** `row` is what `rowOf` gave for the value. */
  print(value: Value, row: number): void;
  /** The comment that heads the group which starts at a position, or an empty text. */
  headingAt?(position: number): string;
  placed?(position: number, start: number): void;
  needsFinalComma?(isLineEnded: boolean): boolean;
}

function countBreaks(gap: Gap): number {
  return gap.space.split('\n').length;
}

function withoutBlankLines(gap: Gap): Gap {
  return { ...gap, space: gap.space.replace(/^\s*?(?=\r?\n[ \t]*$)/, '') };
}

/**
 * The separator to write between two slots. If the items between them were dropped, it is the one with the most line
 * breaks, so that a blank line between groups of items survives.
 */
function separatorBetween(gaps: readonly Gap[], slot: number, nextSlot: number, spare: Gap): Gap {
  if (slot >= gaps.length - 2) return spare;
  let widest = gaps[slot + 1];
  // Items that are added to a group share its last slot. The blank line after the group must follow the last of them.
  if (slot === nextSlot && hasBlankLine(widest.space)) return withoutBlankLines(widest);
  for (let row = slot + 2; row <= nextSlot; row++) {
    if (gaps[row] !== widest && countBreaks(gaps[row]) > countBreaks(widest)) widest = gaps[row];
  }
  return widest;
}

/** The separator for items that come after the last slot of the source. */
function spareSeparator(gaps: readonly Gap[], style: Style): Gap {
  // A list with blank lines between all its items goes on in that way.
  if (gaps.length > 3 && !hasBlankLine(gaps[gaps.length - 3].space)) return withoutBlankLines(gaps[gaps.length - 2]);
  if (gaps.length > 2) return gaps[gaps.length - 2];
  const opening = gaps.at(0)?.space ?? '';
  return { ...EMPTY_GAP, comma: ',', space: hasBreak(opening) ? opening : style.space };
}

/** With no items left, only the comments that belong to none of them stay. */
function emptyInside(gaps: readonly Gap[], newLine: string): string {
  const opening = gaps[0].trail;
  const { space, lateComma, prefix } = gaps[gaps.length - 1];
  const closing = space + lateComma.slice(1) + prefix;
  if (closing.trim() !== '') return opening + (hasBreak(closing) ? closing : newLine + closing);
  return opening === '' ? '' : opening + (hasBreak(closing) ? closing : newLine);
}

/**
 * Writes a bracketed list. Comments move with their items, while commas and white space stay with their slots.
 *
 *     before                  after sorting
 *     [                       [
 *       // Above b.             "a", // Beside a.
 *       "b",                    // Above b.
 *       "a" // Beside a.        "b"
 *     ]                       ]
 *
 * Each item takes its comments from the gaps on either side of its own row (`before` and `after` below), and its comma
 * and line break from the gap after its new slot (`separator`). So `"a"` gains a comma and `"b"` loses one.
 */
export function writeBracketed(
  out: Output,
  layout: Layout,
  gaps: readonly Gap[],
  contents: Contents,
  style: Style,
): void {
  const { text, start, end, starts, ends } = layout;
  const { slots } = contents;
  const newLine = style.eol + style.indent;
  const spare = spareSeparator(gaps, style);

  if (gaps.length === 0) out.copy(text, start, end - 1);
  else out.add(text[start] + (slots.length === 0 ? emptyInside(gaps, newLine) : gaps[0].trail));

  let separator = gaps.at(0) ?? EMPTY_GAP;
  let isInLineComment = false;
  for (let position = 0; position < slots.length; position++) {
    const entry = contents.entry(position);
    const row = typeof entry === 'number' ? entry : contents.rowOf(entry, position);
    const before = row < 0 ? EMPTY_GAP : gaps[row];
    const after = row < 0 ? EMPTY_GAP : gaps[row + 1];

    const heading = contents.headingAt?.(position) ?? '';
    const needsBreak = (isInLineComment || heading !== '' || hasOwnLines(before)) && !hasBreak(separator.space);
    out.add(
      (needsBreak ? newLine + style.unit : separator.space) +
        heading +
        before.above +
        separator.lateComma +
        before.prefix,
    );
    const itemStart = out.length;
    if (typeof entry === 'number') out.copy(text, starts[entry], ends[entry]);
    else contents.print(entry, row);
    contents.placed?.(position, itemStart);

    const isLast = position === slots.length - 1;
    separator = isLast
      ? (gaps.at(-1) ?? EMPTY_GAP)
      : separatorBetween(gaps, slots[position], slots[position + 1], spare);
    isInLineComment = after.endsInLineComment;
    if (isLast && separator.comma + separator.lateComma === '' && contents.needsFinalComma?.(isInLineComment))
      separator = { ...separator, comma: ',' };
    // After the comma, a block comment would read as the next item's.
    const staysBeforeComma = after.trail !== '' && !isInLineComment && !isLast && !hasBreak(separator.space);
    out.add(after.suffix + (staysBeforeComma ? after.trail + separator.comma : separator.comma + after.trail));
    if (isLast)
      out.add(
        isInLineComment && !hasBreak(separator.space)
          ? newLine
          : separator.space + separator.lateComma + separator.prefix,
      );
  }
  out.add(text[end - 1]);
}
