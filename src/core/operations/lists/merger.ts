import { keyOf } from '../../keys/extract';
import { isWholeItem, type Key } from '../../keys/key';
import { altered, arrayOf, edited, embedded, named, objectOf } from '../../model/construct';
import { looseName } from '../../model/field';
import { fieldNamesOf, SCALAR_COLUMN, underItsColumn } from '../../model/fieldNames';
import type { List } from '../../model/list';
import { columnName, distinctNames } from '../../model/names';
import type { RecordReader } from '../../model/records';
import { effectiveChildrenOf } from '../../model/members';
import { isContainer, Kind, NULL, originsOf, type Origin, type Value } from '../../model/value';
import { itemError, sourceNameFor } from '../records';

interface JoinSide {
  readonly list: List;
  readonly keys: readonly Key[];
}

/** An item's fields. A line is split into words if a key names one of its columns. Otherwise it is a single field. */
function partsOf(value: Value, { list, keys }: JoinSide): readonly Value[] {
  const item = underItsColumn(list, value);
  const isSplit = isContainer(item) || (item.kind === Kind.Text && keys.some(({ field }) => field !== undefined));
  return isSplit ? effectiveChildrenOf(item) : [named(SCALAR_COLUMN, item)];
}

/** The members of an object are matched by their names, which are not among the fields of their values. */
function isMemberName(list: List, key: Key): boolean {
  return list.isNamed && isWholeItem(key);
}

function nameAt(part: Value, at: number): string {
  return part.name ?? columnName(at);
}

function namesOf(side: JoinSide): readonly string[] {
  const names = fieldNamesOf(side.list);
  if (names.length > 0) return names;
  const all = new Set<string>();
  for (let position = 0; position < side.list.length; position++) {
    partsOf(side.list.value(position), side).forEach((part, at) => all.add(nameAt(part, at)));
  }
  return [...all];
}

/** Builds the records of a join. The other side's key is left out where it only repeats this side's. */
export class Merger {
  /** The result's columns, if the first list is a table with a header. */
  readonly fields?: readonly string[];
  private readonly ownNames: readonly string[];
  /** What each of the other side's fields is called in the result. */
  private readonly renamed: ReadonlyMap<string, string>;
  private readonly isRow: boolean;
  private readonly isPositional: boolean;

  constructor(
    private readonly own: JoinSide,
    private readonly other: JoinSide,
  ) {
    this.ownNames = namesOf(own);
    const first = own.list.length > 0 ? own.list.value(0) : undefined;
    this.isRow = first?.isRow ?? own.list.source.fields !== undefined;
    this.isPositional = first !== undefined && partsOf(first, own).some(({ name }) => name === undefined);
    const repeats = other.keys.flatMap((key, at) => {
      const [name, ownName] = [sourceNameFor(other.list, key), sourceNameFor(own.list, own.keys[at])];
      if (isMemberName(other.list, key)) return [];
      const hasNoName = typeof key.field !== 'object' && other.list.source.fields === undefined;
      return !key.pattern && !key.expr && (hasNoName || looseName(name) === looseName(ownName)) ? [name] : [];
    });
    const added = namesOf(other).filter((name) => !repeats.includes(name));
    const names = distinctNames([...this.ownNames, ...added]);
    this.renamed = new Map(added.map((name, at) => [name, names[this.ownNames.length + at]]));
    this.fields = own.list.source.fields && names;
  }

  merge(ownItem: Value | undefined, otherItem: Value | undefined): Value {
    if (ownItem) this.checkShape(ownItem);
    const own = ownItem ? partsOf(ownItem, this.own) : this.keysOnly(otherItem);
    const given = new Map<string, Value>();
    if (otherItem) partsOf(otherItem, this.other).forEach((part, at) => given.set(nameAt(part, at), part));
    const members = own.map((part) => (part.item ? embedded(part.name, part) : part));
    while (this.isPositional && members.length < this.ownNames.length) members.push(NULL);
    for (const [name, as] of this.renamed) {
      // A row needs an empty cell to keep its columns aligned. An object simply leaves the field out.
      const value = given.get(name) ?? (this.isRow || this.isPositional ? NULL : undefined);
      if (value) members.push(embedded(as, value));
    }
    const from = (): Origin[] => [ownItem, otherItem].flatMap((item) => (item ? originsOf(item) : []));
    if (ownItem?.kind === Kind.Object && !ownItem.isOneCell && !this.isPositional) {
      return altered(
        edited(
          ownItem,
          members.map((_, at) => (at < own.length ? at : -1)),
          members,
        ),
        { from },
      );
    }
    const merged = this.isPositional ? arrayOf(members.map((part) => named(undefined, part))) : objectOf(members);
    return altered(merged, { name: ownItem?.name ?? otherItem?.name, item: ownItem?.item, from, isRow: this.isRow });
  }

  /** All results are built alike, so a record among arrays would lose its names, and an array among records its values. */
  private checkShape(item: Value): void {
    if (item.isRow || item.isOneCell || item.kind !== (this.isPositional ? Kind.Object : Kind.Array)) return;
    const [own, others] = this.isPositional ? ['an object', 'arrays'] : ['an array', 'records'];
    throw itemError(item, `this item is ${own}, so it cannot be joined in the same way as the ${others} before it.`);
  }

  /** Reads the rows of a join as spans. The two lists hold the position of each row's item on either side, or -1. */
  records(incoming: List, left: Int32Array, right: Int32Array): RecordReader | undefined {
    const [own, other] = [this.own.list.records(), incoming.records()];
    if (!own?.isRow || !other?.isRow || !this.fields) return undefined;
    const added = [...this.renamed.keys()].map((name) => other.fields[other.names.indexOf(name)]);
    const read = (row: number): boolean => {
      if (left[row] < 0 || !own.read(left[row])) return false;
      if (right[row] >= 0) return other.read(right[row]);
      for (const field of added) field.hold(NULL);
      return true;
    };
    return { names: this.fields, fields: [...own.fields, ...added], isRow: true, read };
  }

  /** The first list's fields for a record that only the other list has. The key is filled in, and the rest is empty. */
  private keysOnly(otherItem: Value | undefined): Value[] {
    const keys = new Map(
      this.own.keys.flatMap((key, at) =>
        isMemberName(this.own.list, key)
          ? []
          : [[sourceNameFor(this.own.list, key), otherItem && keyOf(otherItem, this.other.keys[at])] as const],
      ),
    );
    const names = this.isRow || this.isPositional ? this.ownNames : [...keys.keys()];
    return names.map((name) => named(name, keys.get(name) ?? NULL));
  }
}
