// The values that an expression works on, and how each is read in the light of its column.
import { numberValue } from '../../model/construct';
import { isContainer, Kind, type Value } from '../../model/value';
import type { Decimal } from '../../types/decimal';
import { parseInfinity, parseNumber } from '../../types/numbers';
import { parseBoolean } from '../../types/words';
import type { FieldColumn } from './fieldColumn';
import type { ItemContext } from './survey';

export interface Operand extends Value {
  /** The column that the value was read from. */
  readonly column?: FieldColumn;
  /** The value as the item holds it, which is what the expression gives if this is its result. */
  readonly cell?: Value;
  /** A number that `date` gave, in milliseconds since 1970. */
  readonly isMoment?: boolean;
  /** On the null that `date` gave: the text that was no date. */
  readonly nonDate?: string;
  /** A constant remembers how it was read, since each item would read it again. */
  readonly readings?: Map<string, unknown>;
}

/** The result of arithmetic on something that is no number. It equals nothing and cannot be written. */
export const NOT_A_NUMBER: Value = numberValue('NaN');

/** The result of comparing values that have no order. It is false, and so is its negation. */
export const UNKNOWN: Value = { kind: Kind.Boolean, text: 'false' };

export function withoutColumn(operand: Operand): Value {
  return operand.cell ?? operand;
}

export function isNothing(value: Value): boolean {
  return value.kind <= Kind.Null || (value.kind === Kind.Text && value.text === '');
}

/** Whether there is no value to compare or to calculate with. A placeholder still has a text. */
export function isMissing(value: Operand): boolean {
  if (isNothing(value) || value.column?.takesAsMissing(value.text)) return true;
  return value.kind === Kind.Number && value.text === 'NaN' && value !== NOT_A_NUMBER;
}

export function textOf(value: Value): string {
  return isNothing(value) ? '' : value.text;
}

/** Whether the decimal mark could change what number a text is, as in `1,5` and `1.500`. */
export function dependsOnMark(text: string): boolean {
  return /,|\.\d{3}(?!\d)/.test(text);
}

export function decimalOf({ kind, text, column }: Operand, { survey }: ItemContext): Decimal | undefined {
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
  return (column ? column.decimal() === 'comma' : survey.hasDecimalCommas) ? withComma : withPoint;
}

/** The truth that a value spells, if it is a boolean or its column is one of booleans. */
export function booleanOf({ kind, text, column }: Operand): boolean | undefined {
  const truth = parseBoolean(text);
  return truth !== undefined && (kind === Kind.Boolean || column?.typed().type === 'boolean') ? truth : undefined;
}

export function isTruthy(value: Operand): boolean {
  if (isContainer(value)) return true;
  if (value.kind === Kind.Boolean) return value.text.toLowerCase() !== 'false';
  if (isMissing(value) || value === NOT_A_NUMBER) return false;
  if (value.kind === Kind.String) return booleanOf(value) ?? value.text !== '';
  // A cell has no type, so one that says `false` or `0` must be taken at its word.
  return booleanOf(value) ?? !/^(?:false|-?0+(?:\.0+)?(?:e[-+]?\d+)?)$/i.test(value.text);
}
