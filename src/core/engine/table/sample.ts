import { joinIndexes, sequence } from '../../algorithms/indexes';
import type { List } from '../../model/list';
import type { Value } from '../../model/value';

/** A sample holds at most this many items, and fewer if their text would be longer than `MAX_CHARACTERS`. */
const MAX_ITEMS = 5000;
const MAX_CHARACTERS = 2_000_000;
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
  const total = lists.reduce((sum, { length }) => sum + length, 0);
  const take = (size: number): Value[][] =>
    lists.map((list) =>
      Array.from(spreadPositions(list.length, Math.max(3, Math.ceil((size * list.length) / total))), (position) =>
        list.value(position),
      ),
    );
  if (total === 0) return lists.map(() => []);
  const probe = take(MIN_ITEMS).flat();
  const meanLength = probe.reduce((sum, item) => sum + lengthOf(item), 0) / probe.length;
  return take(Math.max(MIN_ITEMS, Math.min(MAX_ITEMS, Math.floor(MAX_CHARACTERS / meanLength))));
}
