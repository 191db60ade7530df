// The arrays and objects of a document, as a path sees them.
import { cached } from '../algorithms/cached';
import { checkDepth } from '../limits';
import type { TreeBranch, BranchKey } from '../model/branch';
import type { Collection } from '../model/collection';
import type { Value } from '../model/value';
import { JsonContainer } from './json/collection';
import { BlockCollection } from './yaml/block';
import { isMerge } from './yaml/decode';
import { FlowCollection } from './yaml/flow';

interface ItemPlace {
  readonly collection: Collection;
  readonly row: number;
}

/** The members of an object by name. Those that `<<` brings into a mapping come after its own. */
function membersOf(collection: Collection, depth = 0): Map<BranchKey, ItemPlace> {
  checkDepth(depth);
  const members = new Map<BranchKey, ItemPlace>();
  const merged: Collection[] = [];
  const node =
    collection instanceof BlockCollection || collection instanceof FlowCollection ? collection.node : undefined;
  for (let row = 0; row < collection.length; row++) {
    const { name = '' } = collection.value(row);
    const source = name === '<<' && node && isMerge(node, row) ? collection.childAt?.(row) : undefined;
    if (source) merged.push(...(source.isNamed ? [source] : childrenIn(source)));
    else members.set(name, { collection, row });
  }
  for (const source of merged)
    for (const [name, place] of membersOf(source, depth + 1)) if (!members.has(name)) members.set(name, place);
  return members;
}

function childrenIn(collection: Collection): Collection[] {
  return Array.from(collection.starts, (_, row) => collection.childAt?.(row) ?? []).flat();
}

class CollectionBranch implements TreeBranch {
  private knownMembers?: Map<BranchKey, ItemPlace>;
  private known?: Map<BranchKey, TreeBranch>;

  constructor(
    private readonly collection: Collection,
    readonly place?: TreeBranch['place'],
    readonly isAliased = false,
  ) {}

  get isNamed(): boolean {
    return this.collection.isNamed ?? false;
  }

  get length(): number {
    return this.isNamed ? this.members.size : this.collection.length;
  }

  private get members(): Map<BranchKey, ItemPlace> {
    return (this.knownMembers ??= membersOf(this.collection));
  }

  keys(): BranchKey[] {
    return [...(this.isNamed ? this.members : this.collection.starts).keys()];
  }

  valueAt(key: BranchKey): Value | undefined {
    const item = this.itemAt(key);
    return item?.collection.value(item.row);
  }

  branchAt(key: BranchKey): TreeBranch | undefined {
    const item = this.itemAt(key);
    const child = item?.collection.childAt?.(item.row);
    if (!item || !child) return undefined;
    return cached((this.known ??= new Map<BranchKey, TreeBranch>()), key, () => {
      // An anchor always comes before its aliases.
      const isAlias = child.start < item.collection.starts[item.row] && child.end <= item.collection.ends[item.row];
      const isAliased = this.isAliased || item.collection !== this.collection || isAlias;
      return new CollectionBranch(child, { parent: this, key }, isAliased);
    });
  }

  open(): Collection {
    return this.collection;
  }

  private itemAt(key: BranchKey): ItemPlace | undefined {
    const { collection } = this;
    if (this.isNamed) return this.members.get(key);
    return typeof key === 'number' && key < collection.length ? { collection, row: key } : undefined;
  }
}

/** Where paths start in the main collection of a text: at itself, or at each of its lines or documents. */
export function rootsIn(main: Collection): TreeBranch[] {
  const isOneValue = [JsonContainer, BlockCollection, FlowCollection].some((kind) => main instanceof kind);
  return (isOneValue ? [main] : childrenIn(main)).map((root) => new CollectionBranch(root));
}
