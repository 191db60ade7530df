import type { Field } from '../model/field';
import { columnName } from '../model/names';
import type { DateOrder } from '../types/dates';
import type { DecimalMark } from '../types/numbers';
import type { Expression } from './expression/compile';

export type OrderName =
  | 'auto'
  | 'natural'
  | 'alphabetical'
  | 'codepoint'
  | 'number'
  | 'date'
  | 'size'
  | 'duration'
  | 'semver'
  | 'ip'
  | 'length';

/** How keys are compared. A key's own options win over those of the operation. */
export interface SortOptions {
  readonly order?: 'asc' | 'desc';
  readonly as?: OrderName;
  readonly locale?: string;
  readonly dateOrder?: DateOrder;
  readonly decimal?: DecimalMark;
  readonly ranks?: readonly string[];
}

/** What to take from each item. With no field or expression it is the whole item; a pattern then narrows any of these. */
export interface Key extends SortOptions {
  readonly field?: Field;
  readonly expr?: Expression;
  readonly pattern?: RegExp;
  /** What to call the key where it becomes a field of a result. */
  readonly name?: string;
}

export const WHOLE_ITEM: Key = {};

export function isWholeItem(key: Key): boolean {
  return key.field === undefined && !key.pattern && !key.expr;
}

export function fieldLabel(field: Field): string {
  return typeof field === 'number' ? columnName(field - 1) : field.name;
}

/** What a message calls the key. */
export function keyLabel({ field, expr, pattern, name }: Key): string {
  if (name !== undefined && (expr ?? pattern)) return name;
  if (expr) return `value for ${expr.source}`;
  if (field !== undefined) return fieldLabel(field);
  return pattern ? `match for /${pattern.source}/` : 'value';
}

/** The key with the operation's options wherever it has none of its own. */
export function withDefaults(key: Key, options: SortOptions): Key {
  const { order = options.order, as = options.as, ranks = options.ranks } = key;
  const { locale = options.locale, dateOrder = options.dateOrder, decimal = options.decimal } = key;
  // This runs for each of many small lists, and a spread that adds properties is many times slower.
  return Object.assign({}, key, { order, as, ranks, locale, dateOrder, decimal });
}
