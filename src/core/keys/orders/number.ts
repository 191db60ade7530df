import { sortByDoubles } from '../../algorithms/radix';
import { comparePlainly } from '../../algorithms/select';
import { kindAt, textAt, type Column } from '../../model/column';
import { Kind } from '../../model/value';
import { quoted } from '../../text/phrases';
import { compareDecimals, fitsDouble, toDouble, type Decimal } from '../../types/decimal';
import { parseNumber, parsePlainNumber, type DecimalMark } from '../../types/numbers';
import { isBlank, type Order, type OrderInput } from './order';

/** The numbers of a column, as doubles. */
export interface Numbers {
  readonly doubles: Float64Array;
  readonly misfits: readonly number[];
  /** Whether two different numbers may share a double. */
  readonly isRounded: boolean;
  exact(position: number): Decimal | undefined;
}

/** The decimal mark that the keys show, or nothing if a guess finds a key that is no number. */
function inferMark(input: OrderInput): DecimalMark | undefined {
  const { column, positions, isGuess } = input;
  let onlyPoint = 0;
  let onlyComma = 0;
  let ambiguous: string | undefined;
  if (!column.hasDecimalCommas && !column.text.includes(',')) return 'point';
  for (const position of positions) {
    if (kindAt(column, position) === Kind.Number) continue;
    const text = textAt(column, position);
    if (/^[\d\s-]*$/.test(text)) continue;
    // By far the most common spelling, and one that only the point explains.
    if (/^-?\d+\.\d\d?$/.test(text)) {
      onlyPoint++;
      continue;
    }
    const [withPoint, withComma] = [parseNumber(text, 'point'), parseNumber(text, 'comma')];
    if (!withPoint && !withComma && isGuess) return undefined;
    if (withPoint && !withComma) onlyPoint++;
    if (withComma && !withPoint) onlyComma++;
    if (withPoint && withComma && text.includes(',')) ambiguous ??= text;
  }
  if (onlyComma > onlyPoint || (onlyPoint === 0 && column.hasDecimalCommas)) return 'comma';
  if (ambiguous !== undefined && onlyPoint === 0) {
    input.note(`Read the comma in ${quoted(ambiguous)} as a thousands separator; the option decimal changes that`);
  }
  return 'point';
}

function exactAt(column: Column, position: number, mark: DecimalMark): Decimal | undefined {
  return parseNumber(textAt(column, position), kindAt(column, position) === Kind.Number ? 'point' : mark);
}

export function readNumbers(input: OrderInput): Numbers | undefined {
  const { column, positions, options, isGuess } = input;
  const mark = options.decimal ?? inferMark(input);
  if (!mark) return undefined;
  const doubles = new Float64Array(column.length).fill(NaN);
  const misfits: number[] = [];
  let isRounded = false;
  for (const position of positions) {
    if (mark === 'point')
      doubles[position] = parsePlainNumber(column.text, column.starts[position], column.ends[position]);
    if (!Number.isNaN(doubles[position])) continue;
    const number = exactAt(column, position, mark);
    if (number) {
      doubles[position] = toDouble(number);
      isRounded ||= !fitsDouble(number);
    } else if (isGuess && !isBlank(column, position)) return undefined;
    else misfits.push(position);
  }
  if (isGuess && misfits.length === positions.length) return undefined;
  return { doubles, misfits, isRounded, exact: (position) => exactAt(column, position, mark) };
}

export function numberOrder(input: OrderInput): Order | undefined {
  const numbers = readNumbers(input);
  if (!numbers) return undefined;
  const { doubles, misfits, isRounded } = numbers;
  if (!isRounded) {
    return {
      misfits,
      compare: (a, b) => comparePlainly(doubles[a], doubles[b]),
      sort: (positions, isDescending) => sortByDoubles(doubles, positions, isDescending),
    };
  }
  const exact: (Decimal | undefined)[] = new Array<Decimal | undefined>(doubles.length);
  const breakTie = (a: number, b: number): number => {
    const [first, second] = [(exact[a] ??= numbers.exact(a)), (exact[b] ??= numbers.exact(b))];
    return first && second ? compareDecimals(first, second) : 0;
  };
  return { misfits, compare: (a, b) => comparePlainly(doubles[a], doubles[b]) || breakTie(a, b) };
}
