// The paths that an expression names, such as `user.tags[0]`, so that they can be checked before it runs.
import type jsep from 'jsep';
import { numberValue, stringValue } from '../../model/construct';
import {
  fieldOf,
  hasWildcard,
  memberOf,
  pathIn,
  valuesAlong,
  WILDCARD,
  type Field,
  type Path,
} from '../../model/field';
import { childrenOf, Kind, type Value } from '../../model/value';
import { namedField } from '../path';
import { partsOfCall } from './byColumns';
import { lengthOf } from './functions';
import { constantOf, constantsOf } from './membership';
import { isNothing } from './operands';
import { isWildcard } from './parse';

export interface NamedPath {
  /** The field that it starts with. It has none if it starts with `value`. */
  readonly field?: Field;
  readonly steps: Path;
}

/** What `value` stands for, unless the item has a field of that name. */
export function ownValueOf(item: Value): Value {
  return item.isRow && childrenOf(item).length === 1 ? childrenOf(item)[0] : item;
}

export function partOf(object: Value, key: Value): Value | undefined {
  if (key.kind === Kind.Number && object.kind !== Kind.Object) return childrenOf(object).at(Number(key.text));
  const member =
    memberOf(object, key.text) ??
    (key.kind === Kind.Number && object.isRow ? childrenOf(object).at(Number(key.text)) : undefined);
  return (
    member ??
    (key.text === 'length' && object.kind !== Kind.Object && !isNothing(object) ? lengthOf(object) : undefined)
  );
}

function partAt(value: Value, step: Path[number]): Value | undefined {
  // `length` of a null counts as found, so that it is not reported as an unknown path.
  if (step === 'length' && isNothing(value)) return value;
  return partOf(value, typeof step === 'number' ? numberValue(step) : stringValue(step));
}

/** The values that an item has at a path. There is at most one, unless its steps have a wildcard. */
export function valuesAtPath(item: Value, { field, steps }: NamedPath): Value[] {
  const start = field === undefined ? (memberOf(item, 'value') ?? ownValueOf(item)) : fieldOf(item, field);
  const values = start ? valuesAlong(start, steps, partAt) : [];
  return values.length > 0 || field !== undefined ? values : valuesAlong(item, steps, partAt);
}

/** Whether an item has a field, even as null. With a wildcard, some element must have it. */
export function hasField(item: Value, field: Field): boolean {
  return hasWildcard(field) ? valuesAlong(item, pathIn(item, field)).length > 0 : fieldOf(item, field) !== undefined;
}

/** The field that a call such as `field("Unit Price")` names, if its arguments are valid. */
export function fieldNamedBy(args: readonly jsep.Expression[]): Field | undefined {
  const key = args.length === 1 && args[0].type === 'Literal' ? args[0].value : undefined;
  if (typeof key === 'string') return namedField(key);
  return typeof key === 'number' && Number.isInteger(key) && key >= 1 ? key : undefined;
}

/** The path that a part of an expression names. One with a calculated step, such as `tags[n]`, names none. */
export function pathOf(expression: jsep.Expression): NamedPath | undefined {
  const node = expression as jsep.CoreExpression;
  if (node.type === 'Identifier' && node.name !== 'index')
    return { field: node.name === 'value' ? undefined : { name: node.name }, steps: [] };
  if (node.type === 'CallExpression') {
    const { name, args } = partsOfCall(node);
    const field = name === 'field' ? fieldNamedBy(args) : undefined;
    return field === undefined ? undefined : { field, steps: [] };
  }
  if (node.type !== 'MemberExpression') return undefined;
  const parent = pathOf(node.object);
  if (isWildcard(node.property)) return parent && { ...parent, steps: [...parent.steps, WILDCARD] };
  const step = node.computed ? constantOf(node.property) : (node.property as jsep.Identifier).name;
  const isStep = typeof step === 'string' || typeof step === 'number';
  return parent && isStep ? { ...parent, steps: [...parent.steps, step] } : undefined;
}

function alternativesIn(expression: jsep.Expression): jsep.Expression[] {
  const node = expression as jsep.CoreExpression;
  return node.type === 'BinaryExpression' && node.operator === '??'
    ? [...alternativesIn(node.left), node.right]
    : [node];
}

/** The paths that an operator allows to be missing, as `a` may be in `a ?? 0`, `a != null` and `a in [1, null]`. */
export function optionalPathsOf(node: jsep.BinaryExpression): NamedPath[] {
  const { operator, left, right } = node;
  let operands: jsep.Expression[] = [];
  if (operator === '??' || (operator === 'in' && constantsOf(node)?.includes(null))) operands = [left];
  if (/^[=!]==?$/.test(operator) && [left, right].some((side) => constantOf(side) === null)) operands = [left, right];
  return operands.flatMap(alternativesIn).flatMap((operand) => pathOf(operand) ?? []);
}
