import { formatPath } from '../../keys/path';
import type { List } from '../../model/list';
import { childrenOf, isContainer, Kind, type Value } from '../../model/value';
import type { InnerList } from '../../operations/inspection';

/** A larger object is a list in its own right rather than a wrapper. */
const MAX_MEMBERS = 30;
const MAX_DEPTH = 3;

function listsAmong(members: readonly Value[], above: readonly string[]): InnerList[] {
  if (members.length > MAX_MEMBERS || above.length === MAX_DEPTH) return [];
  return members.flatMap((member) => {
    const { kind, name = '', span } = member;
    const children = isContainer(member) ? childrenOf(member) : [];
    if (kind === Kind.Object) return listsAmong(children, [...above, name]);
    if (!span || children.length < 2 || children[0].kind !== Kind.Object) return [];
    // Just past its bracket, or its first dash.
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
