// Finds a name that one object has twice, so that the user learns that its first value was not read.
import type { Collection } from '../../model/collection';
import { repeatedNameNote } from '../../model/members';
import { finder, type Spans } from '../../text/spans';
import { decodeString } from './decode';
import type { RecordIndex, RepeatedName } from './recordIndex';
import { skipString, skipTrivia } from './scan';

/** What the index of records does not cover takes a second pass, so only about this many characters of it are searched. */
const MAX_SEARCHED = 200_000;

/** Searches a range of valid JSON that starts outside any string. */
function searchRange(text: string, start: number, end: number): RepeatedName | undefined {
  const open: Set<string>[] = [];
  for (let at = start; at < end;) {
    if (text[at] === '"') {
      const stringEnd = skipString(text, at);
      const next = skipTrivia(text, stringEnd);
      const names = open.at(-1);
      if (names && text[next] === ':') {
        const name = decodeString(text, at, stringEnd);
        if (names.has(name)) return { name, offset: at };
        names.add(name);
      }
      at = next;
    } else {
      if (text[at] === '{') open.push(new Set());
      else if (text[at] === '}') open.pop();
      at = Math.max(at + 1, skipTrivia(text, at));
    }
  }
  return undefined;
}

function searchItems(text: string, { starts, ends }: Spans, index?: RecordIndex): RepeatedName | undefined {
  const limit = starts[0] + MAX_SEARCHED;
  // The search must end with the items, because a text may have very many lists.
  const nextBrace = finder(text.slice(0, ends[ends.length - 1]), '{');
  for (let row = 0; row < starts.length && starts[row] < limit; row++) {
    const unchecked = index?.shapeOf(row) ? starts[row] + 1 : starts[row];
    const found = nextBrace(unchecked) < ends[row] && searchRange(text, starts[row], Math.min(ends[row], limit));
    if (found) return found;
  }
  return undefined;
}

/** The note on a repeated name within some items. The members of an object that are the items themselves all count. */
export function notesOnRepeatedNames(
  items: Spans & { readonly text: string },
  index?: RecordIndex,
): NonNullable<Collection['notes']> {
  const found = index?.repeatedName ?? searchItems(items.text, items, index);
  return found ? [[repeatedNameNote(found.name, items.text, found.offset)]] : [];
}
