import { entryValue, withEntries, type Arrangement, type Collection } from '../../model/collection';
import { spanColumn, type Column } from '../../model/column';
import type { Field } from '../../model/field';
import type { List } from '../../model/list';
import type { Output } from '../../model/output';
import { childrenOf, isContainer, Kind, type Span, type Value } from '../../model/value';
import { lineEnd, lineEndingOf, type Range } from '../../text/lines';
import type { Spans } from '../../text/spans';
import { inferColumn } from '../../types/infer';
import { LINE } from '../lines/collection';
import { lineText } from '../lines/print';
import { writeSeparated } from '../separated';
import { Spanned } from '../spanned';

export type ItemNoun = 'item' | 'paragraph' | 'entry' | 'word';

/** From the first item to the last, and the line ending after it, so that no empty line is left if all items go. */
function rangeOfItems(text: string, { starts, ends }: Spans, noun: ItemNoun): Range {
  const end = ends.at(-1) ?? text.length;
  const ending = noun === 'word' ? 0 : text.startsWith('\r\n', end) ? 2 : Number(end < text.length);
  return { start: starts.at(0) ?? end, end: end + ending };
}

/** Text keeps its line breaks, as a field of a record too. */
function itemText(value: Value, eol: string): string {
  const isText = ({ kind }: Value): boolean => kind === Kind.Text || kind === Kind.String;
  const fields = isContainer(value) ? childrenOf(value) : [value];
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
  private hasReturns?: boolean;

  constructor(
    text: string,
    spans: Spans,
    readonly noun: ItemNoun,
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

  column(field: Field | undefined, rows: Uint32Array): Column | undefined {
    if (field !== undefined) return undefined;
    this.hasReturns ??= this.noun !== 'word' && this.text.slice(this.start, this.end).includes('\r');
    return this.hasReturns ? undefined : spanColumn(this.text, this, rows);
  }

  /** The first lines, if they are numbers, dates or the like. The lines below would make them sort as text. */
  sortKeys(rows: Uint32Array): Column | undefined {
    if (this.noun === 'word') return undefined;
    const column = spanColumn(this.text, this, rows);
    const firstLines = { ...column, ends: column.starts.map((start) => lineEnd(this.text, start)) };
    const areOneLineEach = firstLines.ends.every((end, at) => end === column.ends[at]);
    return areOneLineEach || inferColumn(firstLines).type === 'text' ? undefined : firstLines;
  }

  canWrite(list: List): boolean {
    return !list.isNamed;
  }

  canBeReplacedBy(): boolean {
    return true;
  }

  write(out: Output, arrangement: Arrangement): void {
    const { sections } = arrangement;
    const eol = lineEndingOf(this.text);
    const spare = { item: eol, entry: eol, paragraph: eol + eol, word: ' ' }[this.noun];
    const entry = (position: number): number | Value =>
      sections.has(position) ? entryValue(this, arrangement, position) : arrangement.entry(position);
    writeSeparated(out, this, withEntries(arrangement, entry), spare, (value, position) => {
      const section = sections.get(position);
      if (section && section.start > 0) out.add(eol);
      if (section?.heading !== undefined) out.add(`${lineText({ kind: Kind.Text, text: section.heading })}:${eol}`);
      const { span } = value;
      if (span?.syntax === LINE && value.item?.collection === this) out.copy(span.source, span.start, span.end);
      else out.add(itemText(value, eol));
    });
  }
}
