// A JSON object may have one name twice. Both members stay in its text, but parsers agree that only the last counts.
import { lineAndColumn } from '../text/lines';
import { quoted } from '../text/phrases';
import { childrenOf, Kind, type Value } from './value';

/** In code and in tables, members of one name can all have a meaning. */
export function isJsonMember(value: Value): boolean {
  return value.label?.syntax.isJson === true;
}

/**
 * The children that a program would see: a member that overrides an earlier one takes its place. Use `childrenOf` to
 * edit a container where it stands.
 */
export function effectiveChildrenOf(value: Value, children = childrenOf(value)): readonly Value[] {
  if (value.kind !== Kind.Object || value.isRow || children.length < 2) return children;
  const byName = new Map<unknown, Value>();
  for (const member of children) byName.set(isJsonMember(member) ? member.name : byName.size, member);
  return byName.size === children.length ? children : [...byName.values()];
}

export function repeatedNameNote(name: string, text: string, offset: number): string {
  return `The key ${quoted(name)} is repeated on line ${lineAndColumn(text, offset).line}; its last value counts`;
}
