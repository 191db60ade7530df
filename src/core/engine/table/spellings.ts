// The different values of a column, told apart by their spelling: `1.0` and `1` are two, as the user sees them.
import { numberEqualSpans } from '../../algorithms/hash';
import { sequence } from '../../algorithms/indexes';
import { smallest, sortWith } from '../../algorithms/select';
import { kindAt, textAt, type Column } from '../../model/column';
import { Kind } from '../../model/value';
import type { TypedColumn } from '../../types/typedColumn';
import type { Frequency } from './types';

/** What a cell is to someone who picks values. An array or an object is `nested`, and cannot be picked. */
export const Role = { missing: 0, value: 1, nested: 2 } as const;

/** The `Role` of each cell. */
export function rolesOf(column: Column, typed: TypedColumn): Uint8Array {
  const roles = new Uint8Array(column.length).fill(Role.value);
  for (let at = 0; at < roles.length; at++) {
    const kind = kindAt(column, at);
    if (kind >= Kind.Array) roles[at] = Role.nested;
    // Expressions take the number NaN as missing even among words.
    else if (kind === Kind.Number && typed.type === 'text' && textAt(column, at) === 'NaN') roles[at] = Role.missing;
  }
  for (const position of typed.missing) roles[position] = Role.missing;
  return roles;
}

export function countMissing(roles: Uint8Array): number {
  let count = 0;
  for (const role of roles) if (role === Role.missing) count++;
  return count;
}

/** For each set of cells that have the same text and the same tag: where it first occurs, and how often. */
export function distinctCells(column: Column, tags: Uint8Array): { firsts: Uint32Array; counts: Uint32Array } {
  const numbers = numberEqualSpans([{ ...column, kinds: tags }]);
  const [ids] = numbers.ids;
  const firsts = new Uint32Array(numbers.count);
  const counts = new Uint32Array(numbers.count);
  for (let at = 0; at < ids.length; at++) if (counts[ids[at]]++ === 0) firsts[ids[at]] = at;
  return { firsts, counts };
}

/** The `most` commonest values, and how many others there are, each nested one included. Ties keep their order. */
export function commonestValues(
  column: Column,
  roles: Uint8Array,
  most: number,
): { values: Frequency[]; unlisted: number } {
  const { firsts, counts } = distinctCells(column, roles);
  const ids = sequence(firsts.length).filter((id) => roles[firsts[id]] === Role.value);
  const compare = (a: number, b: number): number => counts[b] - counts[a] || a - b;
  const values = Array.from(sortWith(smallest(ids, most, compare), compare), (id) => ({
    label: textAt(column, firsts[id]),
    count: counts[id],
  }));
  const nested = firsts.reduce((sum, at, id) => sum + (roles[at] === Role.nested ? counts[id] : 0), 0);
  return { values, unlisted: ids.length - values.length + nested };
}
