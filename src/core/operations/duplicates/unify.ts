import { CollateError } from '../../errors';
import { keyOf } from '../../keys/extract';
import { inPlaceOf } from '../../model/assign';
import type { Field } from '../../model/field';
import type { List } from '../../model/list';
import { Kind, spelling, type Value } from '../../model/value';
import { plural } from '../../text/phrases';
import { assign } from '../assignment';
import { defineOperation, did } from '../definition';
import { clusters, distance, replacementsIn } from '../options/clusters';
import { field } from '../options/keys';
import { askedForRecords } from '../options/option';
import { findClusters } from './clusters';
import { comparableTexts } from './comparableTexts';

export const unifyOptions = {
  field: askedForRecords(field(['The field whose spellings are unified.', 'The whole item if left out.'])),
  distance,
  clusters,
};

/** The texts that `unify` may replace. */
export function textsToUnify(list: List, field: Field | undefined): (string | undefined)[] {
  if (field === undefined && list.isNamed)
    throw new CollateError('These items have names, and unifying those would make them collide. Choose a field.');
  return comparableTexts(list, { field });
}

/**
 * Finds source text of the common spelling that can be copied. Writing it anew would escape Markdown such as
 * `**Porto**`, and give `'Porto'` double quotes. Other source text is not copied, since it may hold more, such as a
 * YAML anchor.
 */
function spanToCopy(old: Value, { kind, span }: Value): Value['span'] {
  if (!span || kind !== old.kind) return undefined;
  if (kind === Kind.Text) return spelling(span).startsWith('"') ? undefined : span;
  return [old.span, span].every((one) => one && /^'.*'$/.test(spelling(one))) ? span : undefined;
}

/** Makes a function that gives an item's new value, or nothing if it stays. `changes` holds the new texts. */
function replacer(
  list: List,
  field: Field | undefined,
  texts: readonly (string | undefined)[],
  changes: readonly (string | undefined)[],
): (position: number) => Value | undefined {
  const models = new Map(changes.map((text) => [text, -1]));
  texts.forEach((text, position) => {
    if (models.get(text) === -1) models.set(text, position);
  });
  return (position) => {
    const text = changes[position];
    if (text === undefined) return undefined;
    const old = keyOf(list.value(position), { field });
    const model = models.get(text) ?? -1;
    const source = model < 0 ? undefined : keyOf(list.value(model), { field });
    return { kind: old?.kind ?? Kind.String, text, span: old && source && spanToCopy(old, source) };
  };
}

export const unify = defineOperation({
  id: 'unify',
  title: 'Unify Spellings…',
  family: 'duplicates',
  help: 'Replaces near-duplicates by their most common spelling. The prompt lists the clusters to tick, and keeps the ticked ones in `clusters`, so that a repeat changes no other value.',
  resultName: 'unified',
  options: unifyOptions,
  mayExplode: (options) => Number(options.distance) > 1,
  example: { format: 'lines', text: 'porto\nPorto\nOslo\nPorto', result: 'Porto\nPorto\nOslo\nPorto' },
  summary: did('Unified'),
  run(list, options, context) {
    const texts = textsToUnify(list, options.field);
    const replacements = options.clusters ?? replacementsIn(findClusters(texts, options.distance));
    const changes = texts.map((text) => {
      const replacement = text === undefined ? undefined : replacements.get(text);
      return replacement === text ? undefined : replacement;
    });
    const count = changes.filter((text) => text !== undefined).length;
    context.say(count === 0 ? 'No spelling was changed' : `Changed the spelling of ${plural(count, 'value')}`);
    if (count === 0) return list;

    // The whole item of a table with one column is that column's cell.
    const target = options.field ?? (list.value(0).isRow ? 1 : undefined);
    const valueAt = replacer(list, target, texts, changes);
    if (target !== undefined) return assign(list, [{ field: target, valueAt }], context);
    return list.mapAnew((item, position) => {
      const value = valueAt(position);
      return value ? inPlaceOf(item, value) : item;
    });
  },
});
