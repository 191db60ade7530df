// Without a path or a cursor, a field that only one nested list has says which list is meant.
import { CollateError } from '../../errors';
import { rootsIn } from '../../formats/detect';
import { formatJsonPath } from '../../keys/jsonPath';
import { keysTo, type BranchKey, type TreeBranch } from '../../model/branch';
import type { Collection } from '../../model/collection';
import { memberOf, type Field } from '../../model/field';
import { spelling } from '../../model/value';
import { quoted } from '../../text/phrases';
import { listedPaths } from './outline';
import { withDescendants } from './select';

/** The names that a record may have for a field: all of `user.name`, or `user`. */
export function firstNamesOf(field: Field): string[] {
  if (typeof field === 'number') return [];
  const first = field.path?.[0];
  return typeof first === 'string' ? [field.name, first] : [field.name];
}

function itemsHave(list: TreeBranch, field: Field): boolean {
  const names = firstNamesOf(field);
  // An element is usually small enough to decode, while a member may be most of the document.
  const has = (key: BranchKey, name: string): boolean => {
    const element = list.isNamed ? undefined : list.valueAt(key);
    return (element ? memberOf(element, name) : list.branchAt(key)?.valueAt(name)) !== undefined;
  };
  return list.keys().some((key) => names.some((name) => has(key, name)));
}

/** JSON holds no array of records unless a brace follows a bracket. That spares opening each record of most lists. */
function mayHoldRecords(branch: TreeBranch, key: BranchKey): boolean {
  const span = branch.valueAt(key)?.span;
  if (!span?.syntax.isJson) return true;
  const text = spelling(span);
  return text.includes('[') && text.includes('{', text.indexOf('['));
}

/**
 * The one array within the main collection whose records have the fields, unless its own items have any. Throws if
 * several have them.
 */
export function impliedPath(main: Collection, fields: readonly Field[]): { path: string; note: string } | undefined {
  const roots = rootsIn(main);
  const own = roots.find((root) => root.open() === main);
  // The items of a text with several lines or documents are the roots themselves.
  const isInRoot = (name: string): boolean => roots.some((root) => root.valueAt(name) !== undefined);
  if (fields.some((field) => (own ? itemsHave(own, field) : firstNamesOf(field).some(isInRoot)))) return undefined;
  const arrays = [...withDescendants(roots, mayHoldRecords)].filter(
    ({ isNamed, isAliased, place }) => place && !isNamed && !isAliased,
  );
  const matches = arrays.map((list) => ({ list, found: fields.filter((field) => itemsHave(list, field)) }));
  const most = matches.reduce((count, { found }) => Math.max(count, found.length), 1);
  const best = matches.filter(({ found }) => found.length === most);
  if (best.length === 0) return undefined;
  const name = quoted(firstNamesOf(best[0].found[0])[0]);
  const path = formatJsonPath(keysTo(best[0].list));
  if (best.length === 1) return { path, note: `Took ${path}, the only list whose items have the field ${name}` };
  const paths = listedPaths(best.map(({ list }) => list));
  throw new CollateError(
    `No item has the field ${name}, but several lists within them do: ${paths}. Set path to say which are meant.`,
  );
}
