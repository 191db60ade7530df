import { isAscending } from '../algorithms/indexes';
import { keepLayout } from '../algorithms/keepLayout';
import type { Spans } from '../text/spans';
import type { FieldSpan } from './records';
import { isContainer, Kind, type Value } from './value';

/** The decimal mark of a table as a whole. It counts for a column whose own numbers could be read with either mark. */
export interface DecimalHint {
  readonly mark: 'point' | 'comma';
  /** No cell shows the mark, and the table is of a kind that is written with either. */
  readonly isGuess: boolean;
  /** The user named the mark in an earlier step, so later steps read and write by it too. */
  readonly isNamed?: boolean;
}

/** One key of every item of a list. Scalars are spans of `text`, so no string is made for them. */
export interface Column {
  readonly length: number;
  readonly kinds: Uint8Array;
  readonly text: string;
  readonly starts: Uint32Array;
  readonly ends: Uint32Array;
  /** The keys that are arrays or objects, by position. */
  readonly containers: readonly (Value | undefined)[];
  readonly decimalHint?: DecimalHint;
}

export function kindAt(column: Column, position: number): Kind {
  // eslint-disable-next-line @typescript-eslint/no-unsafe-enum-assignment -- a typed array cannot be declared to hold an enum
  return column.kinds[position];
}

export function textAt(column: Column, position: number): string {
  return column.text.slice(column.starts[position], column.ends[position]);
}

/** A key as a value. A scalar has only its kind and its text, and no place in the source. */
export function valueAt(column: Column, position: number): Value {
  return column.containers[position] ?? { kind: kindAt(column, position), text: textAt(column, position) };
}

/** Whether a key is missing, null or empty. */
export function isAbsent(column: Column, position: number): boolean {
  const kind = kindAt(column, position);
  return kind <= Kind.Null || (kind <= Kind.Text && column.starts[position] === column.ends[position]);
}

/** With more characters than this for each key, as for one group of a long file, copying the whole source is wasteful. */
const SPARSE = 2000;

/** Fills a column position by position. A position that is never set is missing. */
export class ColumnBuilder {
  private readonly kinds: Uint8Array;
  private readonly starts: Uint32Array;
  private readonly ends: Uint32Array;
  private readonly containers: (Value | undefined)[] = [];
  private readonly decoded: string[] = [];
  private textLength: number;

  constructor(
    private readonly length: number,
    private readonly source = '',
  ) {
    this.kinds = new Uint8Array(length);
    this.starts = new Uint32Array(length);
    this.ends = new Uint32Array(length);
    this.textLength = source.length;
  }

  /** Sets a key whose text is exactly this range of the source, with no escapes to decode. */
  setSpan(position: number, kind: Kind, start: number, end: number): void {
    this.kinds[position] = kind;
    this.starts[position] = start;
    this.ends[position] = end;
  }

  setText(position: number, kind: Kind, text: string): void {
    this.setSpan(position, kind, this.textLength, this.textLength + text.length);
    this.decoded.push(text);
    this.textLength += text.length;
  }

  set(position: number, value: Value | undefined): void {
    if (!value) return;
    this.setText(position, value.kind, value.text);
    if (isContainer(value)) this.containers[position] = value;
  }

  setField(position: number, field: FieldSpan): void {
    const { kind, start, end, quotes } = field;
    if (kind === Kind.Missing) return;
    if (field.value || field.source !== this.source) this.set(position, field.toValue());
    else this.setSpan(position, kind, start + quotes, end - quotes);
  }

  finish(): Column {
    const { length, kinds, starts, ends, containers } = this;
    if (this.decoded.length > 0 && length * SPARSE < this.source.length) return this.withoutSource();
    const text = this.decoded.length > 0 ? [this.source, this.decoded.join('')].join('') : this.source;
    return { length, kinds, starts, ends, containers, text };
  }

  /** The same column with a text that holds only its keys. */
  private withoutSource(): Column {
    const { source, starts, ends, containers } = this;
    const decoded = this.decoded.join('');
    const own = new ColumnBuilder(this.length);
    this.kinds.forEach((kind: Kind, at) => {
      const [text, offset] = starts[at] < source.length ? [source, 0] : [decoded, source.length];
      own.setText(at, kind, text.slice(starts[at] - offset, ends[at] - offset));
    });
    return { ...own.finish(), containers };
  }
}

keepLayout(new ColumnBuilder(0));

/** The keys that are the spans of some rows, as they stand in the text. */
export function spanColumn({ text, starts, ends }: Spans & { readonly text: string }, rows: Uint32Array): Column {
  const { length } = rows;
  // All the rows, in their order, are a column as they stand.
  if (length === starts.length && isAscending(rows))
    return { text, starts, ends, length, kinds: new Uint8Array(length).fill(Kind.Text), containers: [] };
  const builder = new ColumnBuilder(rows.length, text);
  for (let at = 0; at < rows.length; at++) builder.setSpan(at, Kind.Text, starts[rows[at]], ends[rows[at]]);
  return builder.finish();
}

export function columnOf(length: number, valueAt: (position: number) => Value | undefined): Column {
  const builder = new ColumnBuilder(length);
  for (let position = 0; position < length; position++) builder.set(position, valueAt(position));
  return builder.finish();
}
