import type { Collection } from './collection';
import type { Value } from './value';

/** A member's name, or an element's index. */
export type BranchKey = string | number;

/**
 * An array or an object as a program sees it, which is what a path walks. That may differ from the text: of a repeated
 * name only the last counts, YAML's `<<` brings in members, and a table of TOML may be written in several places.
 */
export interface TreeBranch {
  readonly isNamed: boolean;
  readonly length: number;
  /** Where it is in its document. A root has none. */
  readonly place?: { readonly parent: TreeBranch; readonly key: BranchKey };
  /** It was reached through an alias, so its text stands elsewhere. */
  readonly isAliased?: boolean;
  /** The text of each member repeats the branch's own name, as `a.b = 1` does, which a new member would lack. */
  readonly hasQualifiedNames?: boolean;
  keys(): readonly BranchKey[];
  valueAt(key: BranchKey): Value | undefined;
  /** Nothing if the value is missing, or is no array or object. One key always gives the same branch. */
  branchAt(key: BranchKey): TreeBranch | undefined;
  /** Its items in the text, or else a clause that says why they are no list. Nothing if no text stands for them. */
  open(): Collection | string | undefined;
}

/** The keys that lead from the root to a branch. */
export function keysTo(branch: TreeBranch): BranchKey[] {
  const keys: BranchKey[] = [];
  for (let { place } = branch; place; { place } = place.parent) keys.push(place.key);
  return keys.reverse();
}
