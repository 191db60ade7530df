import { Buckets, tally } from '../../algorithms/buckets';
import { CollateError } from '../../errors';
import { checkField } from '../../keys/check';
import { namedField } from '../../keys/path';
import { fieldOf, type Field } from '../../model/field';
import { Kind, type Value } from '../../model/value';
import { formatCount, plural } from '../../text/phrases';
import { assign } from '../assignment';
import { defineOperation, did } from '../definition';
import { anyValue, choice } from '../options/basic';
import { field } from '../options/keys';
import { isRecord, option, required } from '../options/option';
import { deepUpdate } from '../trees/combine';
import { askedUnlessDeep, checkDeepOptions, treeMatchingOptions } from '../trees/deepOption';
import { incomingLists, matchLists, onlyOther } from './match';

interface Lookup {
  readonly target: Field;
  readonly source: Field;
}

const anyField = required(field(''));

function readLookups(raw: unknown, name: string): Lookup[] | undefined {
  const entries = isRecord(raw) ? Object.entries(raw) : [];
  const lookups = entries.map(([target, source]) => ({
    target: namedField(target),
    source: anyField.parse(source, name),
  }));
  return lookups.length > 0 ? lookups : undefined;
}

const set = option(
  {
    help: [
      "The fields to set, each with the other list's field that gives its value.",
      'Required, unless `deep` is set.',
    ],
    schema: { type: 'object', additionalProperties: anyField.schema, minProperties: 1 },
    accepts: 'an object such as {"price": "newPrice"}',
    input: { kind: 'lookups' },
  },
  readLookups,
);

/** The names in the option `set` are always text, so in rows without a header `"2"` has to mean column 2. */
function asColumn(target: Field, hasNames: boolean): Field {
  return !hasNames && typeof target === 'object' && /^[1-9]\d*$/.test(target.name) ? Number(target.name) : target;
}

export const update = defineOperation({
  id: 'update',
  title: 'Update from Another List (VLookup)…',
  family: 'lists',
  help: "Looks each item up in the other list and copies some fields from there. Nothing else is changed. With `deep`, it takes the other object's values wherever both have one.",
  resultName: 'updated',
  options: {
    ...treeMatchingOptions,
    set: askedUnlessDeep(set),
    match: choice('Which of several matches counts.', { first: 'The first', last: 'The last' }),
    default: anyValue(['The value for items without a match.', 'They stay as they are if left out.']),
  },
  example: {
    format: 'csv',
    text: 'sku,price\na,1\nb,2',
    options: { by: 'sku', set: { price: 'new' }, with: { text: 'sku,new\nb,2.50' } },
    result: 'sku,price\na,1\nb,2.50',
  },
  summary: did('Updated'),
  run(list, options, context) {
    const other = onlyOther(context);
    if (options.deep) {
      checkDeepOptions(options, { set: options.set, default: options.default });
      return deepUpdate(list, other, options, context);
    }
    if (!options.set)
      throw new CollateError(`The option set is missing. ${set.help}`, {
        prompted: 'The result needs more answers: choose the fields to set.',
      });
    const { ids, count } = matchLists([list, other], options, context);
    const partners = new Buckets(ids[1], count);
    const [incoming] = incomingLists(list, context);
    const partnerOf = (id: number): Value | undefined => {
      const position = partners.members(id).at(options.match === 'first' ? 0 : -1);
      return position === undefined ? undefined : incoming.value(position);
    };
    const isMatched = (id: number): boolean => id >= 0 && partners.size(id) > 0;
    const uses = tally(ids[0], count);
    const matched = uses.reduce((sum, times, id) => sum + (isMatched(id) ? times : 0), 0);
    context.say(`Updated ${formatCount(matched)} of ${plural(list.length, 'item')}`);
    if (uses.some((times, id) => times > 0 && partners.size(id) > 1))
      context.note(`Took the ${options.match} of several matches`);

    const hasNames = list.length === 0 || list.value(0).kind === Kind.Object;
    const assignments = options.set.map(({ target, source }) => {
      checkField(other, source);
      const values = new Array<Value | undefined>(count);
      const lookUp = (id: number): Value | undefined => {
        const partner = partnerOf(id);
        return partner && fieldOf(partner, source);
      };
      const valueAt = (position: number): Value | undefined => {
        const id = ids[0][position];
        return isMatched(id) ? (values[id] ??= lookUp(id)) : options.default;
      };
      return { field: asColumn(target, hasNames), valueAt };
    });
    return assign(list, assignments, context);
  },
});
