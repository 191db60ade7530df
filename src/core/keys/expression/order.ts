// Compares two values for `<`, `>`, `min` and `max`. The type of a value's column decides how. If neither column has a
// type, the values are compared as a type that both texts can be read as.
import { comparePlainly } from '../../algorithms/select';
import { isContainer, Kind } from '../../model/value';
import { ISO_DAY, parseTime } from '../../types/dates';
import { compareDecimals } from '../../types/decimal';
import { parseDuration } from '../../types/durations';
import type { Exact } from '../../types/exact';
import { parsePlainNumber } from '../../types/numbers';
import { isSizeUnit, parseSize, splitSize } from '../../types/sizes';
import type { ColumnType, ValueType } from '../../types/typedColumn';
import { compareVersions, isVersion } from '../../types/versions';
import { compareReadings, dateOrderOf, inKnownOrder, readingsOf, type DateReadings } from './dates';
import { booleanOf, decimalOf, dependsOnMark, isMissing, NOT_A_NUMBER, type Answer, type Operand } from './operands';
import type { ItemContext, Mismatch } from './survey';

/** Negative, zero or positive; NaN where a value is missing; or why the two have no order. */
export type ComparisonResult = number | Mismatch;

const EXPECTED: Readonly<Record<ColumnType, string>> = {
  number: 'a number',
  date: 'a date',
  time: 'a time of day',
  size: 'a size',
  duration: 'a duration such as "90s"',
  boolean: 'a boolean',
  text: 'a plain value',
};

function remembered<T>({ readings }: Operand, name: string, read: () => T): T {
  if (!readings) return read();
  if (!readings.has(name)) readings.set(name, read());
  return readings.get(name) as T;
}

/**
 * The type that a value has no matter what it is compared with. It is undefined for a quoted constant and for a cell in
 * a column of text, since those are read to fit the other side.
 */
export function fixedTypeOf(value: Operand): ValueType | undefined {
  if (value.isMoment) return 'date';
  const type = value.column?.typed().type ?? 'text';
  if (type !== 'text') return type;
  return value.kind === Kind.Number && !value.column ? 'number' : undefined;
}

function dateOf(value: Operand, other: Operand, context: ItemContext): DateReadings | undefined {
  const { text, kind, column } = value;
  if (kind === Kind.Number && (value.isMoment || other.isMoment)) return [Number(text), Number(text)];
  if (kind === Kind.Number || !/\d/.test(text)) return undefined;
  // When they are compared with a date, constants such as "2024", "20240301" and "1.3.24" must be dates too.
  const isLenient = !column && /^(?:\d{4}|\d{8}|\d\d?\.\d\d?\.\d\d)$/.test(text) && fixedTypeOf(other) === 'date';
  const { locale } = context.survey.options;
  if (column?.typed().type === 'date') column.noteAssumptions();
  const readings = remembered(value, `date ${isLenient} ${locale ?? ''}`, () =>
    readingsOf(text, { locale, isLenient }),
  );
  return inKnownOrder(readings, () => dateOrderOf(value, context) ?? dateOrderOf(other, context));
}

/** A size in bytes. A constant has the units of the column that it is compared with. */
export function sizeOf(value: Operand, other: Operand = value): Exact | undefined {
  const own = value.column?.typed().assumed.sizeRules;
  if (own) value.column.noteAssumptions();
  const rules = own ?? { kilo: 1000, ...other.column?.typed().assumed.sizeRules, decimal: 'point' };
  const read = (): Exact | undefined => parseSize(value.text, rules);
  if (own) return value.column.remembered('size', value.text, read);
  return remembered(value, `size ${rules.kilo} ${rules.hasBillions === true}`, read);
}

/** A duration in seconds. A number without a unit is not a duration, since it could count seconds or minutes. */
export function durationOf(value: Operand): Exact | undefined {
  if (value.column?.typed().type === 'duration') value.column.noteAssumptions();
  const decimal = value.column?.typed().assumed.decimal ?? 'point';
  const read = (): Exact | undefined => parseDuration(value.text, { decimal, isLenient: false });
  return value.column ? value.column.remembered('duration', value.text, read) : remembered(value, 'duration', read);
}

