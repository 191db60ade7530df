import type { Output, Style } from '../../model/output';
import type { Value } from '../../model/value';
import { hasBreak } from '../../text/lines';
import { holdsText, spacesOf, textOfGaps, widestGap } from '../gaps';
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

/** The gap with only its last line break. It has lost its blank lines and any marker. */
function narrowed(gap: Gap): Gap {
  return { ...gap, space: /\r?\n[ \t]*(?=[^\r\n]*$)/.exec(gap.space)?.[0] ?? gap.space };
}

/** The separator to write between two slots. */
function separatorBetween(gaps: readonly Gap[], slot: number, nextSlot: number, spare: Gap): Gap {
  if (slot >= gaps.length - 2) return spare;
  const own = gaps[slot + 1];
  if (nextSlot === slot + 1) return own;
  // Items that are added to a group share its last slot. What ends the group must follow the last of them.
  if (nextSlot === slot) return hasBlankLine(own.space) || holdsText(own.space) ? narrowed(own) : own;
  const spaces = spacesOf(gaps, slot + 1, nextSlot + 1);
  const widest = gaps[slot + 1 + widestGap(spaces)];
  const space = textOfGaps(spaces);
  return space === '' ? widest : { ...widest, space };
}

/** The gap before the first item that is written, with the markers from between the items that were dropped before it. */
function openingGap(gaps: readonly Gap[], slot: number): Gap {
  return { ...gaps[0], space: textOfGaps(spacesOf(gaps, 0, slot + 1)) || gaps[0].space };
}

/** The gap before the closing bracket, with the markers from between the items that were dropped after a slot. */
function closingGap(gaps: readonly Gap[], slot: number, newLine: string): Gap {
  const last = gaps[gaps.length - 1];
  const markers = textOfGaps(spacesOf(gaps, slot + 1, gaps.length - 1)).trimEnd();
  return markers === '' ? last : { ...last, space: markers + (hasBreak(last.space) ? last.space : newLine) };
}

/** The separator for items that come after the last slot of the source. */
function spareSeparator(gaps: readonly Gap[], style: Style): Gap {
  // A list with blank lines between all its items goes on in that way.
  if (gaps.length > 2) {
    const last = gaps[gaps.length - 2];
    const isSpaced = gaps.length === 3 || hasBlankLine(gaps[gaps.length - 3].space);
    return isSpaced && !holdsText(last.space) ? last : narrowed(last);
  }
  const first = gaps.at(0) ?? EMPTY_GAP;
  const opening = (holdsText(first.space) ? narrowed(first) : first).space;
  return { ...EMPTY_GAP, comma: ',', space: hasBreak(opening) ? opening : style.space };
}

/** With no items left, only the comments that belong to none of them stay. */
function emptyInside(gaps: readonly Gap[], newLine: string): string {
  const opening = gaps[0].trail;
  const { space, lateComma, prefix } = closingGap(gaps, -1, newLine);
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

  let separator = gaps.length > 0 && slots.length > 0 ? openingGap(gaps, slots[0]) : EMPTY_GAP;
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
    if (!isLast) separator = separatorBetween(gaps, slots[position], slots[position + 1], spare);
    else separator = gaps.length > 0 ? closingGap(gaps, slots[position], newLine) : EMPTY_GAP;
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
