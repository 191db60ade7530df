import { sequence } from '../../algorithms/indexes';
import { CollateError } from '../../errors';
import { WHOLE_ITEM } from '../../keys/key';
import { readAmounts, type Quantities } from '../../keys/quantities';
import { checkResultSize, MAX_BUILT_CELLS } from '../../limits';
import { List } from '../../model/list';
import type { Value } from '../../model/value';
import type { Range } from '../../text/lines';
import { formatCount } from '../../text/phrases';
import { Exact } from '../../types/exact';
import { defineOperation, gave } from '../definition';
import { flag, integer } from '../options/basic';
import { sortOptions } from '../options/comparison';
import { key } from '../options/keys';
import { asked } from '../options/option';
import { quantity, type Quantity } from '../options/quantity';
import { itemError, tracedTo } from '../records';

/** The ranges of the chunks. If they overlap, each has the full size. Otherwise the last one may be shorter. */
function windows(length: number, size: number, step: number): Range[] {
  const count = step < size ? Math.max(0, Math.floor((length - size) / step) + 1) : Math.ceil(length / step);
  checkResultSize(count * Math.min(size, length), Math.max(length * 2, MAX_BUILT_CELLS));
  return Array.from({ length: count }, (_, at) => ({ start: at * step, end: Math.min(length, at * step + size) }));
}

function runs(list: List, { typed }: Quantities, limit: Quantity | undefined): Range[] {
  const amounts = Array.from(list.rows.keys(), (position) => typed.exact(position));
  const maxTotal = limit?.(typed);
  const found: { start: number; end: number }[] = [];
  let total = new Exact(0);
  amounts.forEach((amount, position) => {
    if (!amount) throw itemError(list.value(position), 'this item has no number to chunk by.');
    const continues =
      position > 0 && (maxTotal ? total.plus(amount).lte(maxTotal) : amount.minus(1).eq(amounts[position - 1] ?? NaN));
    total = continues ? total.plus(amount) : amount;
    if (continues) found[found.length - 1].end++;
    else found.push({ start: position, end: position + 1 });
  });
  return found;
}

export const chunk = defineOperation({
  id: 'chunk',
  title: 'Split into Chunks or Windows…',
  shortTitle: 'Split into Chunks or Windows',
  family: 'shape',
  help: 'Splits the items into chunks. Each chunk has a fixed `size`, adds up to at most `maxTotal`, or holds `consecutive` numbers.',
  resultName: 'chunks',
  opensNewDocument: true,
  reshapes: true,
  options: {
    size: asked(integer('How many items a chunk holds.', 1)),
    step: integer(
      [
        'How far each chunk starts after the one before.',
        'If chunks overlap, a shorter one at the end is dropped. It equals `size` if left out.',
      ],
      1,
    ),
    maxTotal: quantity(['The most that the amounts in a chunk add up to.', 'A larger item gets a chunk of its own.']),
    consecutive: flag('Start a chunk wherever a number is not one more than the one before.'),
    by: key(['The amount of an item.', 'The whole item if left out.']),
    decimal: sortOptions.decimal,
  },
  mayExplode: ({ step }) => step !== undefined,
  example: { format: 'json', text: '[1, 2, 3]', options: { size: 2 }, result: '[[1, 2], [3]]' },
  gathers: () => 'items',
  summary: gave('Made', 'chunk'),
  run(list, { size, step, maxTotal, consecutive, by = WHOLE_ITEM, decimal }, context) {
    if ([size, maxTotal, consecutive].filter(Boolean).length !== 1 || (step && !size)) {
      throw new CollateError('Give chunk one of size (with an optional step), maxTotal or consecutive.', {
        prompted:
          'Say where a chunk ends in exactly one way: by its size, by its total, or at a gap in the numbers. A step needs a size.',
      });
    }
    const ranges = size
      ? windows(list.length, size, step ?? size)
      : runs(list, readAmounts(list, by, { decimal }, context), maxTotal);
    return List.build(ranges.length, (at): Value => {
      const members = list.pick(sequence(ranges[at].end - ranges[at].start, ranges[at].start));
      return tracedTo(() => members, members.toValue());
    }).asGroups(() => ({
      items: list,
      grouping: {
        count: ranges.length,
        startOf: (at) => ranges[at].start,
        sizeOf: (at) => ranges[at].end - ranges[at].start,
        titleOf: (at) => `Chunk ${formatCount(at + 1)}`,
      },
    }));
  },
});
