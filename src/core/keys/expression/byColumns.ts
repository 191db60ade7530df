// Evaluates an expression a column at a time. It answers only where the values are plain, such as short numbers. Every
// other item, and every other kind of expression, is left to the closures of `compile.ts`, which define what is right.
import type jsep from 'jsep';
import { comparePlainly } from '../../algorithms/select';
import { kindAt, textAt, type Column } from '../../model/column';
import { booleanValue, numberValue } from '../../model/construct';
import { Kind, type Value } from '../../model/value';
import { POINT } from '../../text/characters';
import { ISO_DAY } from '../../types/dates';
import { parsePlainNumber } from '../../types/numbers';
import { isWrittenInFull, placesOf } from '../../types/scaled';
import { COLUMN_FUNCTIONS, COLUMN_OPERATORS, combine, Numbers } from './columnArithmetic';
import type { FieldColumn } from './fieldColumn';
import { constantsOf, lookUpAmong } from './membership';

/** A condition gives 0 or 1 for each item, or `UNSURE` if that item must be evaluated alone. */
const UNSURE = 2;

/** What an evaluation needs to know about its list. */
export interface ColumnScope {
  readonly length: number;
  /** The column that a part of the expression reads, if it reads a plain field. */
  fieldOf(node: jsep.Expression): FieldColumn | undefined;
  /** Records that an operator such as `<` has worked for some item. */
  compared(site: jsep.Expression): void;
}

interface ConditionScope extends ColumnScope {
  /** Whether a quoted constant can equal a text that is written otherwise, as a date can. */
  readonly equalsByValue: (text: string) => boolean;
}

export const TESTS_OF_DIFFERENCE = new Map<string, (difference: number) => boolean>([
  ['<', (difference) => difference < 0],
  ['<=', (difference) => difference <= 0],
  ['>', (difference) => difference > 0],
  ['>=', (difference) => difference >= 0],
  ['==', (difference) => difference === 0],
  ['!=', (difference) => difference !== 0],
]);

const TEXT_TESTS = new Map<string, (text: string, part: string) => boolean>([
  ['contains', (text, part) => text.includes(part)],
  ['includes', (text, part) => text.includes(part)],
  ['startsWith', (text, part) => text.startsWith(part)],
  ['endsWith', (text, part) => text.endsWith(part)],
]);

function fieldNumbers(field: FieldColumn): Numbers {
  const column = field.cells();
  const { text, starts, ends } = column;
  const numbers = new Numbers(column.length);
  for (let at = 0; at < column.length; at++) {
    const kind = kindAt(column, at);
    const end = ends[at];
    const value = kind === Kind.Number || kind === Kind.Text ? parsePlainNumber(text, starts[at], end) : NaN;
    numbers.values[at] = value;
    if (Number.isNaN(value)) continue;
    if (!Number.isInteger(value)) {
      let point = end - 2;
      while (text.charCodeAt(point) !== POINT) point--;
      numbers.places[at] = end - point - 1;
    }
    // In some columns, `1.234` is a whole number.
    const mayBeGrouped = kind === Kind.Text && end - starts[at] >= 4 && text.charCodeAt(end - 4) === POINT;
    if (mayBeGrouped && !field.hasPlainPoint()) numbers.values[at] = NaN;
  }
  return numbers;
}

function constantNumbers(raw: string, length: number): Numbers {
  const value = parsePlainNumber(raw, 0, raw.length);
  const numbers = new Numbers(length);
  numbers.values.fill(value);
  numbers.places.fill(placesOf(value));
  return numbers;
}

/** The name and the arguments of a call. `name.startsWith("a")` is `startsWith(name, "a")`. */
export function partsOfCall({ callee, arguments: given }: jsep.CallExpression): {
  name: string;
  args: jsep.Expression[];
} {
  const method = callee.type === 'MemberExpression' && !callee.computed ? (callee as jsep.MemberExpression) : undefined;
  const target = method?.property ?? callee;
  return {
    name: target.type === 'Identifier' ? (target as jsep.Identifier).name : '(',
    args: method ? [method.object, ...given] : given,
  };
}

