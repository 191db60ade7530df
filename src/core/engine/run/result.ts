import { isAscending } from '../../algorithms/indexes';
import { rangeOf, sizeOf, type Collection, type Conversion, type Target } from '../../model/collection';
import type { List } from '../../model/list';
import { isContainer } from '../../model/value';
import { rowsFrom } from '../../model/withinBarriers';
import type { Presentation } from '../../operations/definition';
import { trimRange, type Range } from '../../text/lines';
import { rowsIn } from './targets';

/** The list that the steps made, and the items of the document that it replaces. */
export interface Result {
  readonly target: Target;
  readonly list: List;
  readonly conversion?: Conversion;
  /** The collections that the items may have come from: that of the target, and those of the other lists. */
  readonly origins: readonly Collection[];
  /** A step has made new items of those of the target. */
  readonly isReshaped?: boolean;
  /** How the last step wants its result shown. */
  readonly presentation?: Presentation;
  /** The field whose size is shown as a bar. */
  readonly barField?: string;
  /** The slot of each item, where the list was put together from groups that must each keep to their own slots. */
  readonly slots?: Uint32Array;
}

/** The field that has a bar beside each item of a result's text. Groups and bare values have none. */
export function writtenBarField({ list, barField }: Result): string | undefined {
  return barField !== undefined && !list.source.gathered && list.length > 0 && isContainer(list.value(0))
    ? barField
    : undefined;
}

/**
 * The slots that a result is written into. If items were only moved or dropped, those are the slots of the ones that
 * remain.
 */
export function slotsOf({ target, list, slots }: Result): Uint32Array {
  // The list is cut short where only its beginning is shown.
  if (slots) return slots.subarray(0, list.length);
  const { collection } = target;
  if (list.source === collection && isAscending(list.rows)) return list.rows;
  const selected = rowsIn(target);
  if (list.length === selected.length) return selected;
  // A member that was changed inside is still that member, and keeps its place among the blank lines.
  if ((list.source === collection || (collection.isNamed && list.isNamed)) && list.length < selected.length) {
    const kept = new Uint32Array(rowsFrom(collection, list)).sort();
    // A new item has the row -1, which is the greatest number here.
    if (isAscending(kept) && kept[kept.length - 1] < collection.length) return kept;
  }
  // If the result has more items than were selected, the extra ones share the last slot.
  const filled = new Uint32Array(list.length).fill(selected.at(-1) ?? 0);
  filled.set(selected.subarray(0, list.length));
  return filled;
}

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