function secondsOfDay(value: Operand): number | undefined {
  const time = remembered(value, 'time', () => parseTime(value.text));
  return time && time.seconds + time.fraction;
}

/** The type that a text has when it is read on its own, without looking at its column. */
export function apparentTypeOf(value: Operand, context: ItemContext): ValueType | undefined {
  return remembered(value, 'type', () => {
    const { text } = value;
    if (!/[\d０-９]/.test(text)) return undefined;
    if (decimalOf(value, context)) return 'number';
    if (readingsOf(text, { locale: context.survey.options.locale, isLenient: false })) return 'date';
    if (parseTime(text)) return 'time';
    if (durationOf(value)) return 'duration';
    return isSizeUnit(splitSize(text)?.unit ?? '') ? 'size' : undefined;
  });
}

function compareAs(type: ValueType, a: Operand, b: Operand, context: ItemContext, answer: Answer): number | undefined {
  const by = <T>(
    read: (value: Operand, other: Operand) => T | undefined,
    compare: (x: T, y: T) => number,
  ): number | undefined => {
    const first = read(a, b);
    const second = first === undefined ? undefined : read(b, a);
    return first === undefined || second === undefined ? undefined : compare(first, second);
  };
  switch (type) {
    case 'number':
      return by(
        (value) => decimalOf(value, context),
        (x, y) => {
          context.survey.guesses.checkNumbers([a, b], [x, y], answer);
          return compareDecimals(x, y);
        },
      );
    case 'date':
      return by(
        (value, other) => dateOf(value, other, context),
        (left, right) => {
          context.survey.guesses.checkDates([a, b], [left[0], right[0]], answer);
          return compareReadings([a, b], [left, right], answer);
        },
      );
    case 'time':
      return by(secondsOfDay, comparePlainly);
    case 'duration':
      return by(durationOf, (x, y) => x.comparedTo(y));
    case 'size':
      return by(sizeOf, (x, y) => x.comparedTo(y));
    case 'boolean':
      return by(booleanOf, (x, y) => Number(x) - Number(y));
  }
}

/**
 * Whether a value may be read as `type` although its own type differs. For example, the number `500` is a size when it
 * is compared with `2K`, and the time `3:05` is a duration when it is compared with `4m`.
 */
function canBe(value: Operand, type: ValueType): boolean {
  const own = fixedTypeOf(value) ?? type;
  if (type === 'size' && own === 'duration') return value.column?.typed().assumed.ambiguousUnit !== undefined;
  return (
    own === type ||
    (type === 'size' && own === 'number') ||
    (type === 'duration' && (own === 'time' || own === 'number'))
  );
}

function typesToTry(a: Operand, b: Operand, context: ItemContext): ValueType[] {
  const own = [fixedTypeOf(a), fixedTypeOf(b)].filter((type) => type !== undefined);
  // Try sizes only if a unit clearly is one of size. Otherwise the `5m` in `5m > 3` would be five million.
  const areSizes = (): boolean => [a, b].some(({ text }) => /\d\s?(?:[gt]$|[kKMGT]|[kmgt]i?b$)/.test(text));
  const apparent = [b, a].flatMap((value) => (fixedTypeOf(value) ? [] : (apparentTypeOf(value, context) ?? [])));
  return [...own, ...apparent, ...(areSizes() ? (['size'] as const) : [])];
}

function plainNumberOf({ kind, text }: Operand): number {
  return kind === Kind.Number || !dependsOnMark(text) ? parsePlainNumber(text, 0, text.length) : NaN;
}

function isQuoted({ kind, column }: Operand): boolean {
  return kind === Kind.String && !column;
}

/** Whether a cell in a column of text is being compared with a quoted word. Then even the title `1984` is a word. */
function isWordBeside(cell: Operand, word: Operand, context: ItemContext): boolean {
  if (!cell.column || !isQuoted(word) || isMissing(cell)) return false;
  const isWord = remembered(word, 'word', () => !apparentTypeOf(word, context) && !isVersion(word.text));
  return isWord && !fixedTypeOf(cell);
}

