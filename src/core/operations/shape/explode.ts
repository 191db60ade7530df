import { countBelow } from '../../algorithms/indexes';
import { CollateError } from '../../errors';
import { checkField, checkSettable } from '../../keys/check';
import { checkResultLength, checkResultSize } from '../../limits';
import { inPlaceOf, withField } from '../../model/assign';
import { altered } from '../../model/construct';
import { fieldOf } from '../../model/field';
import { underItsColumn } from '../../model/fieldNames';
import { allowsMissingFields } from '../../model/missingFields';
import { childrenOf, Kind, NULL, originsOf, type Value } from '../../model/value';
import { SPREAD } from '../../text/characters';
import { plural } from '../../text/phrases';
import { defineOperation } from '../definition';
import { field } from '../options/keys';
import { asked, askedForRecords } from '../options/option';
import { itemError } from '../records';
import { boundaryOf, cut, cutOptions, partOf } from './textParts';

/** An item, and the values that its field takes in turn. It has no `parts` if it stays as it is. */
interface ExplodedItem {
  readonly position: number;
  readonly item: Value;
  readonly parts?: readonly Value[];
  /** About how many characters each copy of the item repeats. */
  readonly repeated: number;
}

function isSpread({ kind, text }: Value): boolean {
  return kind === Kind.Code && SPREAD.test(text);
}

function lengthOf({ span, edit }: Value): number {
  const range = span ?? edit?.original.span;
  return range ? range.end - range.start : 0;
}

export const explode = defineOperation({
  id: 'explode',
  title: 'Split a Field into Items…',
  family: 'shape',
  help: 'Repeats an item for each element of an array in it, or for each part of a text. An empty array gives one item with null.',
  resultName: 'exploded',
  options: {
    field: askedForRecords(field(['The field that holds several values.', 'The whole item if left out.'])),
    ...cutOptions,
    separator: asked(
      cutOptions.separator,
      ({ fields }, answers) =>
        answers.pattern === undefined && !fields.some(({ key, type }) => key === answers.field && type === 'array'),
    ),
  },
  mayExplode: () => true,
  example: {
    format: 'csv',
    text: 'id,tags\n1,a;b',
    options: { field: 'tags', separator: ';' },
    result: 'id,tags\n1,a\n1,b',
  },
  summary: ({ before, after, noun }) => `Split ${plural(before, noun)} into ${plural(after, noun)}`,
  run(list, options, context) {
    if (list.isNamed) throw new CollateError('The members of an object cannot be repeated, since each has one name.');
    const boundary = boundaryOf(options);
    if (options.field !== undefined) {
      checkField(list, options.field);
      checkSettable(list, options.field);
    }
    const partsOf = (held: Value): readonly Value[] | undefined => {
      if (held.kind === Kind.Array) return childrenOf(held).length > 0 ? childrenOf(held) : [NULL];
      if (!boundary || (held.kind !== Kind.String && held.kind !== Kind.Text)) return undefined;
      const parts = cut(held.text, boundary).map((part) => partOf(held, part, options));
      return parts[0] === held ? undefined : parts;
    };
    const divide = (position: number): ExplodedItem => {
      const item = underItsColumn(list, list.value(position));
      if (options.field === undefined && (item.isRow || item.kind === Kind.Object))
        throw new CollateError('The items are records. Name the field to split with the option field.', {
          prompted: 'The items are records. Choose the field to split.',
        });
      const held = options.field === undefined ? item : fieldOf(item, options.field);
      const parts = held && partsOf(held);
      if (parts && held.kind === Kind.Array && childrenOf(held).some(isSpread))
        throw itemError(item, 'this array takes elements from elsewhere, so they cannot be split.');
      return { position, item, parts, repeated: held ? Math.max(0, lengthOf(item) - lengthOf(held)) : 0 };
    };

    // `ends[position]` is the number of items that those up to and including that one give.
    const ends = new Uint32Array(list.length);
    let [size, characters, divisible] = [0, 0, 0];
    for (let position = 0; position < list.length; position++) {
      const { parts, repeated } = divide(position);
      if (parts) divisible++;
      size += parts?.length ?? 1;
      characters += (parts?.length ?? 1) * repeated;
      ends[position] = size;
    }
    if (size > list.length) checkResultSize(size);
    checkResultLength(characters);
    if (divisible === 0 && list.length > 0 && !allowsMissingFields) {
      if (!boundary)
        throw new CollateError('No item has an array there. To split text, give a separator.', {
          code: 'unknownField',
        });
      context.note(`No item has the ${options.pattern === undefined ? 'separator' : 'pattern'} in it`);
    }

    let latest: ExplodedItem | undefined;
    const build = (row: number): Value => {
      const position = countBelow(ends, row + 1);
      if (latest?.position !== position) latest = divide(position);
      const { item, parts } = latest;
      if (!parts) return item;
      const at = row - (position > 0 ? ends[position - 1] : 0);
      const copy = options.field === undefined ? inPlaceOf(item, parts[at]) : withField(item, options.field, parts[at]);
      if (!copy) throw itemError(item, 'this item cannot hold one of its parts in that field.');
      // The comments around an item go with its first copy only.
      return at === 0 ? copy : altered(copy, { item: undefined, from: () => originsOf(item) });
    };
    return list.derive(size, build);
  },
});
