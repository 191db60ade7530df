import { IGNORES_SYNTAX, type Arrangement, type Collection } from '../../model/collection';
import { flatText } from '../../model/jsonText';
import type { List } from '../../model/list';
import type { Output } from '../../model/output';
import { childrenOf, isContainer, Kind, spelling, type Syntax, type Value } from '../../model/value';
import { hasBreak, trimRange, type Range } from '../../text/lines';
import { spansOf } from '../../text/spans';
import { parseNumber } from '../../types/numbers';
import { writeSeparated } from '../../layouts/separated';
import { Spanned } from '../../layouts/spanned';

/** In the order in which they are tried: `1,5; 2,5` is two items. */
const SEPARATORS = ['\t', ';', '|', ','];
const ITEM: Syntax = {};
/** A quote counts only at the start of an item, so that `it's` opens nothing. */
const QUOTED = /^\s*(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|`[^`]*`)/;

/** The items between the separators that stand outside quotes and brackets. */
function split(text: string, { start, end }: Range, separator: string): Range[] {
  const items: Range[] = [];
  let depth = 0;
  for (let from = start, at = start; at <= end; at++) {
    if (at === from || depth > 0) at += QUOTED.exec(text.slice(at, end))?.[0].length ?? 0;
    if (at === end || (depth === 0 && text[at] === separator)) {
      items.push(trimRange(text, { start: from, end: at }));
      from = at + 1;
    } else if ('([{'.includes(text[at])) depth++;
    else if (')]}'.includes(text[at])) depth = Math.max(0, depth - 1);
  }
  const isFilled = (item: Range): boolean => item.end > item.start;
  // Separators at the ends stay where they are.
  return separator === ' '
    ? items.filter(isFilled)
    : items.slice(Math.max(0, items.findIndex(isFilled)), items.findLastIndex(isFilled) + 1);
}

export function inlineText(value: Value, separator: string): string {
  if (value.isRow && childrenOf(value).length === 1) return inlineText(childrenOf(value)[0], separator);
  if (value.span?.syntax === ITEM && !value.text.includes(separator.trim() || separator)) return spelling(value.span);
  const text = flatText(value);
  const isPlain = !text.includes(separator.trim() || separator) && !/^$|^[\s"'`]|\s$|[\r\n([{]/.test(text);
  return isPlain || isContainer(value) ? text : JSON.stringify(text);
}

/** `a, b, c` within a line. */
export class InlineList extends Spanned implements Collection {
  readonly format = 'list';
  readonly description = 'Inline list';
  readonly noun = 'item';
  readonly meaning = IGNORES_SYNTAX;

  constructor(
    text: string,
    { start }: Range,
    items: readonly Range[],
    readonly separator: string,
  ) {
    super(text, spansOf(items), items.length > 0 ? undefined : { start, end: start });
  }

  value(row: number): Value {
    const span = { syntax: ITEM, source: this.text, start: this.starts[row], end: this.ends[row] };
    const raw = spelling(span);
    const text = QUOTED.exec(raw)?.[0] === raw ? unquote(raw) : raw;
    return { kind: Kind.Text, text, span, item: { collection: this, row } };
  }

  canWrite(list: List): boolean {
    return list.source === this || (!list.isNamed && !list.values().some(isContainer));
  }

  canBeReplacedBy(): boolean {
    return true;
  }

  write(out: Output, arrangement: Arrangement): void {
    const spare = this.length > 1 ? this.text.slice(this.ends[0], this.starts[1]) : ', ';
    writeSeparated(out, this, arrangement, spare, (value) => out.add(inlineText(value, this.separator)));
  }
}

function unquote(raw: string): string {
  try {
    return JSON.parse(raw) as string;
  } catch {
    return raw.slice(1, -1).replace(/\\(["'\\])/g, '$1');
  }
}

/** The list that the first of the separators gives which splits the range into several items. */
function splitByAny(text: string, range: Range, separators: readonly string[]): InlineList | undefined {
  for (const separator of separators) {
    const items = split(text, range, separator);
    if (items.length > 1) return new InlineList(text, range, items, separator);
  }
  return undefined;
}

/** Reads a range that the user has said is a list. If nothing in it separates items, it is a list of one item or none. */
export function readInlineList(text: string, range: Range, delimiter?: string): InlineList {
  const list = splitByAny(text, range, delimiter === undefined ? [...SEPARATORS, ' '] : [delimiter]);
  return list ?? new InlineList(text, range, split(text, range, delimiter ?? ','), delimiter ?? ',');
}

/** Reads part of one line as a list, if it looks like one. Most text has spaces in it, so they separate only numbers. */
export function findInlineList(text: string, range: Range): InlineList | undefined {
  if (hasBreak(text.slice(range.start, range.end))) return undefined;
  const list = splitByAny(text, range, [...SEPARATORS, ' ']);
  if (list?.separator !== ' ') return list;
  return list.starts.every((start, row) => parseNumber(text.slice(start, list.ends[row]))) ? list : undefined;
}
