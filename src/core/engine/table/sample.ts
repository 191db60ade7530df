import { joinIndexes, sequence, totalLength } from '../../algorithms/indexes';
import { List } from '../../model/list';
import { childrenOf, isContainer, type Value } from '../../model/value';

/** A sample holds at most this many items, and fewer if they would have more text or more cells than the next two allow. */
const MAX_ITEMS = 5000;
const MAX_CHARACTERS = 2_000_000;
const MAX_CELLS = 60_000;
/** If not all items fit, a small sample describes them well enough, and keeps the preview quick while the user types. */
const PARTIAL_SAMPLE_ITEMS = 1000;
const MIN_ITEMS = 20;

/** The positions of a sample that is spread over a whole list, with the first and the last item among them. */
function spreadPositions(length: number, size: number): Uint32Array {
  if (length <= size) return sequence(length);
  const stride = (length - 2) / (size - 2);
  // The golden ratio varies the place within each stride, so that data with a period is not seen in one phase only.
  const inner = sequence(size - 2).map(
    (at) => 1 + Math.floor(at * stride) + Math.floor(((at * 0.618034) % 1) * Math.floor(stride)),
  );
  return joinIndexes(Uint32Array, [Uint32Array.of(0), inner, Uint32Array.of(length - 1)]);
}

/** About how much text an item has. A built item is taken to be as long as the source's item that it stands for. */
function lengthOf({ span, item, children, text }: Value): number {
  if (span) return span.end - span.start;
  if (item) return item.collection.ends[item.row] - item.collection.starts[item.row];
  return text.length + 10 * (children?.length ?? 0);
}

/** Some items of each list, and all of them if the lists are short. Each list has its share by its length. */
export function sampleOf(lists: readonly List[]): Value[][] {
  const total = totalLength(lists);
  const take = (size: number): Value[][] =>
    lists.map((list) =>
      Array.from(spreadPositions(list.length, Math.max(3, Math.ceil((size * list.length) / total))), (position) =>
        list.value(position),
      ),
    );
  if (total === 0) return lists.map(() => []);
  const probe = take(MIN_ITEMS);
  const items = probe.flat();
  const mean = (measure: (item: Value) => number): number =>
    items.reduce((sum, item) => sum + measure(item), 0) / items.length;
  const cells = mean((item) => (isContainer(item) ? childrenOf(item).length : 1));
  const room = Math.floor(Math.min(MAX_ITEMS, MAX_CHARACTERS / mean(lengthOf), MAX_CELLS / cells));
  const size = total <= room ? total : Math.min(room, PARTIAL_SAMPLE_ITEMS);
  return items.length >= size ? probe : take(size);
}

/**
 * Example items from which to find a list's fields. If the steps dropped every item, they come from the source instead.
 */
export function likeItemsOf(list: List, sample: readonly Value[]): readonly Value[] {
  // In the order of the source, ragged records have their fields in the same order after every sort.
  if (sample.length > 0) return sample.toSorted((a, b) => (a.item?.row ?? 0) - (b.item?.row ?? 0));
  return sampleOf([List.over(list.source, sequence(Math.min(list.source.length, MIN_ITEMS)))])[0];
}
