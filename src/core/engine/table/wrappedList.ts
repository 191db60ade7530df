import { formatPath } from '../../keys/path';
import type { Range } from '../../text/lines';
import { childrenOf, isContainer, Kind, type Value } from '../../model/value';
import { MAX_WRAPPER_DEPTH, MAX_WRAPPER_MEMBERS, mayBeWrapper } from '../inspect/innerLists';
import type { Result } from '../run/result';

function lengthOf({ start, end }: Range): number {
  return end - start;
}

/**
 * The array that an object only wraps, as in `{"meta": {…}, "data": […]}`, and a cursor that points at it. It is the
 * longest one, and it must be a good share of the text, so that a file of settings is not taken for one of its lists.
 */
export function wrappedListOf({ target, list }: Result): { path: string; cursor: number } | undefined {
  if (target.rows || !mayBeWrapper(list)) return undefined;
  const path: string[] = [];
  let members: readonly Value[] = list.values();
  while (path.length < MAX_WRAPPER_DEPTH && members.length <= MAX_WRAPPER_MEMBERS) {
    const main = members.find(
      (member) => isContainer(member) && member.span && 2 * lengthOf(member.span) > lengthOf(target.collection),
    );
    if (!main?.span) return undefined;
    path.push(main.name ?? '');
    if (main.kind === Kind.Array) return { path: formatPath(path), cursor: (main.span.open ?? main.span.start) + 1 };
    members = childrenOf(main);
  }
  return undefined;
}
