import { isContainer, Kind, type Value } from './value';

/** One key of every item of a list. Scalars are spans of `text`, so no string is made for them. */
export interface Column {
  readonly length: number;
  readonly kinds: Uint8Array;
  readonly text: string;
  readonly starts: Uint32Array;
  readonly ends: Uint32Array;
  /** The keys that are arrays or objects, by position. */
  readonly containers: readonly (Value | undefined)[];
  readonly hasDecimalCommas?: boolean;
}

export function kindAt(column: Column, position: number): Kind {
  // eslint-disable-next-line @typescript-eslint/no-unsafe-enum-assignment -- a typed array cannot be declared to hold an enum
  return column.kinds[position];
}

export function textAt(column: Column, position: number): string {
  return column.text.slice(column.starts[position], column.ends[position]);
}

/** Whether a key is missing, null or empty. */
export function isAbsent(column: Column, position: number): boolean {
  const kind = kindAt(column, position);
  return kind <= Kind.Null || (kind <= Kind.Text && column.starts[position] === column.ends[position]);
}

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

  finish(): Column {
    const { length, kinds, starts, ends, containers } = this;
    const text = this.decoded.length > 0 ? [this.source, this.decoded.join('')].join('') : this.source;
    return { length, kinds, starts, ends, containers, text };
  }
}

export function columnOf(length: number, valueAt: (position: number) => Value | undefined): Column {
  const builder = new ColumnBuilder(length);
  for (let position = 0; position < length; position++) builder.set(position, valueAt(position));
  return builder.finish();
}
