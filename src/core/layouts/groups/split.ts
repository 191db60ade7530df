// Cuts a list into the groups that blank lines separate.
import type { Collection } from '../../model/collection';
import { childrenOf } from '../../model/value';
import { hasBreak, lineStart, SPACE } from '../../text/lines';

/** A line of a Markdown quote counts as blank if it has only the quote's marks. */
const BLANK_LINE = /\n[ \t>]*\r?\n|\r[ \t]*\r/;
/** A colour, a ticket number and an option such as `--all` are no comments. */
const COMMENT = /[ \t]*(?:#(?![\da-f]{3,8}\b|\d)|\/\/|;|--(?!\w))/iy;
const MARK_BEFORE_WORD = /[ \t]*(?:#|\/\/|;)\w/y;

function matchesAt(pattern: RegExp, text: string, offset: number): boolean {
  pattern.lastIndex = offset;
  return pattern.test(text);
}

export function isCommentLine(text: string, start: number): boolean {
  return matchesAt(COMMENT, text, start);
}

function isBlankItem({ text, starts, ends }: Collection, row: number): boolean {
  const isFilled = ends[row] > starts[row] && text.charCodeAt(starts[row]) > SPACE;
  return !isFilled && text.slice(starts[row], ends[row]).trim() === '';
}

function followsBlankLine({ text, starts, ends }: Collection, row: number): boolean {
  return starts[row] - ends[row - 1] > 1 && BLANK_LINE.test(text.slice(ends[row - 1], starts[row]));
}

/** In plain text and in tables, a comment is an item like any other. */
function isCommentItem(collection: Collection, row: number): boolean {
  const { text, starts, ends } = collection;
  if (!collection.isPlainText && collection.format !== 'csv') return false;
  if (!isCommentLine(text, lineStart(text, starts[row])) || hasBreak(text.slice(starts[row], ends[row]))) return false;
  return collection.isPlainText === true || childrenOf(collection.value(row)).length === 1;
}

/** Leaves out the comments at the head of a group. Lines such as `#include <a>` are items if the group has no others. */
function withoutHeading(collection: Collection, rows: Uint32Array): Uint32Array {
  const first = rows.findIndex((row) => !isCommentItem(collection, row));
  if (first >= 0) return first === 0 ? rows : rows.subarray(first);
  const areItems = rows.every((row) => matchesAt(MARK_BEFORE_WORD, collection.text, collection.starts[row]));
  return areItems ? rows : rows.subarray(0, 0);
}

/** The groups among some ascending rows. Blank lines, and the comments that head a group, belong to none. */
export function groupsAmong(collection: Collection, rows: Uint32Array): Uint32Array[] {
  const groups: Uint32Array[] = [];
  let first = 0;
  const close = (end: number): void => {
    const group = end > first ? withoutHeading(collection, rows.subarray(first, end)) : undefined;
    if (group?.length) groups.push(group);
  };
  const isCutBefore = (at: number): boolean => {
    for (let row = rows[at - 1] + 1; row <= rows[at]; row++)
      if (followsBlankLine(collection, row) || isBlankItem(collection, row)) return true;
    return false;
  };
  for (let at = 0; at < rows.length; at++) {
    const isBlank = isBlankItem(collection, rows[at]);
    if (!isBlank && (at === first || !isCutBefore(at))) continue;
    close(at);
    first = at + Number(isBlank);
  }
  close(rows.length);
  return groups;
}
