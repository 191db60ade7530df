import { booleanValue, stringValue } from '../../model/construct';
import { memberOf } from '../../model/field';
import { childrenOf, isContainer, Kind, NULL, type Value } from '../../model/value';
import { areEqual } from '../../types/equality';
import { divide, exactValue, toExact, type Exact } from '../../types/exact';
import {
  booleanOf,
  decimalOf,
  isMissing,
  isNothing,
  isTruthy,
  NOT_A_NUMBER,
  textOf,
  UNKNOWN,
  type Operand,
} from './operands';
import { durationOf, fixedTypeOf, order, sizeOf, spelledTypeOf } from './order';
import type { Scope } from './survey';

function isZero(difference: number): boolean {
  return difference === 0;
}

/** Whether two different texts may be one value. A quoted number or one with a leading zero is a code, and stays text. */
function equalsByValue(a: Operand, b: Operand, scope: Scope): boolean {
  const type = spelledTypeOf(b.readings ? b : a, scope);
  if (!type) return false;
  if (type === 'number') {
    const isAmount = (value: Operand): boolean => !/^\s*0\d/.test(value.text) && fixedTypeOf(value) !== undefined;
    if (!a.column || !b.column || !isAmount(a) || !isAmount(b)) return false;
  } else if (type !== 'date' && !fixedTypeOf(a) && !fixedTypeOf(b)) return false;
  return order(a, b, scope, isZero) === 0;
}

function equals(a: Operand, b: Operand, scope: Scope): boolean {
  if (a.kind <= Kind.Null || b.kind <= Kind.Null) return isMissing(a) && isMissing(b);
  if (isContainer(a) || isContainer(b)) return areEqual(a, b, {});
  if (a.text === b.text) return a !== NOT_A_NUMBER && b !== NOT_A_NUMBER;
  if (a.kind === Kind.Number || b.kind === Kind.Number) return order(a, b, scope, isZero) === 0;
  if (a.kind !== Kind.Boolean && b.kind !== Kind.Boolean) return equalsByValue(a, b, scope);
  return a.text.toLowerCase() === b.text.toLowerCase() || booleanOf(a) === booleanOf(b);
}

function equalsStrictly(a: Operand, b: Operand, scope: Scope): boolean {
  return (a.kind === b.kind || a.kind === Kind.Text || b.kind === Kind.Text) && equals(a, b, scope);
}

/** An equal element of an array, or a part of a text. */
export function contains(whole: Operand, part: Operand, scope: Scope): boolean {
  if (isContainer(whole)) return childrenOf(whole).some((child) => equals(part, child, scope));
  return textOf(whole).includes(textOf(part));
}

/** A number; or in a column of sizes or durations, the bytes or the seconds. */
export function amountOf(value: Operand, scope: Scope): Exact | undefined {
  const number = decimalOf(value, scope);
  if (number) return toExact(number);
  const typed = /\d/.test(value.text) ? value.column?.typed() : undefined;
  if (typed?.type === 'size') return sizeOf(value);
  return typed?.type === 'duration' && typed.assumed.ambiguousUnit === undefined ? durationOf(value) : undefined;
}

/** Computes with numbers. Nothing in gives nothing out. */
export function compute(operands: readonly Operand[], scope: Scope, operate: (numbers: Exact[]) => Exact): Value {
  const numbers = operands.map((operand) => amountOf(operand, scope));
  if (!numbers.every((number) => number !== undefined)) return operands.some(isMissing) ? NULL : NOT_A_NUMBER;
  const result = operate(numbers);
  return result.isFinite() ? exactValue(result) : NOT_A_NUMBER;
}

/** A date that is moved by some milliseconds is still a date. */
function shifted(result: Value, a: Operand, b: Operand): Operand {
  const isMoment = result.kind === Kind.Number && result !== NOT_A_NUMBER && a.isMoment !== b.isMoment;
  return isMoment ? { ...result, isMoment } : result;
}

