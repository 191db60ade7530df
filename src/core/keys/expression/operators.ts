import { booleanValue, stringValue } from '../../model/construct';
import { memberOf } from '../../model/field';
import { effectiveChildrenOf } from '../../model/members';
import { isContainer, Kind, NULL, type Value } from '../../model/value';
import { areEqual } from '../../types/equality';
import { divide, exactValue, power, toExact, type Exact } from '../../types/exact';
import { booleanOf, decimalOf, isMissing, isTruthy, NOT_A_NUMBER, textOf, UNKNOWN, type Operand } from './operands';
import { durationOf, fixedTypeOf, order, sizeOf, apparentTypeOf } from './order';
import type { ItemContext } from './survey';

function isZero(difference: number): boolean {
  return difference === 0;
}

/**
 * Whether two different texts have the same value, as `1.0` and `1` do. A number that is quoted or has a leading zero
 * is taken for a code, such as a zip code, and equals only the same text.
 */
function equalsByValue(a: Operand, b: Operand, context: ItemContext): boolean {
  const type = apparentTypeOf(b.readings ? b : a, context);
  if (!type) return false;
  if (type === 'number') {
    const isAmount = (value: Operand): boolean => !/^\s*0\d/.test(value.text) && fixedTypeOf(value) !== undefined;
    if (!a.column || !b.column || !isAmount(a) || !isAmount(b)) return false;
  } else if (type !== 'date' && !fixedTypeOf(a) && !fixedTypeOf(b)) return false;
  return order(a, b, context, isZero) === 0;
}

function equals(a: Operand, b: Operand, context: ItemContext): boolean {
  if (a.kind <= Kind.Null || b.kind <= Kind.Null) return isMissing(a) && isMissing(b);
  if (isContainer(a) || isContainer(b)) return areEqual(a, b, {});
  if (a.text === b.text) return a !== NOT_A_NUMBER && b !== NOT_A_NUMBER;
  if (a.kind === Kind.Number || b.kind === Kind.Number) return order(a, b, context, isZero) === 0;
  if (a.kind !== Kind.Boolean && b.kind !== Kind.Boolean) return equalsByValue(a, b, context);
  return a.text.toLowerCase() === b.text.toLowerCase() || booleanOf(a) === booleanOf(b);
}

function equalsStrictly(a: Operand, b: Operand, context: ItemContext): boolean {
  return (a.kind === b.kind || a.kind === Kind.Text || b.kind === Kind.Text) && equals(a, b, context);
}

/** Whether an array has an element equal to `part`, or a text contains `part`. */
export function contains(whole: Operand, part: Operand, context: ItemContext): boolean {
  if (isContainer(whole)) return effectiveChildrenOf(whole).some((child) => equals(part, child, context));
  return textOf(whole).includes(textOf(part));
}

/** The value as a number. In a column of sizes it counts bytes, and in a column of durations it counts seconds. */
export function amountOf(value: Operand, context: ItemContext): Exact | undefined {
  const number = decimalOf(value, context);
  if (number) {
    context.survey.guesses.checkAmount(value);
    return toExact(number);
  }
  const typed = /\d/.test(value.text) ? value.column?.typed() : undefined;
  if (typed?.type === 'size') return sizeOf(value);
  return typed?.type === 'duration' && typed.assumed.ambiguousUnit === undefined ? durationOf(value) : undefined;
}

/** Applies `operate` to the operands as numbers. The result is null if an operand is missing. */
export function compute(
  operands: readonly Operand[],
  context: ItemContext,
  operate: (numbers: Exact[]) => Exact,
): Value {
  const numbers = operands.map((operand) => amountOf(operand, context));
  if (!numbers.every((number) => number !== undefined)) return operands.some(isMissing) ? NULL : NOT_A_NUMBER;
  const result = operate(numbers);
  return result.isFinite() ? exactValue(result) : NOT_A_NUMBER;
}

/** As `compute`, for a sum or a difference, whose operands should all have one currency. */
export function computeSum(
  operands: readonly Operand[],
  context: ItemContext,
  operate: (numbers: Exact[]) => Exact,
): Value {
  return compute(operands, context, (numbers) => {
    context.survey.guesses.checkCurrencies(operands);
    return operate(numbers);
  });
}

