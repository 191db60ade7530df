import { rowIn, type Arrangement, type Collection, type Comments, type FormatId } from '../../model/collection';
import type { List } from '../../model/list';
import type { Value } from '../../model/value';
import type { Output, Style } from '../../text/output';
import type { Gap } from '../bracketed/gap';
import { commentsOf, gapsOf } from '../bracketed/layout';
import { writeBracketed } from '../bracketed/write';
import { decodeItem, JSON_COMMENTS } from './decode';
import { printItem } from './print';
import { scanContainer } from './scan';
import { nested, styleOf } from './style';

/** The elements of an array, or the members of an object. */
export class JsonContainer implements Collection {
  readonly format = 'json';
  readonly nests = true;
  readonly isNamed: boolean;
  readonly description: string;
  readonly noun: string;
  readonly end: number;
  readonly length: number;
  readonly starts: Uint32Array;
  readonly ends: Uint32Array;
  private parsedGaps?: readonly Gap[];

  constructor(
    readonly text: string,
    readonly start: number,
  ) {
    ({ starts: this.starts, ends: this.ends, end: this.end } = scanContainer(text, start));
    this.length = this.starts.length;
    this.isNamed = text[start] === '{';
    this.description = this.isNamed ? 'JSON object' : 'JSON array';
    this.noun = this.isNamed ? 'member' : 'item';
  }

  get style(): Style {
    return styleOf(this);
  }

  private get gaps(): readonly Gap[] {
    return (this.parsedGaps ??= gapsOf(this, JSON_COMMENTS));
  }

  value(row: number): Value {
    return decodeItem(this.text, this.starts[row], this.ends[row], this.isNamed, { collection: this, row });
  }

  comments(row: number): Comments | undefined {
    return commentsOf(this.gaps, row);
  }

  holds(list: List): boolean {
    return list.isNamed === this.isNamed;
  }

  embeds(format: FormatId, isPartial: boolean): boolean {
    return format === 'json' && !(isPartial && this.isNamed);
  }

  write(out: Output, arrangement: Arrangement): void {
    const { style } = this;
    const itemStyle = nested(style);
    const contents = {
      slots: arrangement.slots,
      entry: (position: number) => arrangement.entry(position),
      rowOf: (value: Value) => rowIn(this, value),
      print: (value: Value) => printItem(out, value, this.isNamed, itemStyle),
      placed: (position: number, start: number) => out.placed(position, start),
    };
    out.shifted(style.indent, arrangement.isAlone ? '' : style.indent, () =>
      writeBracketed(out, this, this.gaps, contents, style),
    );
  }
}
