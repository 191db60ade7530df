import { IndexBuffer, sequence } from '../../algorithms/indexes';
import { CollateError } from '../../errors';
import { WHOLE_ITEM } from '../../keys/key';
import { readAmounts, type Quantities } from '../../keys/quantities';
import { checkResultSize, MAX_BUILT_CELLS } from '../../limits';
import { List } from '../../model/list';
import type { Notes } from '../../model/notes';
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

/** The ranges of a list's chunks. They are asked for one by one, since there may be as many as there are items. */
interface Chunks {
  readonly count: number;
  readonly rangeOf: (chunk: number) => Range;
}

/** Chunks of a fixed size. If they overlap, each has the full size. Otherwise the last one may be shorter. */
function windows(length: number, size: number, step: number): Chunks {
  const count = step < size ? Math.max(0, Math.floor((length - size) / step) + 1) : Math.ceil(length / step);
  checkResultSize(count * Math.min(size, length), Math.max(length * 2, MAX_BUILT_CELLS));
  return { count, rangeOf: (chunk) => ({ start: chunk * step, end: Math.min(length, chunk * step + size) }) };
}

function runs(list: List, { typed }: Quantities, limit: Quantity | undefined, notes: Notes): Chunks {
  const maxTotal = limit?.(typed, notes);
  const starts = new IndexBuffer();
  let previous: Exact | undefined;
  let total = new Exact(0);
  for (let position = 0; position < list.length; position++) {
    const amount = typed.exact(position);
    if (!amount) throw itemError(list.value(position), 'this item has no number to chunk by.');
    const continues =
      previous !== undefined && (maxTotal ? total.plus(amount).lte(maxTotal) : amount.minus(1).eq(previous));
    total = continues ? total.plus(amount) : amount;
    if (!continues) starts.push(position);
    previous = amount;
  }
  const count = starts.length;
  const endOf = (chunk: number): number => (chunk + 1 < count ? starts.get(chunk + 1) : list.length);
  return { count, rangeOf: (chunk) => ({ start: starts.get(chunk), end: endOf(chunk) }) };
}

export const chunk = defineOperation({
  id: 'chunk',
  title: 'Split into Chunks or Windows…',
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
    const { count, rangeOf } = size
      ? windows(list.length, size, step ?? size)
      : runs(list, readAmounts(list, by, { decimal }, context), maxTotal, context);
    return List.build(count, (at): Value => {
      const { start, end } = rangeOf(at);
      const members = list.pick(sequence(end - start, start));
      return tracedTo(() => members, members.toValue());
    }).asGroups(() => ({
      items: list,
      grouping: {
        count,
        startOf: (at) => rangeOf(at).start,
        sizeOf: (at) => rangeOf(at).end - rangeOf(at).start,
        titleOf: (at) => `Chunk ${formatCount(at + 1)}`,
      },
    }));
  },
});
