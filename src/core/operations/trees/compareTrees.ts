import { checkDepth } from '../../limits';
import type { Comparison, ItemChange } from '../../model/comparison';
import { altered, embedded, stringValue } from '../../model/construct';
import { List } from '../../model/list';
import { effectiveChildrenOf } from '../../model/members';
import type { Notes } from '../../model/notes';
import { childrenOf, originsOf, type Value } from '../../model/value';
import { areEqual, type EqualityOptions } from '../../types/equality';
import { dottedPath, isBranch, walkTrees, type Trail, type TreeRules } from './walk';

/** A value as a member that is named by its path. It leads back to the item that `root` stands for. */
function atPath(value: Value, trail: Trail, root: Value): Value {
  return altered(embedded(dottedPath(trail), value), { from: () => originsOf(root) });
}

/** Adds the leaves at or below the end of a trail. An empty object counts as one. */
function addLeaves(leaves: Map<string | undefined, Value>, trail: Trail, root: Value): void {
  checkDepth(trail.length);
  const member = trail[trail.length - 1];
  const children = isBranch(member) ? effectiveChildrenOf(member) : [];
  if (children.length === 0) leaves.set(dottedPath(trail), atPath(member, trail, root));
  for (const child of children) addLeaves(leaves, [...trail, child], root);
}

/** Compares two objects leaf by leaf. Each list of the result is an object whose names are dotted paths. */
export function compareTrees(first: List, second: List, options: EqualityOptions, notes: Notes): Comparison {
  const [onlyFirst, onlySecond] = [new Map<string | undefined, Value>(), new Map<string | undefined, Value>()];
  const both: Value[] = [];
  const changed: ItemChange[] = [];
  const otherRoots = new Map(second.values().map((member) => [member.name, member]));
  const otherRoot = (trail: Trail, member: Value): Value => otherRoots.get(trail.at(0)?.name) ?? member;
  const compare = (member: Value, partner: Value, trail: Trail): Value => {
    const own = atPath(member, trail, trail[0]);
    if (!areEqual(member, partner, options)) {
      changed.push({
        key: stringValue(dottedPath(trail)),
        position: both.length,
        items: [own, atPath(partner, trail, otherRoot(trail, partner))],
        fields: [{ field: 'value', first: embedded(undefined, member), second: embedded(undefined, partner) }],
      });
    }
    both.push(own);
    return member;
  };
  const rules: TreeRules = {
    leaves: compare,
    mismatch: compare,
    alone(member, trail) {
      addLeaves(onlyFirst, trail, trail[0]);
      return member;
    },
    branches: (member, partner, trail) =>
      childrenOf(member).length + childrenOf(partner).length === 0 ? compare(member, partner, trail) : member,
    level(members, { unmatched }, trail) {
      for (const other of unmatched()) addLeaves(onlySecond, [...trail, other], otherRoot(trail, other));
      return members;
    },
  };
  walkTrees(first, second, rules, options, notes);
  const objectOf = (members: Iterable<Value>): List => List.of([...members], { isNamed: true });
  return {
    onlyFirst: objectOf(onlyFirst.values()),
    onlySecond: objectOf(onlySecond.values()),
    both: objectOf(both),
    changed,
  };
}
