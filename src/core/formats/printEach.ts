import type { List } from '../model/list';
import type { Output } from '../text/output';

/** Writes each item of a list with `separator` between them. */
export function printEach(out: Output, list: List, separator: string, textOf: (position: number) => string): void {
  for (let position = 0; position < list.length; position++) {
    if (position > 0) out.add(separator);
    const start = out.length;
    out.add(textOf(position));
    out.placed(position, start);
  }
}