/** Versions have no type of their own, but compared as text or as numbers, 1.10 would come before 1.9. */
function compareIfVersions(a: Operand, b: Operand): number | undefined {
  // Only a cell or a text can be a version, because a computed number has lost the last zero of `3.10`.
  const hasOwnDigits = ({ kind, column }: Operand): boolean => kind !== Kind.Number || column !== undefined;
  const difference = hasOwnDigits(a) && hasOwnDigits(b) ? compareVersions(a.text, b.text) : undefined;
  if (difference === undefined) return undefined;
  const areVersions = [a, b].some(({ text, column }) => isVersion(text) || column?.hasVersions());
  return areVersions && fixedTypeOf(a) !== 'date' && fixedTypeOf(b) !== 'date' ? difference : undefined;
}

export function order(a: Operand, b: Operand, context: ItemContext, answer: Answer = Math.sign): ComparisonResult {
  // Dates such as `2024-03-01` are in the right order as text, so they need not be parsed.
  if (ISO_DAY.test(a.text) && ISO_DAY.test(b.text)) return comparePlainly(a.text, b.text);
  if (isWordBeside(a, b, context) || isWordBeside(b, a, context)) return comparePlainly(a.text, b.text);
  const version = compareIfVersions(a, b);
  if (version !== undefined) return version;
  // Plain numbers mean the same in any column, so most conditions never have to look at one.
  const plain = plainNumberOf(a) - plainNumberOf(b);
  const isMomentAndText = (a.isMoment === true || b.isMoment === true) && a.kind !== b.kind;
  if (a.isMoment && b.isMoment) context.survey.guesses.checkDates([a, b], [Number(a.text), Number(b.text)], answer);
  if (!Number.isNaN(plain) && !isMomentAndText) return plain;

  const nonDate = a.nonDate ?? b.nonDate;
  if (nonDate !== undefined) return { stray: nonDate, expected: EXPECTED.date };
  if ([a, b].map(isMissing).includes(true) || [a, b].some(isBlankCell)) return NaN;
  if (isContainer(a) || isContainer(b)) return { stray: '', expected: EXPECTED.text };
  if (a === NOT_A_NUMBER || b === NOT_A_NUMBER) return { stray: '', expected: EXPECTED.number };

  // The type of a column usually fits both values, so try it before listing the other candidates.
  const likely = fixedTypeOf(a) ?? fixedTypeOf(b);
  const usual = likely && canBe(b, likely) ? compareAs(likely, a, b, context, answer) : undefined;
  if (usual !== undefined) return usual;
  const types = typesToTry(a, b, context);
  for (const type of types) {
    const difference = canBe(a, type) && canBe(b, type) ? compareAs(type, a, b, context, answer) : undefined;
    if (difference !== undefined) return difference;
  }
  return withoutCommonType(a, b, context);
}

function isBlankCell({ text, column }: Operand): boolean {
  return column !== undefined && text.trim() === '' && column.typed().type !== 'text';
}

function withoutCommonType(a: Operand, b: Operand, context: ItemContext): ComparisonResult {
  const typeOf = (value: Operand): ValueType | undefined => fixedTypeOf(value) ?? apparentTypeOf(value, context);
  const isWord = (value: Operand): boolean => (typeOf(value) ?? 'boolean') === 'boolean';
  if (isWord(a) && isWord(b)) return comparePlainly(a.text, b.text);
  // Prefer the type of a constant for the message, because it shows what the user meant to compare.
  const [known, stray] = typeOf(b) && (!b.column || !typeOf(a)) ? [b, a] : [a, b];
  if (typeOf(stray) === 'duration' && typeOf(known) === 'number' && fixedTypeOf(stray))
    return { stray: known.text, expected: EXPECTED.duration };
  return { stray: stray.text, expected: EXPECTED[typeOf(known) ?? 'text'] };
}
