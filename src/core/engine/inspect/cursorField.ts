import { countBelow } from '../../algorithms/indexes';
import { formatPath } from '../../keys/path';
import type { Collection } from '../../model/collection';
import { childrenOf, Kind, type Value } from '../../model/value';
import type { FieldDescription } from '../../operations/inspection';
import { lineEnd, lineStart } from '../../text/lines';

/** The place among `parts` of the one whose name or value is at the offset, or -1. */
function placeAt(parts: readonly Value[], offset: number): number {
  return parts.findIndex(({ label, span }) => span && (label ?? span).start <= offset && offset <= span.end);
}

/** The parts of the item at the offset. Above a table's first row, they are the cells of its header. */
function partsAt(collection: Collection, offset: number): readonly Value[] {
  if (collection.length === 0) return [];
  const { text, starts } = collection;
  const row = countBelow(starts, offset + 1) - 1;
  const item = collection.value(Math.max(0, row));
  if (row < 0) {
    const span = item.isRow ? item.span : undefined;
    return span?.syntax.children?.({ ...span, start: lineStart(text, offset), end: lineEnd(text, offset) }) ?? [];
  }
  // A member that is an array may be the whole of a large document, which is not worth decoding for this.
  if (offset > collection.ends[row] || (item.name !== undefined && item.kind === Kind.Array)) return [];
  return item.attributes ?? childrenOf(item);
}

/** The keys that could name the field at the offset, innermost first: `user.name`, `user`, and its column's number. */
function keysAt(collection: Collection, offset: number): FieldDescription['key'][] {
  const parts = partsAt(collection, offset);
  const place = placeAt(parts, offset);
  if (place < 0) return [];
  const path = [parts[place].name ?? collection.fields?.[place] ?? ''];
  const keys = [path[0], place + 1];
  for (let part = parts[place]; part.kind === Kind.Object;) {
    const inner = placeAt(childrenOf(part), offset);
    if (inner < 0) break;
    part = childrenOf(part)[inner];
    path.push(part.name ?? '');
    keys.unshift(formatPath(path));
  }
  return keys;
}

/** Moves the field that the cursor is in to the front. */
export function withCursorFieldFirst(
  fields: readonly FieldDescription[],
  collection: Collection,
  cursor: number | undefined,
): readonly FieldDescription[] {
  if (cursor === undefined || fields.length < 2) return fields;
  const first = keysAt(collection, cursor)
    .flatMap((wanted) => fields.find(({ key }) => key === wanted) ?? [])
    .at(0);
  return first ? [first, ...fields.filter((field) => field !== first)] : fields;
}
