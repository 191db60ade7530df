import { countBelow } from '../../algorithms/indexes';
import type { Meaning, Target } from '../../model/collection';
import { spanColumn } from '../../model/column';
import { hasBreak, type Range } from '../../text/lines';
import { Lines } from '../../formats/lines/collection';

/** Lines whose key is the part of each that is selected. */
class KeyedLines extends Lines {
  readonly keys = { text: this.text, starts: this.starts.slice(), ends: this.ends.slice() };
  readonly meaning: Meaning = { keys: (rows) => spanColumn(this.keys, rows) };
}

/**
 * The lines that hold the selections, if there are several and none spans lines. A cursor among them counts as an empty
 * key, because a column selection leaves one on each line that is too short.
 */
export function linesKeyedBy(text: string, selections: readonly Range[]): Target | undefined {
  const parts = selections.map(({ start, end }) => text.slice(start, end)).filter((part) => part !== '');
  if (parts.length < 2 || parts.some(hasBreak)) return undefined;
  const collection = new KeyedLines(text);
  const { keys } = collection;
  const rows: number[] = [];
  for (const { start, end } of selections) {
    const row = countBelow(collection.ends, start);
    if (row === collection.length) continue;
    if (row !== rows.at(-1)) {
      rows.push(row);
      keys.starts[row] = start;
    }
    keys.ends[row] = end;
  }
  return { collection, rows: Uint32Array.from(rows) };
}
