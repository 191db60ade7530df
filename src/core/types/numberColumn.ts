import { isAbsent, kindAt, textAt, type Column } from '../model/column';
import { Kind } from '../model/value';
import { POINT } from '../text/characters';
import { fitsDouble, toDouble, type Decimal } from './decimal';
import { toExact } from './exact';
import { currencyOf, parseInfinity, parseNumber, parsePlainNumber, type DecimalMark } from './numbers';
import { rememberedForColumns } from './remembered';
import { readCells, type Assumptions, type ReadingAttempt, type ColumnOptions, type TypedColumn } from './typedColumn';

interface MarkEvidence {
  /** The mark that most of the numbers need, if any needs one. */
  readonly shown?: DecimalMark;
  /** A number, such as `1.234`, that has another value with each mark. */
  readonly ambiguous?: string;
  /** Such a number that has a comma. */
  readonly ambiguousComma?: string;
}

function gatherEvidence(column: Column): MarkEvidence {
  const { text: source, starts, ends } = column;
  let onlyPoint = 0;
  let onlyComma = 0;
  let ambiguous: string | undefined;
  let ambiguousComma: string | undefined;
  for (let position = 0; position < column.length; position++) {
    if (kindAt(column, position) <= Kind.Number) continue;
    const start = starts[position];
    const end = ends[position];
    const plain = Math.abs(parsePlainNumber(source, start, end));
    if (!Number.isNaN(plain)) {
      let point = end - 1;
      while (point >= start && source.charCodeAt(point) !== POINT) point--;
      if (point < start) continue;
      if (point === end - 4 && plain >= 1 && plain < 1000) ambiguous ??= textAt(column, position);
      else onlyPoint++;
      // More than half of the cells need a decimal point, so the rest cannot change the outcome.
      if (onlyPoint > column.length / 2) break;
      continue;
    }
    const text = textAt(column, position);
    if (!/[.,]/.test(text)) continue;
    const [withPoint, withComma] = [parseNumber(text, 'point'), parseNumber(text, 'comma')];
    if (withPoint && !withComma) onlyPoint++;
    if (withComma && !withPoint) onlyComma++;
    if (withPoint && withComma) ambiguous ??= text;
    if (withPoint && withComma && text.includes(',')) ambiguousComma ??= text;
  }
  const shown = onlyComma > onlyPoint ? 'comma' : 'point';
  return { shown: onlyComma + onlyPoint > 0 ? shown : undefined, ambiguous, ambiguousComma };
}

const remembered = rememberedForColumns<MarkEvidence>();

function evidenceOfWhole(column: Column): MarkEvidence {
  return remembered(column, '', () => gatherEvidence(column));
}

/** Decides the decimal mark of a column's numbers. It also works if the column has words among them. */
export function settleDecimalMark(
  column: Column,
  { decimal, wholeColumn }: ColumnOptions,
): Assumptions & { readonly decimal: DecimalMark } {
  if (decimal) return { decimal };
  if (!column.decimalHint && !wholeColumn && !column.text.includes(',')) return { decimal: 'point' };
  const own = gatherEvidence(column);
  if (own.shown) return { decimal: own.shown };
  const shown = own.ambiguous !== undefined && wholeColumn ? evidenceOfWhole(wholeColumn()).shown : undefined;
  if (shown === 'comma') return { decimal: shown, ambiguousNumber: own.ambiguousComma, isDecimalInferred: true };
  if (shown) return { decimal: shown };
  const hint = column.decimalHint;
  if (!hint) return { decimal: 'point', ambiguousNumber: own.ambiguousComma };
  return { decimal: hint.mark, ambiguousNumber: hint.isGuess ? own.ambiguous : undefined };
}

/**
 * The exact number in a cell. A number from a typed format such as JSON always has a decimal point, whatever `mark` is.
 */
export function decimalAt(column: Column, position: number, mark: DecimalMark | undefined): Decimal | undefined {
  const text = textAt(column, position);
  return parseNumber(text, kindAt(column, position) === Kind.Number ? 'point' : mark) ?? parseInfinity(text);
}

/** Each cell's value if it is a plain number, and else NaN. `areAllPlain` does not count the cells that are absent. */
function plainValues(column: Column): { values: Float64Array; areAllPlain: boolean } {
  const { text, starts, ends } = column;
  const values = new Float64Array(column.length);
  let areAllPlain = true;
  for (let position = 0; position < values.length; position++) {
    values[position] = parsePlainNumber(text, starts[position], ends[position]);
    if (Number.isNaN(values[position]) && !isAbsent(column, position)) areAllPlain = false;
  }
  return { values, areAllPlain };
}

export function readNumbers(column: Column, attempt: ReadingAttempt): TypedColumn | undefined {
  const { values, areAllPlain } = plainValues(column);
  const isSettled = areAllPlain && !column.decimalHint && !attempt.decimal && !attempt.wholeColumn;
  const assumed = isSettled ? ({ decimal: 'point' } as const) : settleDecimalMark(column, attempt);
  const hasPoint = assumed.decimal === 'point';
  let isRounded = false;
  let percentage: string | undefined;
  const currencies = new Set<string>();
  const read = (position: number): number => {
    const plain = hasPoint ? values[position] : NaN;
    if (!Number.isNaN(plain)) return plain;
    const number = decimalAt(column, position, assumed.decimal);
    if (!number) return NaN;
    isRounded ||= !fitsDouble(number);
    const text = textAt(column, position);
    const currency = currencyOf(text);
    if (currency !== undefined) currencies.add(currency);
    if (text.includes('%')) percentage ??= text;
    return toDouble(number);
  };
  const cells = readCells(column, read, () => !attempt.isGuess, values);
  const exact: TypedColumn['exact'] = (position) => {
    const number = Number.isNaN(cells?.values[position]) ? undefined : decimalAt(column, position, assumed.decimal);
    return number && toExact(number);
  };
  const units = { percentage, hasSeveralCurrencies: currencies.size > 1 };
  return cells && { ...cells, type: 'number', isRounded, assumed: { ...assumed, ...units }, exact };
}
