// Looks a column's cells up among constants, as in `city in ["Oslo", "Rome"]`, where that needs no reading by type.
import type jsep from 'jsep';
import { kindAt, textAt, type Column } from '../../model/column';
import { Kind } from '../../model/value';
import { ISO_DAY } from '../../types/dates';
import { parsePlainNumber } from '../../types/numbers';
import { isPlaceholder } from '../../types/words';

type Constant = string | number | boolean | null;

/** Gives 1 or 0 for a position, or NaN where it cannot tell. */
type PositionLookup = (position: number) => number;

/** What a lookup needs to know. */
interface LookupCells {
  readonly column: Column;
  /** Each cell's value if it is a plain number, and else NaN. */
  numbers(): Float64Array;
  /** Whether a quoted constant can equal a text that is written otherwise, as a date can. */
  equalsByValue(text: string): boolean;
}

export function constantOf(expression: jsep.Expression | null): Constant | undefined {
  const node = expression as jsep.CoreExpression | null;
  if (node?.type === 'UnaryExpression' && node.operator === '-') {
    const positive = constantOf(node.argument);
    return typeof positive === 'number' ? -positive : undefined;
  }
  if (node?.type !== 'Literal' || node.value instanceof RegExp) return undefined;
  if (typeof node.value !== 'number') return node.value;
  const number = parsePlainNumber(node.raw, 0, node.raw.length);
  return Number.isNaN(number) ? undefined : number;
}

/** The constants on the right of `in`, `==` or `!=`, if there is nothing else there. */
export function constantsOf({ operator, right }: jsep.BinaryExpression): Constant[] | undefined {
  const isList = operator === 'in' && right.type === 'ArrayExpression';
  if (!isList && operator !== '==' && operator !== '!=') return undefined;
  const constants = (isList ? (right as jsep.ArrayExpression).elements : [right]).map(constantOf);
  return constants.every((constant) => constant !== undefined) ? constants : undefined;
}

function lookUpTexts(texts: readonly string[], cells: LookupCells): PositionLookup | undefined {
  const { column } = cells;
  const typed = texts.filter((text) => cells.equalsByValue(text));
  if (!typed.every((text) => ISO_DAY.test(text))) return undefined;
  const wanted = new Set(texts);
  return (at) => {
    if (kindAt(column, at) !== Kind.Text && kindAt(column, at) !== Kind.String) return NaN;
    const text = textAt(column, at);
    return typed.length > 0 && !ISO_DAY.test(text) ? NaN : Number(wanted.has(text));
  };
}

function lookUpValues(constants: readonly Constant[], cells: LookupCells): PositionLookup | undefined {
  if (constants.every((constant) => typeof constant === 'string')) return lookUpTexts(constants, cells);
  const wanted = new Set(constants);
  if (constants.every((constant) => typeof constant === 'number')) {
    const numbers = cells.numbers();
    return (at) => (Number.isNaN(numbers[at]) ? NaN : Number(wanted.has(numbers[at])));
  }
  if (!constants.every((constant) => typeof constant === 'boolean')) return undefined;
  return (at) => {
    const text = textAt(cells.column, at);
    return text === 'true' || text === 'false' ? Number(wanted.has(text === 'true')) : NaN;
  };
}

/** Makes a test of whether a cell equals one of the constants. Those other than null must all be of one kind. */
export function lookUpAmong(constants: readonly Constant[], cells: LookupCells): PositionLookup | undefined {
  const { column } = cells;
  const hasNull = constants.includes(null);
  const lookUp = lookUpValues(
    constants.filter((constant) => constant !== null),
    cells,
  );
  if (!lookUp) return undefined;
  return (at) => {
    if (kindAt(column, at) <= Kind.Null) return Number(hasNull);
    if (!hasNull) return lookUp(at);
    const text = textAt(column, at);
    return text === '' || isPlaceholder(text) ? NaN : lookUp(at);
  };
}
