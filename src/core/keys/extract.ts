import { samplePositions } from '../algorithms/indexes';
import { compactJson } from '../formats/json/spell';
import { columnOf, isAbsent, type Column } from '../model/column';
import { stringValue, textValue } from '../model/construct';
import { fieldOf } from '../model/field';
import type { List } from '../model/list';
import type { Notes } from '../model/notes';
import { childrenOf, isContainer, Kind, spelling, type Value } from '../model/value';
import { plural } from '../text/phrases';
import { checkKey, checkUnambiguous } from './check';
import type { Expression } from './expression/compile';
import { NOT_A_NUMBER } from './expression/operands';
import { isWholeItem, keyLabel, type Key } from './key';
import { showsDecimalCommas } from '../types/numbers';

/** The text that a pattern is matched against: a scalar's own, or a container's as the source spells it. */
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

/** The key of one item, or nothing if the item lacks it. `index` is what an expression calls so. */
export function keyOf(
  item: Value,
  { field, expr, pattern }: Key,
  index = 0,
  hasDecimalCommas?: boolean,
): Value | undefined {
  let value = expr?.evaluate({ item, index, hasDecimalCommas });
  if (!expr) value = field === undefined ? wholeKey(item) : fieldOf(item, field);
  if (!value || value === NOT_A_NUMBER) return undefined;
  return pattern ? capture(value, pattern) : value;
}

const DECIMAL_SAMPLE = 200;

/** Whether an expression is to read commas as decimal marks: the table says so, or the values that it reads show it. */
function readsDecimalCommas(list: List, expr: Expression | undefined): boolean | undefined {
  const { source } = list;
  if (!expr || source.hasDecimalCommas !== undefined) return source.hasDecimalCommas;
  const items = samplePositions(source.length, DECIMAL_SAMPLE).map((row) => source.value(row));
  const values = items.flatMap((item) => [item, ...expr.fields.flatMap((field) => fieldOf(item, field) ?? [])]);
  return showsDecimalCommas(values.filter(({ kind }) => kind !== Kind.Number).map(({ text }) => text));
}

export function isAllMissing(column: Column): boolean {
  return column.kinds.every((kind: Kind) => kind === Kind.Missing);
}

/** The keys of a list, whether or not any item has them. */
export function tryKeyColumn(list: List, key: Key): Column {
  checkUnambiguous(list, key.field);
  const direct = key.pattern || key.expr ? undefined : list.source.column?.(key.field, list.rows);
  const hasDecimalCommas = readsDecimalCommas(list, key.expr);
  const column =
    direct ?? columnOf(list.length, (position) => keyOf(list.value(position), key, position, hasDecimalCommas));
  return list.source.hasDecimalCommas ? { ...column, hasDecimalCommas: true } : column;
}

/** Checks a key against a list, and makes a function that gives the key of one of the list's items. */
export function keyReader(list: List, key: Key): (item: Value, position: number) => Value | undefined {
  checkKey(list, key);
  const hasDecimalCommas = readsDecimalCommas(list, key.expr);
  return (item, position) => keyOf(item, key, position, hasDecimalCommas);
}

/** Checks an expression's fields against a list, and makes a function that evaluates it on the list's items. */
export function evaluatorFor(list: List, expr: Expression): (item: Value, index: number) => Value {
  checkKey(list, { expr });
  const hasDecimalCommas = readsDecimalCommas(list, expr);
  return (item, index) => expr.evaluate({ item, index, hasDecimalCommas });
}

/** The keys of a list. A field that no item has is an error. */
export function keyColumn(list: List, key: Key): Column {
  const column = tryKeyColumn(list, key);
  if (key.expr || isAllMissing(column)) checkKey(list, key);
  return column;
}

/** The keys of a list, with a note on the items that lack one. */
export function keyColumns(list: List, keys: readonly Key[], notes: Notes): Column[] {
  return keys.map((key) => {
    const column = keyColumn(list, key);
    let absent = 0;
    if (!isWholeItem(key)) for (let at = 0; at < column.length; at++) if (isAbsent(column, at)) absent++;
    if (absent > 0) notes.note(`${plural(absent, 'item')} ${absent === 1 ? 'has' : 'have'} no ${keyLabel(key)}`);
    return column;
  });
}
