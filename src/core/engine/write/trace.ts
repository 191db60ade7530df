import { countBelow, IndexBuffer } from '../../algorithms/indexes';
import { originsOf, type ItemTexts, type Origin } from '../../model/value';
import type { WrittenResult } from './standalone';

/** Beyond this many links back to the source, a result gets no more. */
const MAX_ORIGINS = 5_000_000;

/** Where the parts of a result came from. Typed arrays, so that a million items cost little to send and to keep. */
export interface Trace {
  /** The ranges of the result's items, and of source items nested in them. */
  readonly starts: Uint32Array;
  readonly ends: Uint32Array;
  /** The origins of range `i` are those from `firstOrigins[i]` up to `firstOrigins[i + 1]`. */
  readonly firstOrigins: Uint32Array;
  /** For each origin: 0 for the source, else its place in `otherUris` plus one. */
  readonly documents: Uint32Array;
  readonly originStarts: Uint32Array;
  readonly originEnds: Uint32Array;
  readonly indexes: Uint32Array;
  readonly otherUris: readonly string[];
}

export function traceOf(written: readonly WrittenResult[], others: ReadonlyMap<ItemTexts, string>): Trace {
  const [starts, ends, firstOrigins, documents, originStarts, originEnds, indexes] = Array.from(
    { length: 7 },
    () => new IndexBuffer(),
  );
  const otherUris = [...new Set(others.values())];
  const own = new Set<ItemTexts>(written.map(({ result }) => result.target.collection));
  for (const { result, out, offset } of written) {
    const { list, target } = result;
    const add = (start: number, end: number, origins: readonly Origin[]): void => {
      if (origins.length === 0 || indexes.length + origins.length > MAX_ORIGINS) return;
      starts.push(offset + start);
      ends.push(offset + end);
      firstOrigins.push(indexes.length);
      for (const { collection, row } of origins) {
        const uri = others.get(collection);
        // An item from the clipboard has no document to link to.
        if (uri === undefined && !own.has(collection)) continue;
        documents.push(uri === undefined ? 0 : otherUris.indexOf(uri) + 1);
        originStarts.push(collection.starts[row]);
        originEnds.push(collection.ends[row]);
        indexes.push(collection === target.collection && target.rows ? countBelow(target.rows, row) : row);
      }
    };
    const { collection } = target;
    for (let at = 0; at < list.length; at++) {
      add(
        out.itemStarts[at],
        out.itemEnds[at],
        list.source === collection ? [{ collection, row: list.rows[at] }] : originsOf(list.value(at)),
      );
    }
    for (const { start, end, origin } of out.marks ?? []) add(start, end, [origin]);
  }
  firstOrigins.push(indexes.length);
  const exact = (buffer: IndexBuffer): Uint32Array => buffer.toArray().slice();
  return {
    starts: exact(starts),
    ends: exact(ends),
    firstOrigins: exact(firstOrigins),
    documents: exact(documents),
    originStarts: exact(originStarts),
    originEnds: exact(originEnds),
    indexes: exact(indexes),
    otherUris,
  };
}

/** The origins, by number, of the smallest traced range around an offset. */
export function originsAt(
  { starts, ends, firstOrigins }: Trace,
  offset: number,
): { range: number; first: number; count: number } | undefined {
  let range = -1;
  for (let at = 0; at < starts.length; at++) {
    if (
      starts[at] <= offset &&
      offset <= ends[at] &&
      (range < 0 || ends[at] - starts[at] <= ends[range] - starts[range])
    )
      range = at;
  }
  const count = range < 0 ? 0 : firstOrigins[range + 1] - firstOrigins[range];
  return count > 0 ? { range, first: firstOrigins[range], count } : undefined;
}
