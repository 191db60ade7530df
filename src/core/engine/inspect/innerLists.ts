import { formatPath } from '../../keys/path';
import type { List } from '../../model/list';
import { childrenOf, isContainer, Kind, type Value } from '../../model/value';
import type { InnerList } from '../../operations/inspection';

/** An object with more members is taken for a list of them rather than for a wrapper around lists. */
const MAX_MEMBERS = 30;
const MAX_DEPTH = 3;

function listsAmong(members: readonly Value[], above: readonly string[]): InnerList[] {
  if (members.length > MAX_MEMBERS || above.length === MAX_DEPTH) return [];
  return members.flatMap((member) => {
    const { kind, name = '', span } = member;
    const children = isContainer(member) ? childrenOf(member) : [];
    if (kind === Kind.Object) return listsAmong(children, [...above, name]);
    if (!span || children.length < 2 || children[0].kind !== Kind.Object) return [];
    // The offset is just after the opening bracket or the first dash, where a cursor would point at this list.
    return [{ path: formatPath([...above, name]), length: children.length, offset: (span.open ?? span.start) + 1 }];
  });
}

export function mayBeWrapper(list: List): boolean {
  return list.isNamed && list.length <= MAX_MEMBERS;
}

/** The arrays of records that an object wraps, as in `{"meta": {…}, "data": […]}`. */
export function innerListsOf(list: List): InnerList[] {
  return mayBeWrapper(list) ? listsAmong(list.values(), []) : [];
}
