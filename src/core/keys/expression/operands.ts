// The values that an expression works on. How a value is read can depend on the column that it came from.
import { numberValue } from '../../model/construct';
import { isContainer, Kind, type Value } from '../../model/value';
import type { Decimal } from '../../types/decimal';
import { parseInfinity, parseNumber } from '../../types/numbers';
import { parseBoolean } from '../../types/words';
import type { FieldColumn } from './fieldColumn';

export interface Operand extends Value {
  /** The column that the value was read from. */
  readonly column?: FieldColumn;
  /**
   * The original value, without these extra fields. It is what the expression returns if this operand is its result.
   */
  readonly cell?: Value;
  /** Set on a number that the function `date` returned, which counts milliseconds since 1970. */
  readonly isMoment?: boolean;
  /** For a result of `date`, how many minutes its argument was ahead of UTC. */
  readonly offsetMinutes?: number;
  /** For a result of `date` whose argument had no time of day, the text of that argument. */
  readonly bareDate?: string;
  /** If `date` returned null, the text that it could not read. */
  readonly nonDate?: string;
  /** Only a constant has this cache of what it was parsed as. It saves parsing the constant again for every item. */
  readonly readings?: Map<string, unknown>;
}

/** Turns the difference of two values into the caller's answer. A guess matters only if it changes that answer. */
export type Answer = (difference: number) => unknown;

/** The result of arithmetic on something that is not a number. It equals nothing and cannot be written. */
export const NOT_A_NUMBER: Value = numberValue('NaN');

/** The result of comparing values that have no order. It is false, and so is its negation. */
export const UNKNOWN: Value = { kind: Kind.Boolean, text: 'false' };

export function withoutColumn(operand: Operand): Value {
  return operand.cell ?? operand;
}

export function isNothing(value: Value): boolean {
  return value.kind <= Kind.Null || (value.kind === Kind.Text && value.text === '');
}

/** Whether the value is null, empty or a placeholder, so that it cannot be compared or calculated with. */
export function isMissing(value: Operand): boolean {
  if (isNothing(value) || value.column?.takesAsMissing(value.text)) return true;
  return value.kind === Kind.Number && value.text === 'NaN' && value !== NOT_A_NUMBER;
}

/** Whether the value is missing, or is only white space. */
export function isBlank(value: Operand): boolean {
  return isMissing(value) || (!isContainer(value) && value.text.trim() === '');
}

export function textOf(value: Value): string {
  return isNothing(value) ? '' : value.text;
}

/** The text of a date, if it has no time of day. */
export function bareDateOf({ kind, text, bareDate }: Operand): string | undefined {
  return kind === Kind.Number || /\d:\d|\dT\d|\d\s?[ap]\.?m\b/i.test(text) ? bareDate : text;
}

/** Whether the decimal mark could change what number a text is, as in `1,5` and `1.500`. */
export function dependsOnMark(text: string): boolean {
  return /,|\.\d{3}(?!\d)/.test(text);
}

export function decimalOf(
  { kind, text, column }: Operand,
  { survey }: { survey: { hasDecimalCommas: boolean } },
): Decimal | undefined {
  if (kind < Kind.Number || kind >= Kind.Array) return undefined;
  if (kind === Kind.Number || !dependsOnMark(text)) {
    const infinity = (): Decimal | undefined => {
      const found = parseInfinity(text);
      return found && (kind === Kind.Number || column?.typed().type === 'number') ? found : undefined;
    };
    return parseNumber(text) ?? infinity();
  }
  const [withPoint, withComma] = [parseNumber(text), parseNumber(text, 'comma')];
  if (!withPoint || !withComma) return withPoint ?? withComma;
  return (column ? column.mark().decimal === 'comma' : survey.hasDecimalCommas) ? withComma : withPoint;
}

/** The value as true or false, if it is a boolean or is in a column of booleans. */
export function booleanOf({ kind, text, column }: Operand): boolean | undefined {
  const truth = parseBoolean(text);
  return truth !== undefined && (kind === Kind.Boolean || column?.typed().type === 'boolean') ? truth : undefined;
}

export function isTruthy(value: Operand): boolean {
  if (isContainer(value)) return true;
  if (value.kind === Kind.Boolean) return value.text.toLowerCase() !== 'false';
  if (isMissing(value) || value === NOT_A_NUMBER) return false;
  if (value.kind === Kind.String) return booleanOf(value) ?? value.text !== '';
  // A cell of a table is always text, so the texts `false` and `0` have to count as false.
  return booleanOf(value) ?? !/^(?:false|-?0+(?:\.0+)?(?:e[-+]?\d+)?)$/i.test(value.text);
}
