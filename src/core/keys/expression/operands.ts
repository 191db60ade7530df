import { comparePlainly } from '../../algorithms/select';
import { numberValue, stringValue } from '../../model/construct';
import { memberOf } from '../../model/field';
import { childrenOf, isContainer, Kind, NULL, type Value } from '../../model/value';
import { compareDecimals, type Decimal } from '../../types/decimal';
import { areEqual } from '../equality';
import { divide, exactValue, toExact, type Exact } from '../../types/exact';
import { parseLoneNumber, parseNumber } from '../../types/numbers';
import { compareAsDates } from './dates';

/** What an expression is evaluated on. */
export interface Scope {
  readonly item: Value;
  readonly index: number;
  readonly hasDecimalCommas?: boolean;
}

/** The result of arithmetic on something that is no number. It equals nothing and cannot be written. */
export const NOT_A_NUMBER: Value = numberValue('NaN');

export function isNothing(value: Value): boolean {
  return value.kind <= Kind.Null || (value.kind === Kind.Text && value.text === '');
}

export function textOf(value: Value): string {
  return isNothing(value) ? '' : value.text;
}

export function decimalOf({ kind, text }: Value, { hasDecimalCommas }: Scope): Decimal | undefined {
  if (kind < Kind.Number || kind >= Kind.Array) return undefined;
  if (hasDecimalCommas && kind !== Kind.Number) return parseNumber(text, 'comma') ?? parseNumber(text);
  return parseLoneNumber(text);
}

export function isTruthy(value: Value): boolean {
  if (isContainer(value)) return true;
  if (value.kind === Kind.String) return value.text !== '';
  // A cell has no type, so one that says `false` or `0` must be taken at its word.
  return !isNothing(value) && value !== NOT_A_NUMBER && !/^(?:false|-?0+(?:\.0+)?(?:e[-+]?\d+)?)$/i.test(value.text);
}

/** Negative, zero or positive; NaN where the two have no order. */
export function order(a: Value, b: Value, scope: Scope): number {
  if (isNothing(a) || isNothing(b) || isContainer(a) || isContainer(b)) return NaN;
  const [first, second] = [decimalOf(a, scope), decimalOf(b, scope)];
  if (first && second) return compareDecimals(first, second);
  if (a.kind === Kind.Number || b.kind === Kind.Number) return NaN;
  return compareAsDates(a.text, b.text) ?? comparePlainly(a.text, b.text);
}

export function equals(a: Value, b: Value, scope: Scope, isStrict = false): boolean {
  if (isStrict && a.kind !== b.kind && a.kind !== Kind.Text && b.kind !== Kind.Text) return false;
  if (a.kind <= Kind.Null || b.kind <= Kind.Null) return isNothing(a) && isNothing(b);
  if (a.kind === Kind.Number || b.kind === Kind.Number) return order(a, b, scope) === 0;
  if (isContainer(a) || isContainer(b)) return areEqual(a, b, {});
  const isBoolean = a.kind === Kind.Boolean || b.kind === Kind.Boolean;
  return isBoolean ? a.text.toLowerCase() === b.text.toLowerCase() : a.text === b.text;
}

/** An equal element of an array, or a part of a text. */
export function contains(whole: Value, part: Value, scope: Scope): boolean {
  if (isContainer(whole)) return childrenOf(whole).some((child) => equals(child, part, scope));
  return textOf(whole).includes(textOf(part));
}

/** Computes with numbers. Nothing in gives nothing out. */
export function compute(operands: readonly Value[], scope: Scope, operate: (numbers: Exact[]) => Exact): Value {
  if (operands.some(isNothing)) return NULL;
  const decimals = operands.map((operand) => decimalOf(operand, scope));
  if (!decimals.every((decimal) => decimal !== undefined)) return NOT_A_NUMBER;
  const result = operate(decimals.map(toExact));
  return result.isFinite() ? exactValue(result) : NOT_A_NUMBER;
}

function add(a: Value, b: Value, scope: Scope): Value {
  // A string that was typed in the expression always joins; one from the document may spell a number.
  const isWords = (value: Value): boolean =>
    !isNothing(value) &&
    value.kind > Kind.Number &&
    ((value.kind === Kind.String && !value.span) || !decimalOf(value, scope));
  const joins = isWords(a) || isWords(b) || (a.kind === Kind.String && b.kind === Kind.String);
  if (!joins) return compute([a, b], scope, ([x, y]) => x.plus(y));
  if ([a, b].some((value) => isContainer(value) || value === NOT_A_NUMBER)) return NOT_A_NUMBER;
  return stringValue([a, b].map((value) => (isNothing(value) ? '' : value.text)).join(''));
}

type Arithmetic = (a: Value, b: Value, scope: Scope) => Value;
type Comparison = (a: Value, b: Value, scope: Scope) => boolean;

export const ARITHMETIC = new Map<string, Arithmetic>([
  ['+', add],
  ['-', (a, b, scope) => compute([a, b], scope, ([x, y]) => x.minus(y))],
  ['*', (a, b, scope) => compute([a, b], scope, ([x, y]) => x.times(y))],
  ['/', (a, b, scope) => compute([a, b], scope, ([x, y]) => divide(x, y))],
  // The library would work through every digit of a huge quotient.
  ['%', (a, b, scope) => compute([a, b], scope, ([x, y]) => (x.e - y.e > 1000 ? x.div(0) : x.mod(y)))],
]);

export const COMPARISONS = new Map<string, Comparison>([
  ['==', (a, b, scope) => equals(a, b, scope)],
  ['!=', (a, b, scope) => !equals(a, b, scope)],
  ['===', (a, b, scope) => equals(a, b, scope, true)],
  ['!==', (a, b, scope) => !equals(a, b, scope, true)],
  [
    'in',
    (a, b, scope) => (b.kind === Kind.Object && !b.isRow ? memberOf(b, a.text) !== undefined : contains(b, a, scope)),
  ],
  ['<', (a, b, scope) => order(a, b, scope) < 0],
  ['<=', (a, b, scope) => order(a, b, scope) <= 0],
  ['>', (a, b, scope) => order(a, b, scope) > 0],
  ['>=', (a, b, scope) => order(a, b, scope) >= 0],
]);

/** For each logical operator, whether its left operand is its result. */
export const SHORT_CIRCUITS = new Map<string, (left: Value) => boolean>([
  ['&&', (left) => !isTruthy(left)],
  ['and', (left) => !isTruthy(left)],
  ['||', isTruthy],
  ['or', isTruthy],
  ['??', (left) => !isNothing(left)],
]);
