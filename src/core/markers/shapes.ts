// What the look of a list says about whether a marker means it.
import { lines } from '../formats/lines/format';
import type { Collection } from '../model/collection';
import { hasBreak } from '../text/lines';

/** A key of YAML with no value, or an element with nothing between its tags. */
const EMPTY_HOLDER = /(?:^|\n)\s*(?:[\w"'./-]+:[ \t]*(?:#.*)?|<\w[^<>]*>\s*<\/[^<>]*>)\s*$/;

/** Whether a list is an array or a sequence, as opposed to a mapping, a class or a style sheet. */
export function hasElements({ isNamed, format }: Collection): boolean {
  return !isNamed && format !== lines.id;
}

/** Whether an item is the place for a list that has no items now. */
export function isEmptyHolder({ text, starts, ends }: Collection, row: number): boolean {
  const item = text.slice(starts[row], ends[row]);
  const found = EMPTY_HOLDER.exec(item);
  return found !== null && /^(?:\s*#.*)*\s*$/.test(item.slice(0, found.index));
}

/**
 * Whether a list is a one-line record or union, such as `{ version = "1" }` or `'a' | 'b'`. Users rarely keep those
 * sorted.
 */
export function isRecordOnOneLine(list: Collection): boolean {
  const written = list.text.slice(list.start, list.end);
  const isUnion = list.length > 1 && list.text.slice(list.ends[0], list.starts[1]).includes('|');
  return (
    !hasBreak(written) &&
    (isUnion ||
      (!hasElements(list) && /\{\s*$/.test(list.text.slice(Math.max(0, list.starts[0] - 10), list.starts[0]))))
  );
}

function tagsOf({ text, starts, ends }: Collection): Set<string | undefined> {
  return new Set(Array.from(starts, (start, row) => /^<([\w:.-]+)/.exec(text.slice(start, ends[row]))?.[1]));
}

/** Whether the outer list repeats one tag, as `<dependency>`, and the inner one holds its fields, each with a tag of its own. */
export function areRecordElements(outer: Collection, inner: Collection): boolean {
  const [records, fields] = [tagsOf(outer), tagsOf(inner)];
  return records.size === 1 && !records.has(undefined) && fields.size > 1 && fields.size === inner.length;
}

/** Where the value starts in a line such as `const x: { b: 1; a: 1 }[] = []`. It is 0 if the line assigns nothing. */
export function valueStartIn(line: string): number {
  let depth = 0;
  for (const { 0: mark, index } of line.matchAll(/[[\]{}()]|\s=\s/g)) {
    if (mark.length === 1) depth += '[{('.includes(mark) ? 1 : -1;
    else if (depth === 0) return index + 1;
  }
  return 0;
}
