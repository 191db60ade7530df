import { sequence } from '../../algorithms/indexes';
import { CollateError } from '../../errors';
import { Exact, toExact } from '../../types/exact';
import { keyColumn } from '../../keys/extract';
import { WHOLE_ITEM, type Key, type SortOptions } from '../../keys/key';
import { parseLoneNumber } from '../../types/numbers';
import { ambiguousDateError, readDates } from '../../keys/orders/date';
import { quantitiesOf } from '../../keys/quantities';
import { columnOf, isAbsent, textAt } from '../../model/column';
import { textValue } from '../../model/construct';
import type { List } from '../../model/list';
import type { Notes } from '../../model/notes';
import { defineOperation } from '../definition';
import { choice, numberOrText } from '../options/basic';
import { sortOptions } from '../options/comparison';
import { key } from '../options/keys';
import { askedForRecords, invalidOption, required } from '../options/option';
import { kept } from '../summaries';

/** The items' dates in seconds, then the goal's, so that all are read with the day and month in the same order. */
function datesOf(list: List, by: Key, goal: string, options: SortOptions, { note }: Notes): (Exact | undefined)[] {
  const keys = keyColumn(list, by);
  const column = columnOf(list.length + 1, (at) => textValue(at < list.length ? textAt(keys, at) : goal));
  const positions = sequence(column.length).filter((at) => at === list.length || !isAbsent(keys, at));
  const dates = readDates({
    column,
    positions,
    options: { ...options, ...by },
    isGuess: false,
    assumedDateOrder: 'dmy',
    note,
  });
  if (dates?.ambiguousDate !== undefined) throw ambiguousDateError(dates.ambiguousDate);
  return Array.from(dates?.seconds ?? [], (seconds, at) =>
    Number.isNaN(seconds) ? undefined : new Exact(seconds).plus(dates?.fractions[at] ?? 0),
  );
}

export const nearest = defineOperation({
  id: 'nearest',
  title: 'Find the Nearest…',
  family: 'pick',
  help: 'Keeps the item whose key is closest to a number or a date; the first of several.',
  resultName: 'nearest',
  opensNewDocument: true,
  options: {
    by: askedForRecords(key('What to compare. The whole item if left out.')),
    to: required(numberOrText('The number or the date to get close to.')),
    side: choice('Where to look.', { either: 'On either side', below: 'At or below it', above: 'At or above it' }),
    locale: sortOptions.locale,
    dateOrder: sortOptions.dateOrder,
    decimal: sortOptions.decimal,
  },
  example: { format: 'json', text: '[1, 5, 9]', options: { to: 8 }, result: '[9]' },
  summary: kept,
  run(list, options, context) {
    const { by = WHOLE_ITEM, to, side } = options;
    const number = parseLoneNumber(to);
    const amounts = number
      ? [...quantitiesOf(list, by, options.decimal, context), toExact(number)]
      : datesOf(list, { field: by.field, pattern: by.pattern, expr: by.expr }, to, options, context);
    const goal = amounts.pop();
    if (!goal) throw invalidOption('to', 'a number or a date', to);
    if (list.length > 0 && amounts.every((amount) => !amount))
      throw new CollateError(`No item has a ${number ? 'number' : 'date'} to compare.`);
    let best: { position: number; distance: Exact } | undefined;
    for (const [position, amount] of amounts.entries()) {
      if (!amount || (side === 'below' && amount.gt(goal)) || (side === 'above' && amount.lt(goal))) continue;
      const distance = amount.minus(goal).abs();
      if (!best || distance.lt(best.distance)) best = { position, distance };
    }
    return list.pick(best ? [best.position] : []);
  },
});
