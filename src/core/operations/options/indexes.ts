import { CollateError } from '../../errors';
import { plural } from '../../text/phrases';
import { integer } from './basic';
import { readList, readNumber } from './input';
import { option, withDefault, type Help, type Option } from './option';

export const base = withDefault(integer('The index of the first item, usually 0 or 1.', 0), 0);

export function indexes(help: Help): Option<readonly number[] | undefined> {
  return option(
    {
      help,
      schema: { type: 'array', items: { type: 'integer' } },
      accepts: 'an array of whole numbers',
      input: {
        kind: 'text',
        read: (text) => readList(text).map((part) => readNumber(String(part))),
        example: '2, 0, -1',
      },
    },
    (raw) => (Array.isArray(raw) && raw.every(Number.isSafeInteger) ? (raw as number[]) : undefined),
  );
}

/** The position of the item at an index. A negative index counts from the end. */
export function positionOf(index: number, first: number, length: number): number {
  const position = index < 0 ? length + index : index - first;
  if (position >= 0 && position < length) return position;
  throw new CollateError(
    `There is no item at index ${index}: the list has ${plural(length, 'item')}, counted from ${first}.`,
  );
}

/**
 * The position before the item at an index, clamped to the list. As in JavaScript's `slice`, -1 is before the last
 * item.
 */
export function gapAt(index: number, first: number, length: number): number {
  return Math.max(0, Math.min(length, index < 0 ? length + index : index - first));
}
