// Changes to which fields a record has. The result is written with the layout and the comments of the original.
import { cached } from '../algorithms/cached';
import { edited } from './construct';
import { memberOf, pathIn, WILDCARD, type Field, type Path } from './field';
import { childrenOf, isContainer, type Value } from './value';

/** Where a field is in an item: the index of a child at each level. `u.n` in `{id, u: {n}}` is at `[1, 0]`. */
export type Address = readonly number[];

function indexesOf(container: Value, step: string | number): number[] {
  const children = isContainer(container) ? childrenOf(container) : [];
  if (step === WILDCARD) return [...children.keys()];
  const found = typeof step === 'number' ? children.at(step) : memberOf(container, step);
  if (!found) return [];
  if (typeof step === 'number') return [step < 0 ? children.length + step : step];
  return [...children.keys()].filter((at) => children[at].name === found.name);
}

/** Every place where an item has a field. There are several if its path has a wildcard, or an object repeats a name. */
export function addressesOf(item: Value, field: Field): Address[] {
  const search = (value: Value, path: Path): Address[] =>
    path.length === 0
      ? [[]]
      : indexesOf(value, path[0]).flatMap((at) =>
          search(childrenOf(value)[at], path.slice(1)).map((rest) => [at, ...rest]),
        );
  return search(item, pathIn(item, field));
}

/** What takes the place of one field. The first of the new values inherits its comments. */
export interface ChildReplacement {
  readonly address: Address;
  readonly replace: (old: Value) => readonly Value[];
}

/** The item with all the replacements made at once. `onClash` is given a new name that one record would have twice. */
export function withReplacements(
  item: Value,
  replacements: readonly ChildReplacement[],
  onClash: (name: string) => never,
): Value {
  if (replacements.length === 0) return item;
  const rows: number[] = [];
  const children: Value[] = [];
  const newNames: string[] = [];
  const byChild = new Map<number, ChildReplacement[]>();
  for (const one of replacements) cached(byChild, one.address[0], () => []).push(one);
  childrenOf(item).forEach((child, row) => {
    const here = byChild.get(row) ?? [];
    const deeper = here.flatMap(({ address, replace }) =>
      address.length > 1 ? [{ address: address.slice(1), replace }] : [],
    );
    const changed = withReplacements(child, deeper, onClash);
    const values = here.find(({ address }) => address.length === 1)?.replace(changed) ?? [changed];
    values.forEach((value, at) => {
      rows.push(at === 0 ? row : -1);
      children.push(value);
      if (value.name !== undefined && value.name !== child.name) newNames.push(value.name);
    });
  });
  const clash = newNames.find((name) => children.filter((child) => child.name === name).length > 1);
  return clash === undefined ? edited(item, rows, children) : onClash(clash);
}