export function isOrdering(node: jsep.Expression): node is jsep.BinaryExpression {
  return node.type === 'BinaryExpression' && /^[<>]=?$/.test((node as jsep.BinaryExpression).operator);
}

function operandNumbers(node: jsep.Expression, scope: ColumnScope): Numbers | undefined {
  const field = scope.fieldOf(node);
  return field ? fieldNumbers(field) : computedNumbers(node, scope);
}

/** The numbers that an expression gives. It gives nothing for a bare field, whose cells keep their spelling. */
function computedNumbers(expression: jsep.Expression, scope: ColumnScope): Numbers | undefined {
  const node = expression as jsep.CoreExpression;
  if (node.type === 'Literal')
    return typeof node.value === 'number' ? constantNumbers(node.raw, scope.length) : undefined;
  let operate = node.type === 'BinaryExpression' ? COLUMN_OPERATORS.get(node.operator) : undefined;
  let args = node.type === 'BinaryExpression' ? [node.left, node.right] : [];
  if (node.type === 'UnaryExpression') [operate, args] = [COLUMN_FUNCTIONS.get(node.operator), [node.argument]];
  if (node.type === 'CallExpression')
    [operate, args] = [COLUMN_FUNCTIONS.get(partsOfCall(node).name), partsOfCall(node).args];
  const first = operate && operandNumbers(args[0], scope);
  const second = first && (args.length > 1 ? operandNumbers(args[1], scope) : new Numbers(scope.length));
  return operate && first && second && combine(operate, first, second);
}

function textOfLiteral(node: jsep.Expression): string | undefined {
  return node.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined;
}

/** Applies a test to the cells that are texts. `test` gives NaN where it cannot tell. */
function textTest(column: Column, test: (text: string) => number): (position: number) => number {
  return (at) =>
    kindAt(column, at) === Kind.Text || kindAt(column, at) === Kind.String ? test(textAt(column, at)) : NaN;
}

/** Makes a function that gives the difference between the two sides of a comparison, or NaN where that is not plain. */
function differences(node: jsep.BinaryExpression, scope: ColumnScope): ((position: number) => number) | undefined {
  const { left, right, operator } = node;
  const isEquality = operator === '==' || operator === '!=';
  const [leftField, rightField] = [scope.fieldOf(left), scope.fieldOf(right)];
  const [field, constant, sign] = leftField
    ? [leftField, textOfLiteral(right), 1]
    : [rightField, textOfLiteral(left), -1];
  if (field && constant !== undefined && ISO_DAY.test(constant))
    return textTest(field.cells(), (text) => (ISO_DAY.test(text) ? sign * comparePlainly(text, constant) : NaN));
  // Letters cannot be a number, a date or a version, so a column of text is compared with them as text.
  if (field && !isEquality && constant !== undefined && /^\p{L}+$/u.test(constant) && field.typed().type === 'text')
    return textTest(field.cells(), (text) => (text.trim() === '' ? NaN : sign * comparePlainly(text, constant)));
  // Two cells may be versions or codes, in which `1.10` is not `1.1`.
  if (leftField && rightField && (isEquality || leftField.hasVersions() || rightField.hasVersions())) return undefined;
  const a = operandNumbers(left, scope);
  const b = a && operandNumbers(right, scope);
  return a && b && ((position) => a.values[position] - b.values[position]);
}

function truthsWhere(isReached: Uint8Array, truthAt: (position: number) => number): Uint8Array {
  const truths = new Uint8Array(isReached.length).fill(UNSURE);
  for (let at = 0; at < truths.length; at++) {
    const truth = isReached[at] === 1 ? truthAt(at) : NaN;
    if (!Number.isNaN(truth)) truths[at] = truth;
  }
  return truths;
}

