// Columns of sizes and of durations, whose cells are amounts with units.
import { textAt, type Column } from '../model/column';
import { parseDuration } from './durations';
import type { Exact } from './exact';
import type { DecimalMark } from './numbers';
import { isSizeUnit, parseSize, settleSizeRules, splitSize } from './sizes';
import { readCells, type ReadingAttempt, type TypedColumn } from './typedColumn';

/** The cells' texts. Where the user names the type, the amount may also start a line, as in the output of `du`. */
function amountsIn(column: Column, { isGuess }: ReadingAttempt, isAmount: (text: string) => boolean): string[] {
  return Array.from({ length: column.length }, (_, position) => {
    const text = textAt(column, position);
    if (isGuess || isAmount(text)) return text;
    const starts = [/^\s*\S+ \S+/, /^\s*\S*\p{L}(?=\s)/u, /^\s*\S+(?=\t|\s\s)/].map((start) => start.exec(text)?.[0]);
    return starts.find((start) => start !== undefined && isAmount(start)) ?? text;
  });
}

function settleMark(
  { decimalHint: hint }: Column,
  texts: readonly string[],
  { decimal }: ReadingAttempt,
): { decimal: DecimalMark; ambiguousNumber?: string } {
  if (decimal) return { decimal };
  if (texts.some((text) => /\d\.(?:\d\d?|\d{4,})(?!\d)/.test(text))) return { decimal: 'point' };
  if (texts.some((text) => /\d,\d\d?(?!\d)/.test(text))) return { decimal: 'comma' };
  const ambiguousNumber = hint?.isGuess
    ? texts.find((text) => /^\s*[1-9]\d{0,2}[.,]\d{3}(?![\d.,])/.test(text))
    : undefined;
  return { decimal: hint?.mark ?? 'point', ambiguousNumber };
}

function readAmounts(
  column: Column,
  texts: readonly string[],
  { isGuess }: ReadingAttempt,
  parse: (text: string) => Exact | undefined,
): Omit<TypedColumn, 'type' | 'assumed'> | undefined {
  // Exact arithmetic is slow, and a long column of sizes has few different ones.
  const known = new Map<string, number>();
  const read = (position: number): number => {
    const value = known.get(texts[position]) ?? parse(texts[position])?.toNumber() ?? NaN;
    if (known.size < 100_000) known.set(texts[position], value);
    return value;
  };
  const cells = readCells(column, read, () => !isGuess);
  return cells && { ...cells, exact: (position) => parse(texts[position]) };
}

export function readSizes(column: Column, attempt: ReadingAttempt): TypedColumn | undefined {
  const texts = amountsIn(column, attempt, (text) => splitSize(text) !== undefined);
  const parts = [...new Set(texts)].flatMap((text) => splitSize(text) ?? []);
  const units = new Set(parts.map(({ unit }) => unit));
  // Alone, `512m` or `2g` could be minutes or grams. Together they are sizes, as Java and Docker write them.
  const showsSizes = [...units].some(isSizeUnit) || (units.has('m') && units.has('g'));
  if (attempt.isGuess && !showsSizes) return undefined;
  const mark = settleMark(column, texts, attempt);
  const sizeRules = settleSizeRules(parts, mark.decimal);
  const sizes = readAmounts(column, texts, attempt, (text) => parseSize(text, sizeRules));
  return sizes && { ...sizes, type: 'size', assumed: { ...mark, sizeRules } };
}

export function readDurations(column: Column, attempt: ReadingAttempt): TypedColumn | undefined {
  const isLenient = !attempt.isGuess;
  const texts = amountsIn(column, attempt, (text) => isDuration(text, attempt));
  const { decimal, ambiguousNumber } = settleMark(column, texts, attempt);
  const durations = readAmounts(column, texts, attempt, (text) => parseDuration(text, { decimal, isLenient }));
  if (!durations) return undefined;
  const withUnits = texts.filter((_, position) => Math.abs(durations.values[position]) > 0);
  const isAmbiguous = attempt.isGuess && withUnits.every((text) => /^[^a-z]+m\s*$/.test(text));
  return {
    ...durations,
    type: 'duration',
    assumed: { decimal, ambiguousNumber, ambiguousUnit: isAmbiguous ? withUnits.at(0) : undefined },
  };
}

/** Whether a text is a duration with either decimal mark. */
export function isDuration(text: string, { isGuess }: ReadingAttempt): boolean {
  return (['point', 'comma'] as const).some((decimal) => parseDuration(text, { decimal, isLenient: !isGuess }));
}
