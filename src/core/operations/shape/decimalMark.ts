// A table writes numbers with the decimal mark that it seems to have, so a mark that the user names must overrule it.
import type { DecimalHint } from '../../model/column';
import { textValue } from '../../model/construct';
import type { List } from '../../model/list';
import { Kind, type Value } from '../../model/value';
import type { DecimalMark } from '../../types/numbers';

/** Makes a function that turns a number that was computed from a table's rows into a cell with the named mark. */
export function numberWriter(list: List, named: DecimalMark | undefined): (value: Value) => Value {
  const { mark = 'point', isNamed = false } = list.source.decimalHint ?? {};
  const decimal = named ?? mark;
  if ((decimal === mark && !isNamed) || list.length === 0 || !list.value(0).isRow) return (value) => value;
  return (value) =>
    value.kind === Kind.Number ? textValue(decimal === 'comma' ? value.text.replace('.', ',') : value.text) : value;
}

/** Tells later steps how to read those cells. */
export function hintAfter(list: List, decimal: DecimalMark | undefined): DecimalHint | undefined {
  return decimal ? { mark: decimal, isGuess: false, isNamed: true } : list.source.decimalHint;
}
