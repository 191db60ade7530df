import { countBelow } from '../../algorithms/indexes';
import type { Collection, Target } from '../../model/collection';
import { Kind } from '../../model/value';
import type { EnclosingList } from '../../operations/inspection';
import { trimRange } from '../../text/lines';
import { excerpt, plural } from '../../text/phrases';

/** Enough of a list's text to fill a row of a prompt, even if much of it is indentation. */
const SAMPLE_CHARACTERS = 400;

/** Whether an array is itself an item of a list of several, as `[1, 2]` is in `[[1, 2], [3, 4]]`. */
function isTupleIn(outer: Collection | undefined, inner: Collection): boolean {
  if (!outer || outer.isNamed || outer.length < 2 || inner.isNamed) return false;
  const row = countBelow(outer.starts, inner.start + 1) - 1;
  return row >= 0 && outer.value(row).kind === Kind.Array;
}

/** `lists` are those around a cursor, innermost first, and `likelyAt` is the index of the one that it is taken to mean. */
function isAmbiguous(lists: readonly Collection[], likelyAt: number): boolean {
  const likely = lists[likelyAt];
  // The list just inside the likely one is its record. Any further inside are nested below that record.
  const isBelowRecord = lists.some(({ length }, at) => at < likelyAt - 1 && length > 1);
  return isBelowRecord || (likely.length === 1 && !likely.isNamed) || isTupleIn(lists.at(likelyAt + 1), likely);
}

function describe(list: Collection): Omit<EnclosingList, 'enclosing'> {
  const beginning = list.text.slice(list.start, Math.min(list.end, list.start + SAMPLE_CHARACTERS));
  return {
    name: `${list.title ?? list.description}, ${plural(list.length, list.noun)}`,
    sample: excerpt(beginning.replace(/\s+/g, ' ').trim(), 60),
    range: trimRange(list.text, list),
  };
}

/** The lists that a cursor may well mean, the likely one first. There are none if it is clear which is meant. */
export function enclosingListsOf({ collection: likely, enclosing, isBelowRecord }: Target): EnclosingList[] {
  const lists = enclosing?.() ?? [];
  const likelyAt = lists.indexOf(likely);
  if (likelyAt < 0 || !(isBelowRecord === true || isAmbiguous(lists, likelyAt))) return [];
  const others = lists.flatMap((list, at) =>
    list !== likely && list.length > 1 ? [{ ...describe(list), enclosing: at + 1 }] : [],
  );
  return others.length > 0 ? [describe(likely), ...others] : [];
}