/** Evaluates `field in [...]`, and `==` or `!=` between a field and a constant. */
function membershipTruths(
  node: jsep.BinaryExpression,
  scope: ConditionScope,
  isReached: Uint8Array,
): Uint8Array | undefined {
  const [field, constants] = [scope.fieldOf(node.left), constantsOf(node)];
  if (!field || !constants) return undefined;
  const numbers = (): Float64Array => fieldNumbers(field).values;
  const lookUp = lookUpAmong(constants, { column: field.cells(), numbers, equalsByValue: scope.equalsByValue });
  return lookUp && truthsWhere(isReached, node.operator === '!=' ? (at) => 1 - lookUp(at) : lookUp);
}

/** `site` is the operator as the expression has it. In a chain such as `1 < x < 5`, `node` is only its last link. */
function comparisonTruths(
  node: jsep.BinaryExpression,
  scope: ColumnScope,
  isReached: Uint8Array,
  site = node,
): Uint8Array | undefined {
  const isTrue = TESTS_OF_DIFFERENCE.get(node.operator);
  const differenceAt = isTrue && differences(node, scope);
  if (!isTrue || !differenceAt) return undefined;
  const truths = truthsWhere(isReached, (position) => {
    const difference = differenceAt(position);
    return Number.isNaN(difference) ? NaN : Number(isTrue(difference));
  });
  if (isOrdering(site) && (truths.includes(0) || truths.includes(1))) scope.compared(site);
  return truths;
}

function binaryTruths(
  node: jsep.BinaryExpression,
  scope: ConditionScope,
  isReached: Uint8Array,
): Uint8Array | undefined {
  const { left: first, operator } = node;
  const middle = isOrdering(node) && isOrdering(first) ? first.right : undefined;
  const isAnd = operator === '&&' || operator === 'and' || middle !== undefined;
  if (!isAnd && operator !== '||' && operator !== 'or')
    return membershipTruths(node, scope, isReached) ?? comparisonTruths(node, scope, isReached);
  const left = computedTruths(first, scope, isReached);
  if (!left) return undefined;
  const goesOn = Number(isAnd);
  const reachesRight = truthsWhere(isReached, (at) => Number(left[at] === goesOn));
  const right = middle
    ? comparisonTruths({ ...node, left: middle }, scope, reachesRight, node)
    : computedTruths(node.right, scope, reachesRight);
  return truthsWhere(isReached, (at) => (left[at] === goesOn ? (right?.[at] ?? UNSURE) : left[at]));
}

/** Whether a condition holds for each item. `isReached` is 1 for the items that `&&` and `||` let come this far. */
function computedTruths(
  expression: jsep.Expression,
  scope: ConditionScope,
  isReached: Uint8Array = new Uint8Array(scope.length).fill(1),
): Uint8Array | undefined {
  const node = expression as jsep.CoreExpression;
  if (node.type === 'BinaryExpression') return binaryTruths(node, scope, isReached);
  if (node.type === 'UnaryExpression' && node.operator === '!')
    return computedTruths(node.argument, scope, isReached)?.map((truth) => (truth === UNSURE ? truth : 1 - truth));
  if (node.type !== 'CallExpression') return undefined;
  const { name, args } = partsOfCall(node);
  const test = TEXT_TESTS.get(name);
  const [field, part] = test ? [scope.fieldOf(args[0]), textOfLiteral(args[1])] : [];
  if (!test || !field || part === undefined) return undefined;
  return truthsWhere(
    isReached,
    textTest(field.cells(), (text) => Number(test(text, part))),
  );
}

const TRUTHS: readonly (Value | undefined)[] = [booleanValue(false), booleanValue(true)];

/** Makes a function that gives the result for a position, or nothing where the item must be evaluated alone. */
export function evaluateByColumns(
  root: jsep.Expression,
  scope: ConditionScope,
): ((position: number) => Value | undefined) | undefined {
  const truths = computedTruths(root, scope);
  if (truths) return (position) => TRUTHS[truths[position]];
  const values = computedNumbers(root, scope)?.values;
  return values && ((position) => (isWrittenInFull(values[position]) ? numberValue(values[position]) : undefined));
}
