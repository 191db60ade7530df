import { CollateError } from '../errors';
import type { Field } from '../model/field';
import { quoted } from '../text/phrases';

export const ORDER_NAMES = [
  'auto',
  'natural',
  'alphabetical',
  'codepoint',
  'number',
  'date',
  'semver',
  'ip',
  'length',
] as const;
export type OrderName = (typeof ORDER_NAMES)[number];
export type DateOrder = 'dmy' | 'mdy';
export type DecimalMark = 'point' | 'comma';

/** How keys are compared. A key's own options win over those of the operation. */
export interface SortOptions {
  readonly order?: 'asc' | 'desc';
  readonly as?: OrderName;
  readonly locale?: string;
  readonly dateOrder?: DateOrder;
  readonly decimal?: DecimalMark;
  readonly ranks?: readonly string[];
}

/** What to take from each item. With no field it is the whole item; a pattern then narrows either. */
export interface Key extends SortOptions {
  readonly field?: Field;
  readonly pattern?: RegExp;
}

export const WHOLE_ITEM: Key = {};

export function isWholeItem(key: Key): boolean {
  return key.field === undefined && key.pattern === undefined;
}

export function fieldLabel(field: Field): string {
  return typeof field === 'number' ? `column ${field}` : field.name;
}

/** What a message calls the key. */
export function keyLabel({ field, pattern }: Key): string {
  if (field !== undefined) return fieldLabel(field);
  return pattern ? `match for /${pattern.source}/` : 'value';
}

export function compilePattern(source: string, flags = ''): RegExp {
  try {
    return new RegExp(source, `${flags}u`);
  } catch {
    // Unicode mode refuses harmless escapes such as `\-`, which people type all the time.
  }
  try {
    return new RegExp(source, flags);
  } catch (problem) {
    const cause = problem instanceof Error ? problem.message.slice(problem.message.lastIndexOf(': ') + 2) : '';
    throw new CollateError(`The pattern ${quoted(source)} is not a valid regular expression: ${cause}.`);
  }
}