function add(a: Operand, b: Operand, scope: Scope): Value {
  // A string that was typed in the expression always joins; one from the document may spell a number.
  const isWords = (value: Operand): boolean =>
    value.kind > Kind.Number &&
    !isMissing(value) &&
    ((value.kind === Kind.String && !value.span) || !amountOf(value, scope));
  const joins = isWords(a) || isWords(b) || (a.kind === Kind.String && b.kind === Kind.String);
  if (!joins)
    return shifted(
      compute([a, b], scope, ([x, y]) => x.plus(y)),
      a,
      b,
    );
  if ([a, b].some((value) => isContainer(value) || value === NOT_A_NUMBER)) return NOT_A_NUMBER;
  return stringValue([a, b].map((value) => (isNothing(value) ? '' : value.text)).join(''));
}

type Arithmetic = (a: Operand, b: Operand, scope: Scope) => Value;

export const ARITHMETIC = new Map<string, Arithmetic>([
  ['+', add],
  [
    '-',
    (a, b, scope) =>
      shifted(
        compute([a, b], scope, ([x, y]) => x.minus(y)),
        a,
        b,
      ),
  ],
  ['*', (a, b, scope) => compute([a, b], scope, ([x, y]) => x.times(y))],
  ['/', (a, b, scope) => compute([a, b], scope, ([x, y]) => divide(x, y))],
  // The library would work through every digit of a huge quotient.
  ['%', (a, b, scope) => compute([a, b], scope, ([x, y]) => (x.e - y.e > 1000 ? x.div(0) : x.mod(y)))],
]);

/** `site` stands for the place in the expression, by which failures are counted. */
type Comparison = (a: Operand, b: Operand, scope: Scope, site: object) => Value;

function test(holds: (a: Operand, b: Operand, scope: Scope) => boolean): Comparison {
  return (a, b, scope) => booleanValue(holds(a, b, scope));
}

function ordering(holds: (difference: number) => boolean): Comparison {
  return (a, b, scope, site) => {
    const found = order(a, b, scope, holds);
    if (typeof found !== 'number') {
      scope.survey.recordComparison(site, scope.index, found);
      return UNKNOWN;
    }
    if (!Number.isNaN(found)) scope.survey.recordComparison(site, scope.index);
    return booleanValue(holds(found));
  };
}

export const COMPARISONS = new Map<string, Comparison>([
  ['==', test(equals)],
  ['!=', test((a, b, scope) => !equals(a, b, scope))],
  ['===', test(equalsStrictly)],
  ['!==', test((a, b, scope) => !equalsStrictly(a, b, scope))],
  [
    'in',
    test((a, b, scope) =>
      b.kind === Kind.Object && !b.isRow ? memberOf(b, a.text) !== undefined : contains(b, a, scope),
    ),
  ],
  ['<', ordering((difference) => difference < 0)],
  ['<=', ordering((difference) => difference <= 0)],
  ['>', ordering((difference) => difference > 0)],
  ['>=', ordering((difference) => difference >= 0)],
]);

/** The right operand is evaluated only if it is needed. */
type Connective = (left: Operand, right: (scope: Scope) => Operand, scope: Scope) => Operand;

/** What is unknown stays so unless the other side settles the answer, as in SQL. */
export const and: Connective = (left, right, scope) => {
  if (left !== UNKNOWN) return isTruthy(left) ? right(scope) : left;
  const other = right(scope);
  return isTruthy(other) ? UNKNOWN : other;
};

const or: Connective = (left, right, scope) => {
  if (isTruthy(left)) return left;
  const other = right(scope);
  return left === UNKNOWN && !isTruthy(other) ? UNKNOWN : other;
};

export const CONNECTIVES = new Map<string, Connective>([
  ['&&', and],
  ['and', and],
  ['||', or],
  ['or', or],
  ['??', (left, right, scope) => (isMissing(left) ? right(scope) : left)],
]);
