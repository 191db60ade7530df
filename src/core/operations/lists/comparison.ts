import { Buckets } from '../../algorithms/buckets';
import { keyOf } from '../../keys/extract';
import { WHOLE_ITEM, type Key } from '../../keys/key';
import type { Comparison, FieldChange, ItemChange } from '../../model/comparison';
import { named } from '../../model/construct';
import { memberOf } from '../../model/field';
import type { List } from '../../model/list';
import { columnName } from '../../model/names';
import type { Notes } from '../../model/notes';
import { effectiveChildrenOf } from '../../model/members';
import { isContainer, NULL, type Value } from '../../model/value';
import { areEqual } from '../../types/equality';
import { isKeyed } from '../distinctKeys';
import { keyValues } from '../groups';
import { isEmpty } from '../records';
import { matchLists, otherKeys, type MatchOptions } from './match';

/** An item's fields by name, without its keys. */
function fieldsOf(item: Value, keys: readonly Key[]): Map<string, Value> {
  const keyParts = keys.map((key) => keyOf(item, key));
  const fields = new Map<string, Value>();
  effectiveChildrenOf(item).forEach((child, at) => {
    if (!keyParts.includes(child)) fields.set(child.name ?? columnName(at), child);
  });
  return fields;
}

function changesBetween(a: Value, b: Value, keys: readonly (readonly Key[])[], options: MatchOptions): FieldChange[] {
  if (!isContainer(a) || !isContainer(b)) {
    // Against a plain list of ids there is nothing more to compare.
    const differs = isContainer(a) === isContainer(b) && keyOf(b, keys[1][0]) !== b && !areEqual(a, b, options);
    return differs ? [{ field: 'value', first: named(undefined, a), second: named(undefined, b) }] : [];
  }
  const [own, other] = [fieldsOf(a, keys[0]), fieldsOf(b, keys[1])];
  const changes: FieldChange[] = [];
  const compare = (field: string, first: Value | undefined, second: Value | undefined): void => {
    // A table cannot tell an empty cell from null or from no field at all.
    if ((a.isRow === true || b.isRow === true) && isEmpty(first ?? NULL) && isEmpty(second ?? NULL)) return;
    if (!first || !second || !areEqual(first, second, options)) changes.push({ field, first, second });
  };
  for (const [field, first] of own) {
    const second = other.get(field) ?? memberOf(b, field);
    other.delete(second?.name ?? field);
    compare(field, first, second);
  }
  for (const [field, second] of other) compare(field, undefined, second);
  return changes;
}

/** For each of `own`, the position of its partner in `other`, or -1. The second use of an id pairs with the second. */
function pairInOrder(own: Int32Array, other: Int32Array, count: number): Int32Array {
  const firstFree = new Int32Array(count).fill(-1);
  const nextWithSameId = new Int32Array(other.length);
  for (let position = other.length - 1; position >= 0; position--) {
    const id = other[position];
    if (id < 0) continue;
    nextWithSameId[position] = firstFree[id];
    firstFree[id] = position;
  }
  const partners = new Int32Array(own.length);
  for (let position = 0; position < own.length; position++) {
    const id = own[position];
    const partner = id < 0 ? -1 : firstFree[id];
    if (partner >= 0) firstFree[id] = nextWithSameId[partner];
    partners[position] = partner;
  }
  return partners;
}

/** Without a key, lists are compared as sets. With one, items of the same key pair up in their order. */
export function compareLists(first: List, second: List, options: MatchOptions, notes: Notes): Comparison {
  const { ids, count } = matchLists([first, second], options, notes);
  if (!isKeyed(options.by) && !(first.isNamed && second.isNamed)) {
    const [own, other] = ids.map((one) => new Buckets(one, count));
    const distinct = (list: List, side: number, { isShared }: { isShared: boolean }): List => {
      const [here, there] = side === 0 ? [own, other] : [other, own];
      return list.filter((at) => {
        const id = ids[side][at];
        return id < 0 ? !isShared : here.first(id) === at && there.size(id) > 0 === isShared;
      });
    };
    return {
      onlyFirst: distinct(first, 0, { isShared: false }),
      onlySecond: distinct(second, 1, { isShared: false }),
      both: distinct(first, 0, { isShared: true }),
      changed: [],
    };
  }

  const keys = [options.by ?? [WHOLE_ITEM], otherKeys(first, second, options)];
  const keyAt = keyValues(first, keys[0]);
  const partners = pairInOrder(ids[0], ids[1], count);
  const isPaired = new Uint8Array(second.length);
  const changed: ItemChange[] = [];
  const [ownFields, otherFields] = [first, second].map(({ source }) => source.fields?.join('\n'));
  const hasSameColumns = !options.withBy && ownFields !== undefined && ownFields === otherFields;
  let paired = 0;
  for (let position = 0; position < partners.length; position++) {
    const partner = partners[position];
    if (partner < 0) continue;
    paired++;
    isPaired[partner] = 1;
    // Most rows in two versions of a table have the same text, and need no closer look.
    const rawText = hasSameColumns ? first.shortcuts?.rowText?.(first.rows[position]) : undefined;
    if (rawText !== undefined && rawText === second.shortcuts?.rowText?.(second.rows[partner])) continue;
    const fields = changesBetween(first.value(position), second.value(partner), keys, options);
    if (fields.length === 0) continue;
    // The items are read anew, because those that were compared hold on to all of their decoded fields.
    const items = [first.value(position), second.value(partner)] as const;
    changed.push({ key: keyAt(position), position: paired - 1, items, fields });
  }
  return {
    onlyFirst: first.filter((position) => partners[position] < 0),
    onlySecond: second.filter((position) => isPaired[position] === 0),
    both: first.filter((position) => partners[position] >= 0),
    changed,
  };
}
