// Walks a path over the branches of a document. Only a filter decodes anything.
import type { PathSegment, PathSelector } from '../../keys/jsonPath';
import { checkDepth } from '../../limits';
import type { TreeBranch, BranchKey } from '../../model/branch';
import { arrayOf, named, objectOf } from '../../model/construct';
import type { Value } from '../../model/value';

function valueOf(branch: TreeBranch): Value {
  const children = branch.keys().flatMap((key) => {
    const value = branch.valueAt(key);
    return value ? [named(branch.isNamed ? String(key) : undefined, value)] : [];
  });
  return (branch.isNamed ? objectOf : arrayOf)(children);
}

function keysChosenBy(selector: PathSelector, branch: TreeBranch, root: () => Value): readonly BranchKey[] {
  if (selector.kind === 'name') return [selector.name];
  if (selector.kind === 'wildcard') return branch.keys();
  if (selector.kind === 'indexes') return branch.isNamed ? [] : selector.among(branch.length);
  return branch.keys().filter((key) => {
    const value = branch.branchAt(key) && branch.valueAt(key);
    return value !== undefined && selector.passes(value, root);
  });
}

/** Some branches with all that are within them, each once and before its own children. `enters` can leave some out. */
export function withDescendants(
  branches: Iterable<TreeBranch>,
  enters?: (branch: TreeBranch, key: BranchKey) => boolean,
): Set<TreeBranch> {
  const all = new Set<TreeBranch>();
  const visit = (branch: TreeBranch | undefined, depth: number): void => {
    if (!branch || all.has(branch)) return;
    checkDepth(depth);
    all.add(branch);
    for (const key of branch.keys()) if (enters?.(branch, key) ?? true) visit(branch.branchAt(key), depth + 1);
  };
  for (const branch of branches) visit(branch, 0);
  return all;
}

/** The arrays and objects that a path selects, each once, in the order that the standard gives them. */
export function selectBranches(root: TreeBranch, segments: readonly PathSegment[]): TreeBranch[] {
  let decoded: Value | undefined;
  const rootValue = (): Value => (decoded ??= valueOf(root));
  let current = new Set([root]);
  for (const { isDescendant, selectors } of segments) {
    const next = new Set<TreeBranch>();
    for (const branch of isDescendant ? withDescendants(current) : current) {
      for (const key of selectors.flatMap((selector) => keysChosenBy(selector, branch, rootValue))) {
        const child = branch.branchAt(key);
        if (child) next.add(child);
      }
    }
    current = next;
  }
  return [...current];
}
