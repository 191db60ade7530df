import { withValues, type Arrangement, type Collection, type Meaning } from '../../model/collection';
import { columnOf, spanColumn, textAt, type Column } from '../../model/column';
import { textValue } from '../../model/construct';
import type { List, Shortcuts } from '../../model/list';
import type { Output } from '../../model/output';
import { effectiveChildrenOf } from '../../model/members';
import { isContainer, Kind, type Span, type Value } from '../../model/value';
import { lineEnd, lineEndingOf, type Range } from '../../text/lines';
import type { Spans } from '../../text/spans';
import { inferColumn } from '../../types/infer';
import { LINE } from '../../formats/lines/collection';
import { lineText } from '../../formats/lines/print';
import { writeSeparated } from '../../layouts/separated';
import { Spanned } from '../../layouts/spanned';

export type ItemNoun = 'item' | 'paragraph' | 'entry' | 'word';

/** From the first item to the last, and the line ending after it, so that no empty line is left if all items go. */
function rangeOfItems(text: string, { starts, ends }: Spans, noun: ItemNoun): Range {
  const end = ends.at(-1) ?? text.length;
  const ending = noun === 'word' ? 0 : text.startsWith('\r\n', end) ? 2 : Number(end < text.length);
  return { start: starts.at(0) ?? end, end: end + ending };
}

/** A time of day with any date before it, as in `[15/01/2024 10:09:30.5 PM]`. */
const LEADING_TIME = /\[?([\w ,./-]{0,24}?\d\d?:\d\d(?::\d\d(?:[.,]\d+)?)?(?: ?[AP]M\b)?(?:Z| ?[+-]\d\d:?\d\d\b)?)/iy;

/** A system log leaves the year out, as in `Jan 15 10:09`. */
const DAY_WITHOUT_YEAR = /^([a-z]{3}) +(\d\d?) (?=\d\d?:)/i;

/**
 * Narrows each text to the time that it starts with, or that starts at the group `time` of the pattern for its first
 * line. It gives nothing if one has no time there.
 */
function leadingTimes(column: Column, firstLine: RegExp): Column | undefined {
  const [starts, ends] = [column.starts.slice(), column.ends.slice()];
  const finder = firstLine.source.includes('(?<time>') ? new RegExp(firstLine, `${firstLine.flags}d`) : undefined;
  for (let at = 0; at < column.length; at++) {
    const found = finder?.exec(column.text.slice(starts[at], lineEnd(column.text, starts[at])));
    const [offset] = found?.indices?.groups?.time ?? [0];
    LEADING_TIME.lastIndex = starts[at] + offset;
    const time = LEADING_TIME.exec(column.text)?.[1];
    if (time === undefined) return undefined;
    ends[at] = LEADING_TIME.lastIndex;
    starts[at] = ends[at] - time.length;
  }
  const times = { ...column, starts, ends };
  if (times.length === 0 || !DAY_WITHOUT_YEAR.test(textAt(times, 0))) return times;
  // A leap year has every day.
  return columnOf(times.length, (at) => textValue(textAt(times, at).replace(DAY_WITHOUT_YEAR, '$1 $2 2000 ')));
}

/** Text keeps its line breaks, as a field of a record too. */
function itemText(value: Value, eol: string): string {
  const isText = ({ kind }: Value): boolean => kind === Kind.Text || kind === Kind.String;
  const fields = isContainer(value) ? effectiveChildrenOf(value) : [value];
  if (value.isRow || !fields.some(isText)) return lineText(value);
  const textOf = (field: Value): string =>
    isText(field) ? field.text.replace(/\r\n?|\n/g, eol) : lineText({ kind: Kind.Array, text: '', children: [field] });
  return fields.map(textOf).join('\t');
}

/** Pieces of plain text that the option `items` names. Whatever stands between them stays in its place. */
export class TextItems extends Spanned implements Collection {
  readonly format = 'lines';
  readonly description = 'Text';
  readonly isPlainText = true;
  readonly meaning: Meaning = { sortKeys: (rows, isByValue) => (isByValue ? this.leadingValues(rows) : undefined) };
  readonly shortcuts: Shortcuts = {
    column: (field, rows) => (field === undefined ? this.wholeColumn(rows) : undefined),
  };
  private hasReturns?: boolean;

  constructor(
    text: string,
    spans: Spans,
    readonly noun: ItemNoun,
    /** The pattern that starts each item, if they are entries. */
    private readonly firstLine?: RegExp,
  ) {
    super(text, spans, rangeOfItems(text, spans, noun));
  }

  value(row: number): Value {
    return this.valueAt(row, { source: this.text, start: this.starts[row], end: this.ends[row] });
  }

  /** The text of a value has line feeds only, so that items are equal whatever line endings their files have. */
  protected valueAt(row: number, { source, start, end }: Omit<Span, 'syntax'>): Value {
    const text = source.slice(start, end).replace(/\r\n?/g, '\n');
    return { kind: Kind.Text, text, span: { syntax: LINE, source, start, end }, item: { collection: this, row } };
  }

  private wholeColumn(rows: Uint32Array): Column | undefined {
    this.hasReturns ??= this.noun !== 'word' && this.text.slice(this.start, this.end).includes('\r');
    return this.hasReturns ? undefined : spanColumn(this, rows);
  }

  /** The times that entries start with, or else the first lines. The text after them would make them sort as text. */
  private leadingValues(rows: Uint32Array): Column | undefined {
    if (this.noun === 'word') return undefined;
    const column = spanColumn(this, rows);
    const times = this.firstLine && leadingTimes(column, this.firstLine);
    if (times && inferColumn(times).type !== 'text') return times;
    const firstLines = { ...column, ends: column.starts.map((start) => lineEnd(this.text, start)) };
    const areOneLineEach = firstLines.ends.every((end, at) => end === column.ends[at]);
    return areOneLineEach || inferColumn(firstLines).type === 'text' ? undefined : firstLines;
  }

  /** Records that were made of words, such as their counts, need a line each. */
  canWrite(list: List): boolean {
    return !list.isNamed && !(this.noun === 'word' && list.length > 0 && isContainer(list.value(0)));
  }

  canBeReplacedBy(): boolean {
    return true;
  }

  write(out: Output, arrangement: Arrangement): void {
    const { sections } = arrangement;
    const eol = lineEndingOf(this.text);
    const spare = { item: eol, entry: eol, paragraph: eol + eol, word: ' ' }[this.noun];
    writeSeparated(out, this, withValues(this, arrangement, sections), spare, (value, position) => {
      const section = sections.get(position);
      if (section && section.start > 0) out.add(eol);
      if (section?.heading !== undefined) out.add(`${lineText({ kind: Kind.Text, text: section.heading })}:${eol}`);
      const { span } = value;
      if (span?.syntax === LINE && value.item?.collection === this) out.copy(span.source, span.start, span.end);
      else out.add(itemText(value, eol));
    });
  }
}
