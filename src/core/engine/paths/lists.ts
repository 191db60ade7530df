// The lists that the option `path` selects.
import { CollateError } from '../../errors';
import { openDocument, rootsOf } from '../../formats/detect';
import type { Document, Locate } from '../../formats/format';
import { formatJsonPath, parseJsonPath, type PathSegment } from '../../keys/jsonPath';
import { keysTo, type TreeBranch } from '../../model/branch';
import type { Collection, Target } from '../../model/collection';
import { named } from '../../model/construct';
import type { List } from '../../model/list';
import { NULL, type Value } from '../../model/value';
import { lineAndColumn } from '../../text/lines';
import { excerpt } from '../../text/phrases';
import { JoinedLists, type JoinedPart } from './joined';
import { likelyLists, listedPaths } from './outline';
import { selectBranches } from './select';

export interface SelectedList {
  readonly collection: Collection;
  readonly branch: TreeBranch;
  /** The number of the line or document that it is in, among those that hold an array or an object. */
  readonly root: number;
}

function pathTo(branch: TreeBranch): string {
  return formatJsonPath(keysTo(branch));
}

/** The names that a path starts with, as `data` and `orders` in `data.orders[*].items`. */
function leadingNames(segments: readonly PathSegment[]): string[] {
  const names: string[] = [];
  for (const { isDescendant, selectors } of segments) {
    if (isDescendant || selectors.length > 1 || selectors[0].kind !== 'name') break;
    names.push(selectors[0].name);
  }
  return names;
}

function opened(branch: TreeBranch | undefined, root: number): SelectedList[] {
  const collection = branch?.open();
  if (!branch || collection === undefined) return [];
  if (typeof collection === 'string') throw new CollateError(`${pathTo(branch)} ${collection}.`);
  return [{ collection, branch, root }];
}

/** There is at least one, or else this throws. */
export function listsAtPath(
  document: Document,
  path: string,
  open: (document: Document) => Locate = openDocument,
): SelectedList[] {
  const segments = parseJsonPath(path);
  const roots = rootsOf(document, () => open({ ...document, leadingNames: leadingNames(segments) }));
  const lists = roots.flatMap((root, at) => selectBranches(root, segments).flatMap((branch) => opened(branch, at)));
  if (lists.length > 0) return lists;
  const offer = roots.length > 0 ? `The lists are: ${listedPaths(likelyLists(roots))}.` : 'The text has none.';
  throw new CollateError(`The path "${excerpt(path, 200)}" selects no array or object. ${offer}`);
}

/** The same lists in a later version of their text, in which only what is within them or beside them has changed. */
export function listsFoundAgain(document: Document, lists: readonly SelectedList[]): SelectedList[] {
  const roots = rootsOf(document, () => openDocument(document));
  return lists.flatMap(({ branch, root }) =>
    opened(
      keysTo(branch).reduce<TreeBranch | undefined>((parent, key) => parent?.branchAt(key), roots.at(root)),
      root,
    ),
  );
}

function asData({ collection, branch }: SelectedList): JoinedPart {
  // Several dotted keys may make one member, which then has no place of its own.
  if (collection.length !== branch.length) return collection;
  const { text, start, end, starts, ends, length, noun, description } = collection;
  // They are read at once, because a table asks for them after the syntax tree has been freed.
  const values = branch
    .keys()
    .map((key) => named(branch.isNamed ? String(key) : undefined, branch.valueAt(key) ?? NULL));
  const value = (row: number): Value => values[row];
  return { text, start, end, starts, ends, length, noun, description, format: 'json', isNamed: branch.isNamed, value };
}

/** With `wantsData`, the keys and tables of TOML are given as their values, and not as the text that they are at a cursor. */
export function asOneList(lists: readonly SelectedList[], { wantsData = false } = {}): Collection {
  const isStatements = ({ collection }: SelectedList): boolean => !collection.childAt && !collection.bracketSyntax;
  if (lists.length === 1 && !(wantsData && isStatements(lists[0]))) return lists[0].collection;
  return new JoinedLists(lists.map((list) => (isStatements(list) ? asData(list) : list.collection)));
}

/** The lists that can be changed where they stand, each once. Throws if a change would reach further than the path. */
export function changeableLists(lists: readonly SelectedList[]): SelectedList[] {
  const own = lists.filter(({ branch }) => !branch.isAliased);
  const chosen = new Set(own.length < lists.length ? own.map(({ collection }) => collection) : []);
  const aliased = lists.find(({ branch, collection }) => branch.isAliased && !chosen.has(collection));
  if (aliased) {
    const { text, start } = aliased.collection;
    const place = lineAndColumn(text, start);
    throw new CollateError(
      `Nothing was changed, because ${pathTo(aliased.branch)} comes through an alias from line ${place.line}, which others may share. Let the path select the list there too, or only there.`,
      { place },
    );
  }
  return own;
}

/** Refuses a result with new items for a list whose names repeat those of its parents, as the `a.b = 1` of TOML does. */
export function checkQualifiedNames(
  lists: readonly SelectedList[],
  results: readonly { target: Target; list: List }[],
): void {
  for (const { branch, collection } of lists.filter((one) => one.branch.hasQualifiedNames)) {
    if (results.some(({ target, list }) => target.collection === collection && list.source !== collection))
      throw new CollateError(
        `The members of ${pathTo(branch)} are written with dotted names, so they can only be moved or dropped.`,
      );
  }
}

/** Divides lists by how many of the others each is within, the innermost first. The lists of one round do not overlap. */
export function innermostFirst(lists: readonly SelectedList[]): SelectedList[][] {
  const selected = new Set(lists.map(({ branch }) => branch));
  const rounds: SelectedList[][] = [];
  for (const list of lists) {
    let level = 0;
    for (let { place } = list.branch; place; { place } = place.parent) if (selected.has(place.parent)) level++;
    while (rounds.length <= level) rounds.push([]);
    rounds[level].push(list);
  }
  return rounds.reverse();
}
