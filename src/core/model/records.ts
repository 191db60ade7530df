// Records as spans. A reader is one set of objects that is pointed at one record after another, so a million records
// can be copied into a result without an object for each of them.
import { keepLayout } from '../algorithms/keepLayout';
import { readsAsNumber } from '../text/characters';
import { Kind, type Syntax, type Value } from './value';

/** One field of the record that a reader is at. The next `read` overwrites it. */
export class FieldSpan {
  kind = Kind.Missing;
  source = '';
  /**
   * The notation of `source` from `start` to `end`. Without one, writers cannot copy the field, and serialize it
   * instead.
   */
  syntax: Syntax | undefined = undefined;
  start = 0;
  end = 0;
  /** 1 if the first and the last character are quotes, and else 0. */
  quotes = 0;
  /** Set if the field is more than a piece of the source: it has escapes or parts, or an operation computed it. */
  value: Value | undefined = undefined;

  get text(): string {
    return this.value?.text ?? this.source.slice(this.start + this.quotes, this.end - this.quotes);
  }

  /** Whether the field is a piece of the source that is a number as JavaScript writes it. */
  get readsAsNumber(): boolean {
    return !this.value && readsAsNumber(this.source, this.start + this.quotes, this.end - this.quotes);
  }

  point(kind: Kind, source: string, syntax: Syntax, start: number, end: number, quotes: number): void {
    this.kind = kind;
    this.source = source;
    this.syntax = syntax;
    this.start = start;
    this.end = end;
    this.quotes = quotes;
    this.value = undefined;
  }

  /** With no value, the record lacks the field. */
  hold(value: Value | undefined): void {
    this.kind = value?.kind ?? Kind.Missing;
    this.syntax = undefined;
    this.start = this.end = this.quotes = 0;
    this.value = value;
  }

  /** Gives the text another kind, so that its spelling in the source no longer fits it. */
  retype(kind: Kind): void {
    this.kind = kind;
    this.syntax = undefined;
  }

  toValue(): Value {
    const { kind, source, syntax, start, end } = this;
    return this.value ?? { kind, text: this.text, span: syntax && { syntax, source, start, end } };
  }
}

keepLayout(new FieldSpan());

/**
 * An operation describes its result by putting a reader together from those of its lists. For example, `pluck` keeps
 * some of the `fields`, and `join` puts those of two readers side by side.
 */
export interface RecordReader {
  /** No two are the same. */
  readonly names: readonly string[];
  /** One for each name. */
  readonly fields: readonly FieldSpan[];
  /** The records are rows of a table, so each has every field, in this order. */
  readonly isRow: boolean;
  /** Points the fields at a record. It returns false for an unusual item, such as a short row, which must be decoded. */
  readonly read: (row: number) => boolean;
}
