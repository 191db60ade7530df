import { IGNORES_SYNTAX, type Arrangement, type Collection, type Destination } from '../../model/collection';
import type { List } from '../../model/list';
import type { Output } from '../../model/output';
import { Kind, type Value } from '../../model/value';
import type { Range } from '../../text/lines';
import { spansOf } from '../../text/spans';
import { Spanned } from '../../layouts/spanned';
import { lineText } from './print';

/** Separate selections taken as one collection. The text between them stays where it is. */
export class Fragments extends Spanned implements Collection {
  readonly format = 'lines';
  readonly description = 'Selected text';
  readonly noun = 'selection';
  readonly meaning = IGNORES_SYNTAX;
  readonly isScattered = true;

  constructor(text: string, ranges: readonly Range[]) {
    super(text, spansOf(ranges));
  }

  value(row: number): Value {
    const text = this.text.slice(this.starts[row], this.ends[row]);
    return { kind: Kind.Text, text, item: { collection: this, row } };
  }

  canWrite(list: List, destination: Destination): boolean {
    return destination === 'source' && !list.isNamed && list.length <= this.length;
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
