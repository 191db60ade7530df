import { lookUp } from '../../algorithms/indexes';
import { sortByDoubles } from '../../algorithms/radix';
import { comparePlainly } from '../../algorithms/select';
import { sortByWords } from '../../algorithms/wordSorter';
import { isAbsent, type Column } from '../../model/column';
import {
  checkDatesAgree,
  mayMixUnits,
  noteAssumptions,
  noteDecimalMark,
  noteMixedUnits,
} from '../../types/assumptions';
import { compareDecimals, type Decimal } from '../../types/decimal';
import { decimalAt } from '../../types/numberColumn';
import { otherMark } from '../../types/numbers';
import { unitsAboveLeast } from '../../types/scaled';
import type { TypedColumn } from '../../types/typedColumn';
import type { Order, OrderInput } from './order';

/** Most columns of prices, counts and dates fit one word for each value, and so need far fewer passes than doubles. */
function sortByValues(values: Float64Array, positions: Uint32Array, isDescending: boolean): Uint32Array {
  const units = unitsAboveLeast(values, positions);
  return units ? lookUp(sortByWords(units, isDescending), positions) : sortByDoubles(values, positions, isDescending);
}

function byValue(column: Column, { values, fractions, isRounded, assumed }: TypedColumn): Order {
  if (fractions) {
    return {
      compare: (a, b) => comparePlainly(values[a], values[b]) || fractions[a] - fractions[b],
      sort: (positions, isDescending) =>
        sortByValues(values, sortByValues(fractions, positions, isDescending), isDescending),
    };
  }
  if (!isRounded) {
    return {
      compare: (a, b) => comparePlainly(values[a], values[b]),
      sort: (positions, isDescending) => sortByValues(values, positions, isDescending),
    };
  }
  const known = new Array<Decimal | undefined>(values.length);
  const exact = (position: number): Decimal | undefined =>
    (known[position] ??= decimalAt(column, position, assumed.decimal));
  const breakTie = (a: number, b: number): number => {
    const [first, second] = [exact(a), exact(b)];
    return first && second ? compareDecimals(first, second) : 0;
  };
  return { compare: (a, b) => comparePlainly(values[a], values[b]) || breakTie(a, b) };
}

/** The order of a column that was read as some type other than text. */
export function typedOrder(input: OrderInput, typed: TypedColumn): Order {
  const { column } = input;
  checkDatesAgree(typed.assumed);
  const { ambiguousNumber, ...certain } = typed.assumed;
  noteAssumptions(column, { ...typed, assumed: certain }, input);

  const guess = {
    otherReading: { decimal: otherMark(certain.decimal) },
    report: () => noteDecimalMark(typed.assumed, input),
  };
  return {
    ...byValue(column, typed),
    type: typed.type,
    misfits: [...typed.misfits, ...typed.missing.filter((position) => !isAbsent(column, position))].sort(
      (a, b) => a - b,
    ),
    ambiguousDate: typed.assumed.ambiguousDate,
    guess: ambiguousNumber === undefined ? undefined : guess,
    noteMixedUnits: mayMixUnits(certain) ? (positions) => noteMixedUnits(column, typed, input, positions) : undefined,
  };
}
