import type { TypedColumn } from '../../types/typedColumn';

/** The positions of the least and of the greatest value. */
export interface ValueExtent {
  readonly least: number;
  readonly greatest: number;
}

/** Dates have no order while it is unclear whether they start with the day or the month. */
export function hasOrder({ type, assumed }: TypedColumn): boolean {
  return type !== 'text' && type !== 'boolean' && assumed.ambiguousDate === undefined && !assumed.conflictingDates;
}

/** Where a column's values begin and end. A column without an order, or without values, has no extent. */
export function extentOf(typed: TypedColumn): ValueExtent | undefined {
  const { values, fractions, isRounded } = typed;
  const first = hasOrder(typed) ? values.findIndex((value) => !Number.isNaN(value)) : -1;
  if (first < 0) return undefined;
  const breakTie = (a: number, b: number): number => {
    if (fractions) return fractions[a] - fractions[b];
    return isRounded ? (typed.exact(a)?.comparedTo(typed.exact(b) ?? NaN) ?? 0) : 0;
  };
  let [least, greatest] = [first, first];
  for (let at = first + 1; at < values.length; at++) {
    const value = values[at];
    if (value < values[least] || (value === values[least] && breakTie(at, least) < 0)) least = at;
    if (value > values[greatest] || (value === values[greatest] && breakTie(at, greatest) > 0)) greatest = at;
  }
  return { least, greatest };
}
