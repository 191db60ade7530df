import { rangeOf, sizeOf } from '../../model/collection';
import { trimRange, type Range } from '../../text/lines';
import type { Result } from './result';
import { rowsIn } from './targets';

/** The editor is slow to mark more ranges than this, so more scattered items count as one range. */
const MAX_SEPARATE_ITEMS = 2000;

/** Where the items were that some results were made from. Text that stands between scattered items is left out. */
export function targetRangesOf(results: readonly Result[]): Range[] {
  return results.flatMap(({ target }) => {
    const { collection, rows } = target;
    if (rows?.length === 0) return [];
    const hasGaps = rows !== undefined && rows[rows.length - 1] - rows[0] >= rows.length;
    if ((hasGaps || collection.writer.isScattered) && sizeOf(target) <= MAX_SEPARATE_ITEMS)
      return Array.from(rowsIn(target), (row) => ({ start: collection.starts[row], end: collection.ends[row] }));
    return [trimRange(collection.text, rangeOf(target))];
  });
}
