import type { Range } from '../text/lines';
import type { Spans } from '../text/spans';

/** What every collection has: a range of a text, and the spans of its items. */
export abstract class Spanned {
  readonly start: number;
  readonly end: number;
  readonly length: number;
  readonly starts: Uint32Array;
  readonly ends: Uint32Array;

  /** If no range is given, the collection reaches from the first item to the last. */
  constructor(
    readonly text: string,
    { starts, ends }: Spans,
    { start, end }: Range = { start: starts[0], end: ends[ends.length - 1] },
  ) {
    this.start = start;
    this.end = end;
    this.length = starts.length;
    this.starts = starts;
    this.ends = ends;
  }

  /** Writing takes all that the reader knows of the layout, so one class does both. Others see it only as a `Writer`. */
  get writer(): this {
    return this;
  }

  protected spellingOf(row: number): string {
    return this.text.slice(this.starts[row], this.ends[row]);
  }
}