/** Adds or subtracts two numbers. A date that is moved by some milliseconds is still a date. */
function shift(method: 'plus' | 'minus', a: Operand, b: Operand, context: ItemContext): Operand {
  const result = computeSum([a, b], context, ([x, y]) => x[method](y));
  const isMoment = result.kind === Kind.Number && result !== NOT_A_NUMBER && a.isMoment !== b.isMoment;
  return isMoment ? { ...result, isMoment, offsetMinutes: a.offsetMinutes ?? b.offsetMinutes } : result;
}

function add(a: Operand, b: Operand, context: ItemContext): Value {
  // A string in the expression is always concatenated. A text from the document is added if it reads as a number.
  const isWords = (value: Operand): boolean =>
    value.kind > Kind.Number &&
    !isMissing(value) &&
    ((value.kind === Kind.String && !value.span) || !amountOf(value, context));
  const joins = isWords(a) || isWords(b) || (a.kind === Kind.String && b.kind === Kind.String);
  if (!joins) return shift('plus', a, b, context);
  if ([a, b].some((value) => isContainer(value) || value === NOT_A_NUMBER)) return NOT_A_NUMBER;
  return stringValue(textOf(a) + textOf(b));
}

type Arithmetic = (a: Operand, b: Operand, context: ItemContext) => Value;

export const ARITHMETIC = new Map<string, Arithmetic>([
  ['+', add],
  ['-', (a, b, context) => shift('minus', a, b, context)],
  ['*', (a, b, context) => compute([a, b], context, ([x, y]) => x.times(y))],
  ['/', (a, b, context) => compute([a, b], context, ([x, y]) => divide(x, y))],
  ['**', (a, b, context) => compute([a, b], context, ([x, y]) => power(x, y))],
  // decimal.js would compute every digit of a huge quotient, so such a remainder is made "not a number" instead.
  ['%', (a, b, context) => compute([a, b], context, ([x, y]) => (x.e - y.e > 1000 ? x.div(0) : x.mod(y)))],
]);

/** `site` identifies this operator within the expression, so that failures are counted for each operator. */
type ComparisonOperator = (a: Operand, b: Operand, context: ItemContext, site: object) => Value;

function test(isTrue: (a: Operand, b: Operand, context: ItemContext) => boolean): ComparisonOperator {
  return (a, b, context) => booleanValue(isTrue(a, b, context));
}

function ordering(isTrue: (difference: number) => boolean): ComparisonOperator {
  return (a, b, context, site) => {
    const found = order(a, b, context, isTrue);
    if (typeof found !== 'number') {
      context.survey.recordComparison(site, context.index, found);
      return UNKNOWN;
    }
    if (!Number.isNaN(found)) context.survey.recordComparison(site, context.index);
    return booleanValue(isTrue(found));
  };
}

export const COMPARISONS = new Map<string, ComparisonOperator>([
  ['==', test(equals)],
  ['!=', test((a, b, context) => !equals(a, b, context))],
  ['===', test(equalsStrictly)],
  ['!==', test((a, b, context) => !equalsStrictly(a, b, context))],
  [
    'in',
    test((a, b, context) =>
      b.kind === Kind.Object && !b.isRow ? memberOf(b, a.text) !== undefined : contains(b, a, context),
    ),
  ],
  ['<', ordering((difference) => difference < 0)],
  ['<=', ordering((difference) => difference <= 0)],
  ['>', ordering((difference) => difference > 0)],
  ['>=', ordering((difference) => difference >= 0)],
]);

/** The right operand is evaluated only if it is needed. */
type Connective = (left: Operand, right: (context: ItemContext) => Operand, context: ItemContext) => Operand;

/** As in SQL, `unknown && false` is false, and `unknown && true` is unknown. */
export const and: Connective = (left, right, context) => {
  if (left !== UNKNOWN) return isTruthy(left) ? right(context) : left;
  const other = right(context);
  return isTruthy(other) ? UNKNOWN : other;
};

const or: Connective = (left, right, context) => {
  if (isTruthy(left)) return left;
  const other = right(context);
  return left === UNKNOWN && !isTruthy(other) ? UNKNOWN : other;
};

export const CONNECTIVES = new Map<string, Connective>([
  ['&&', and],
  ['and', and],
  ['||', or],
  ['or', or],
  ['??', (left, right, context) => (isMissing(left) ? right(context) : left)],
]);
