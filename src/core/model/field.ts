import { arrayOf, embedded } from './construct';
import { effectiveChildrenOf } from './members';
import { childrenOf, isContainer, Kind, type Value } from './value';

/** Member names, and element indexes counted from 0. */
export type Path = readonly (string | number)[];

/** The step `[*]`. It is an index that no array has, so code that knows only indexes finds and writes nothing there. */
export const WILDCARD = -Infinity;

/** A part of an item: a column counted from 1, or a name that may also be read as a path. */
export type Field = number | { readonly name: string; readonly path?: Path };

/** Headers are matched without regard to case and outer spaces when no exact match exists. */
export function looseName(name: string): string {
  return name.trim().toLowerCase();
}

export function findName(headers: readonly string[], name: string): string | undefined {
  return headers.includes(name) ? name : headers.find((header) => looseName(header) === looseName(name));
}

export function memberOf(value: Value, name: string): Value | undefined {
  if (value.kind !== Kind.Object) return value.attributes?.find((attribute) => attribute.name === name);
  const members = childrenOf(value);
  // JSON parsers agree that the last of two equal names wins.
  if (!value.isRow) return members.findLast((member) => member.name === name);
  const exact = members.find((cell) => cell.name === name);
  if (exact) return exact;
  const similar = members.find((cell) => looseName(cell.name ?? '') === looseName(name));
  // Under the header `k,K`, a row that is too short to have a `K` must not give its `k` instead.
  const header = value.item?.collection.fields;
  return similar && header?.includes(name) && header.includes(similar.name ?? '') ? undefined : similar;
}

function childAt(value: Value, step: Path[number]): Value | undefined {
  if (typeof step === 'string') return memberOf(value, step);
  return isContainer(value) ? childrenOf(value).at(step) : undefined;
}

/** What a wildcard selects in a value: the elements of an array, or the values of an object's members. */
export function elementsOf(value: Value): Value[] {
  return isContainer(value) ? effectiveChildrenOf(value).map((child) => embedded(undefined, child)) : [];
}

/** Every value that a path leads to. There is at most one, unless the path has a wildcard. */
export function valuesAlong(start: Value, path: Path, partAt = childAt): Value[] {
  return path.reduce<Value[]>(
    (values, step) => values.flatMap((value) => (step === WILDCARD ? elementsOf(value) : (partAt(value, step) ?? []))),
    [start],
  );
}

function follow(value: Value, path: Path): Value | undefined {
  let found: Value | undefined = value;
  for (let at = 0; found && at < path.length; at++) {
    if (path[at] === WILDCARD) {
      if (!isContainer(found)) return undefined;
      return arrayOf(valuesAlong(found, path.slice(at)).map((one) => embedded(undefined, one)));
    }
    found = childAt(found, path[at]);
  }
  return found;
}

export function hasWildcard(field: Field | undefined): boolean {
  return typeof field === 'object' && field.path?.includes(WILDCARD) === true;
}

/** The steps from an item to a field. A member with the field's exact name wins over its path. */
export function pathIn(item: Value, field: Field): Path {
  if (typeof field === 'number') return [field - 1];
  return !field.path || memberOf(item, field.name) ? [field.name] : field.path;
}

/** A path with wildcards gives one flat array of all that it leads to, or nothing if the item lacks the first array. */
export function fieldOf(value: Value, field: Field): Value | undefined {
  if (typeof field !== 'number') return memberOf(value, field.name) ?? (field.path && follow(value, field.path));
  const parts = childrenOf(value);
  // A plain value is a row of one column.
  return parts.length === 0 && !isContainer(value) && field === 1 ? value : parts.at(field - 1);
}
