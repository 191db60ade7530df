import { CollateError } from '../../errors';
import { columnOptionsFor } from '../../keys/extract';
import { WHOLE_ITEM, withDefaults, type Key } from '../../keys/key';
import { amountBeside, noteReading, readQuantities, type Quantities } from '../../keys/quantities';
import { columnOf, valueAt } from '../../model/column';
import { textValue } from '../../model/construct';
import type { List } from '../../model/list';
import type { Notes } from '../../model/notes';
import { ambiguousDateError } from '../../types/assumptions';
import type { Exact } from '../../types/exact';
import { inferColumn, readColumn } from '../../types/infer';
import { parseLoneNumber } from '../../types/numbers';
import type { ColumnOptions, ValueType } from '../../types/typedColumn';
import { defineOperation, kept } from '../definition';
import { choice, numberOrText } from '../options/basic';
import { sortOptions } from '../options/comparison';
import { key } from '../options/keys';
import { askedForRecords, invalidOption, required } from '../options/option';

interface Search extends Quantities {
  readonly goal: Exact | undefined;
}

/**
 * The type to measure distances in. It is that of the keys, unless they are plain numbers or words; then `to` decides.
 */
function typeFor({ typed: { type, assumed } }: Quantities, by: Key, to: string): ValueType {
  const isSettled = type !== 'number' && type !== 'text' && assumed.ambiguousUnit === undefined;
  if (isSettled) return type;
  if (parseLoneNumber(to)) return 'number';
  const typeOfGoal = inferColumn(columnOf(1, () => textValue(to))).type;
  if (typeOfGoal === 'time' || typeOfGoal === 'size' || typeOfGoal === 'duration') return typeOfGoal;
  return assumed.ambiguousUnit !== undefined && by.as === undefined ? 'size' : 'date';
}

/** Reads the goal as one more cell of the column, so that all dates have the day and the month in the same order. */
function amongDates({ column: keys }: Quantities, type: ValueType, to: string, options: ColumnOptions): Search {
  const column = columnOf(keys.length + 1, (at) => (at < keys.length ? valueAt(keys, at) : textValue(to)));
  const typed = readColumn(column, type, options);
  if (typed.assumed.ambiguousDate !== undefined) throw ambiguousDateError(typed.assumed.ambiguousDate);
  return { column, typed, goal: typed.exact(keys.length) };
}

function searchFor(list: List, by: Key, to: string, keys: Quantities, notes: Notes): Search {
  const type = typeFor(keys, by, to);
  const options = columnOptionsFor(list, by);
  if (type === 'date' || type === 'time') return amongDates(keys, type, to, options);
  const typed = type === keys.typed.type ? keys.typed : readColumn(keys.column, type, options);
  return { column: keys.column, typed, goal: amountBeside(typed, to, notes) };
}

export const nearest = defineOperation({
  id: 'nearest',
  title: 'Find the Nearest…',
  family: 'pick',
  help: 'Keeps the item whose key is closest to a number, date, time, size or duration. If several are equally close, it keeps the first.',
  resultName: 'nearest',
  opensNewDocument: true,
  options: {
    by: askedForRecords(key(['What to compare.', 'The whole item if left out.'])),
    to: required(numberOrText('The number, date, time, size or duration to get close to.')),
    side: choice('Where to look.', { either: 'On either side', below: 'At or below it', above: 'At or above it' }),
    locale: sortOptions.locale,
    dateOrder: sortOptions.dateOrder,
    decimal: sortOptions.decimal,
  },
  example: { format: 'json', text: '[1, 5, 9]', options: { to: 8 }, result: '[9]' },
  summary: kept,
  run(list, options, context) {
    const { to, side } = options;
    const by = withDefaults(options.by ?? WHOLE_ITEM, options);
    const search = searchFor(list, by, to, readQuantities(list, by, {}, context), context);
    const { goal, typed } = search;
    if (!goal) throw invalidOption('to', typed.type === 'date' ? 'a number or a date' : `a ${typed.type}`, to);
    const amounts = Array.from(list.rows.keys(), (position) => typed.exact(position));
    if (list.length > 0 && amounts.every((amount) => !amount))
      throw new CollateError(`No item has a ${typed.type} to compare.`);
    noteReading(search, context);
    let best: { position: number; distance: Exact } | undefined;
    for (const [position, amount] of amounts.entries()) {
      if (!amount || (side === 'below' && amount.gt(goal)) || (side === 'above' && amount.lt(goal))) continue;
      const distance = amount.minus(goal).abs();
      if (!best || distance.lt(best.distance)) best = { position, distance };
    }
    return list.pick(best ? [best.position] : []);
  },
});
