import { childrenOf, isContainer, Kind, type Value } from './value';

/** Member names, and element indexes counted from 0. */
export type Path = readonly (string | number)[];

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

function follow(value: Value, path: Path): Value | undefined {
  let found: Value | undefined = value;
  for (const step of path) {
    if (typeof step === 'string') found = memberOf(found, step);
    else found = isContainer(found) ? childrenOf(found).at(step) : undefined;
    if (!found) return undefined;
  }
  return found;
}

export function fieldOf(value: Value, field: Field): Value | undefined {
  if (typeof field !== 'number') return memberOf(value, field.name) ?? (field.path && follow(value, field.path));
  const parts = childrenOf(value);
  // A plain value is a row of one column.
  return parts.length === 0 && !isContainer(value) && field === 1 ? value : parts.at(field - 1);
}
