import type { Arrangement, Collection } from '../model/collection';
import type { List } from '../model/list';
import { Kind, type Value } from '../model/value';
import type { Range } from '../text/lines';
import type { Output } from '../text/output';
import { lineText } from './lines/print';

/** Separate selections taken as one collection. The text between them stays where it is. */
export class Fragments implements Collection {
  readonly format = 'lines';
  readonly description = 'Selected text';
  readonly noun = 'selection';
  readonly isBlind = true;
  readonly start: number;
  readonly end: number;
  readonly length: number;
  readonly starts: Uint32Array;
  readonly ends: Uint32Array;

  constructor(
    readonly text: string,
    ranges: readonly Range[],
  ) {
    this.length = ranges.length;
    this.starts = Uint32Array.from(ranges, (range) => range.start);
    this.ends = Uint32Array.from(ranges, (range) => range.end);
    this.start = this.starts[0];
    this.end = this.ends[this.length - 1];
  }

  value(row: number): Value {
    const text = this.text.slice(this.starts[row], this.ends[row]);
    return { kind: Kind.Text, text, item: { collection: this, row } };
  }

  holds(list: List, isAlone: boolean): boolean {
    return !isAlone && !list.isNamed && list.length <= this.length;
  }

  embeds(): boolean {
    return false;
  }

  write(out: Output, arrangement: Arrangement): void {
    let position = 0;
    for (let row = 0; row < this.length; row++) {
      if (row > 0) out.copy(this.text, this.ends[row - 1], this.starts[row]);
      if (arrangement.slots[position] !== row) continue;
      const entry = arrangement.entry(position);
      const start = out.length;
      if (typeof entry === 'number') out.copy(this.text, this.starts[entry], this.ends[entry]);
      else out.add(lineText(entry));
      out.placed(position++, start);
    }
  }
}
