import { columnOf, isAbsent, type Column } from '../model/column';
import { stringValue, textValue } from '../model/construct';
import { fieldOf, hasWildcard } from '../model/field';
import { compactJson } from '../model/jsonText';
import { nameOfField } from '../model/fieldNames';
import type { List } from '../model/list';
import type { Notes } from '../model/notes';
import { childrenOf, isContainer, Kind, spelling, type Value } from '../model/value';
import { plural } from '../text/phrases';
import type { ColumnOptions } from '../types/typedColumn';
import { checkKey, checkUnambiguous } from './check';
import type { Expression } from './expression/compile';
import { NOT_A_NUMBER } from './expression/operands';
import { Survey, type ItemContext, type Placement } from './expression/survey';
import { isWholeItem, keyLabel, type Key } from './key';
import { isValueField, meansMemberValue, memberValueOf } from './members';
import { wholeColumnOf } from './wholeColumn';

/** The text that a pattern is matched against: a scalar's own, or a container's as the source writes it. */
export function searchableText(value: Value): string {
  if (!isContainer(value)) return value.text;
  return value.span ? spelling(value.span) : compactJson(value);
}

function wholeKey(item: Value): Value {
  if (item.name !== undefined) return stringValue(item.name);
  return item.isRow && childrenOf(item).length === 1 ? childrenOf(item)[0] : item;
}

function capture(value: Value, pattern: RegExp): Value | undefined {
  const match: (string | undefined)[] | null = value.kind === Kind.Null ? null : pattern.exec(searchableText(value));
  return match ? textValue(match.slice(1).find((group) => group !== undefined) ?? match[0] ?? '') : undefined;
}

/**
 * The key of one item, or undefined if the item lacks it. `index` is the value of the name `index` in an expression.
 */
export function keyOf(item: Value, { field, expr, pattern }: Key, index = 0, survey?: Survey): Value | undefined {
  let value = expr?.evaluate({ item, index, survey: survey ?? new Survey() });
  if (!expr) value = field === undefined ? wholeKey(item) : fieldOf(item, field);
  // Whether `value` is a record's own value depends on the other records, so only `keyAtPosition` can tell.
  if (!value && isValueField(field) && item.name !== undefined && item.kind !== Kind.Object)
    value = memberValueOf(item);
  if (!value || value === NOT_A_NUMBER) return undefined;
  return pattern ? capture(value, pattern) : value;
}

/** As `keyOf`, for the item at a position of the survey's list. A field or a plain expression is read without the item. */
function keyAtPosition(list: List, key: Key, survey: Survey): (position: number, item?: Value) => Value | undefined {
  const { field, expr, pattern } = key;
  let readField = field === undefined || expr ? undefined : list.fieldReader(field);
  if (meansMemberValue(list, field)) readField = (position, item = list.value(position)) => memberValueOf(item);
  const readKnown = expr?.evaluateAll(survey);
  return (position, item) => {
    const value = readField ? readField(position, item) : readKnown?.(position);
    if (!readField && !value) return keyOf(item ?? list.value(position), key, position, survey);
    return value && pattern ? capture(value, pattern) : value;
  };
}

export function isAllMissing(column: Column): boolean {
  return column.kinds.every((kind: Kind) => kind === Kind.Missing);
}

/** The keys of a list. Unlike `keyColumn`, it does not throw if no item has the field. */
export function tryKeyColumn(list: List, key: Key, survey = new Survey(list, key)): Column {
  checkUnambiguous(list, key.field);
  const direct = key.pattern || key.expr || meansMemberValue(list, key.field) ? undefined : list.column(key.field);
  const column = direct ?? columnOf(list.length, keyAtPosition(list, key, survey));
  return list.source.decimalHint ? { ...column, decimalHint: list.source.decimalHint } : column;
}

/** How to read the keys of a list as numbers or dates. */
export function columnOptionsFor(list: List, key: Key): ColumnOptions {
  const { locale, dateOrder, decimal, field } = key;
  return {
    locale,
    dateOrder,
    decimal,
    fieldName: key.expr ? key.name : nameOfField(list, field),
    wholeColumn: wholeColumnOf(list, field, [key.pattern, key.expr], (whole) => tryKeyColumn(whole, key)),
  };
}

type KeyReader = (item: Value, position: number) => Value | undefined;

/**
 * Checks a key against a list, and makes a function that gives the key of one of the list's items. It may read a field
 * straight from the source, so the result equals the item's child but need not be the same object.
 */
export function keyReader(list: List, key: Key, notes?: Notes): KeyReader {
  checkKey(list, key);
  const survey = new Survey(list, key, notes);
  const readKey = keyAtPosition(list, key, survey);
  // Keys may be read as late as when the result is written. Try them now, while an error or a note can still be given.
  if (key.expr?.needsSurvey) {
    for (let position = 0; position < list.length && (notes || !survey.hasCompared); position++) readKey(position);
    survey.checkComparable();
    survey.report();
  }
  return (item, position) => readKey(position, item);
}

/** Evaluates an expression by position. A caller that has the item can pass it, which saves decoding it again. */
export interface Evaluator {
  readonly evaluate: (position: number, item?: Value) => Value;
  readonly isTrue: (position: number, item?: Value) => boolean;
  /** Knows what went wrong for the items that have been evaluated. */
  readonly survey: Survey;
}

/** Checks an expression's fields against a list, and prepares to evaluate it on the list's items. */
export function evaluatorFor(
  list: List,
  expr: Expression,
  { decimal, ...placement }: Placement & Pick<ColumnOptions, 'decimal'>,
  notes: Notes,
): Evaluator {
  checkKey(list, { expr });
  const survey = new Survey(list, { decimal }, notes, placement);
  const readKnown = expr.evaluateAll(survey);
  const contextAt = (position: number, item = list.value(position)): ItemContext => ({
    item,
    index: position + placement.base,
    survey,
  });
  return {
    survey,
    evaluate: (position, item) => readKnown?.(position) ?? expr.evaluate(contextAt(position, item)),
    isTrue(position, item) {
      const known = readKnown?.(position);
      return known?.kind === Kind.Boolean ? known.text === 'true' : expr.isTrue(contextAt(position, item));
    },
  };
}

/** The keys of a list. A field that no item has is an error. */
export function keyColumn(list: List, key: Key, notes?: Notes): Column {
  const survey = new Survey(list, key, notes);
  const column = tryKeyColumn(list, key, survey);
  if (key.expr || hasWildcard(key.field) || isAllMissing(column)) checkKey(list, key);
  survey.checkComparable();
  survey.report();
  return column;
}

/** The keys of a list, with a note on the items that lack one. */
export function keyColumns(list: List, keys: readonly Key[], notes: Notes): Column[] {
  return keys.map((key) => {
    const column = keyColumn(list, key, notes);
    let absent = 0;
    if (!isWholeItem(key)) for (let at = 0; at < column.length; at++) if (isAbsent(column, at)) absent++;
    if (absent > 0) notes.note(`${plural(absent, 'item')} ${absent === 1 ? 'has' : 'have'} no ${keyLabel(key)}`);
    return column;
  });
}
