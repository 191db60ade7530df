// Nested values as columns that are named by their paths, and back: `{u: {tags: [x]}}` has the column `u.tags[0]`.
import { CollateError } from '../../errors';
import { formatPath, namedField } from '../../keys/path';
import { checkDepth, checkResultSize, MAX_BUILT_CELLS, MAX_BUILT_ITEMS } from '../../limits';
import { isCollection } from '../../model/collection';
import { altered, arrayOf, embedded, named, objectOf, standingFor } from '../../model/construct';
import type { Path } from '../../model/field';
import { fieldNamesOf, underItsColumn } from '../../model/fieldNames';
import { List } from '../../model/list';
import type { Notes } from '../../model/notes';
import {
  childrenOf,
  isContainer,
  isSpreadMember,
  Kind,
  NULL,
  originsOf,
  spelling,
  type Value,
} from '../../model/value';
import { hasBreak } from '../../text/lines';
import { quoted } from '../../text/phrases';
import { itemError } from '../records';

function clash(one: string, other: string): CollateError {
  return new CollateError(`The fields ${quoted(one)} and ${quoted(other)} cannot both be nested. Rename or omit one.`);
}

/** Whether a value is empty, or holds only empty values. */
function isBlank(value: Value): boolean {
  return isContainer(value) ? childrenOf(value).every(isBlank) : value.kind === Kind.Null || value.text === '';
}

/** Calls `visit` for each value in a record that has no parts, with its path and the name of its column. */
function visitLeaves(
  record: Value,
  visit: (leaf: Value, path: Path, column: string) => void,
  opens = isContainer,
): void {
  const descend = (value: Value, path: Path): void => {
    checkDepth(path.length);
    const children = path.length === 0 || opens(value) ? childrenOf(value) : [];
    if (children.some(isSpreadMember))
      throw itemError(record, 'this item takes fields from elsewhere, so they cannot become columns.');
    // The name of a table's column is a path already.
    if (children.length === 0 && path.length > 0)
      visit(value, path, record.isRow && path.length === 1 ? String(path[0]) : formatPath(path));
    // Of two members with the same name, the last one counts.
    for (const [step, child] of new Map(children.map((one, at) => [one.name ?? at, one] as const)))
      descend(child, [...path, step]);
  };
  descend(record, []);
}

/** Each record with one field for each value in it, at any depth. */
export function withPathsAsColumns(list: List): List {
  const holdsValues = new Map<string, boolean>();
  /** For each path that has parts in some item, the kind of its first step and a column below it. */
  const parents = new Map<string, { column: string; isArray: boolean }>();
  for (let position = 0; position < list.length; position++) {
    const item = list.value(position);
    if (item.kind !== Kind.Object) continue;
    visitLeaves(item, (leaf, path, column) => {
      for (let length = holdsValues.has(column) ? path.length : 1; length < path.length; length++) {
        const [parent, isArray] = [formatPath(path.slice(0, length)), typeof path[length] === 'number'];
        const known = parents.get(parent) ?? { column, isArray };
        if (known.isArray !== isArray) throw clash(known.column, column);
        parents.set(parent, known);
      }
      holdsValues.set(column, holdsValues.get(column) === true || !isBlank(leaf));
    });
  }
  if (parents.size === 0 && list.source.fields) return list;
  for (const [parent, { column }] of parents) if (holdsValues.get(parent)) throw clash(parent, column);
  checkResultSize(list.length * holdsValues.size, MAX_BUILT_CELLS);
  return list.mapAnew((item) => {
    if (item.kind !== Kind.Object) return item;
    const cells: Value[] = [];
    // A null or an empty array needs no column where other items have columns for its parts.
    visitLeaves(item, (leaf, _, column) => {
      if (!parents.has(column)) cells.push(embedded(column, leaf));
    });
    return standingFor(item, objectOf(cells));
  });
}

/**
 * A node of the nested result. A leaf holds the field `column`. For any other node, `column` is a field below it, for
 * errors.
 */
interface Branch {
  readonly column: string;
  readonly branches: Map<string | number, Branch>;
}

/** A name that is no path into an object, such as `No.` or `[0]`, is just a name. */
function pathOf(column: string): Path {
  const field = namedField(column);
  const path = typeof field === 'number' ? undefined : field.path;
  const isUsable = path && typeof path[0] === 'string' && path.every((step) => typeof step === 'string' || step >= 0);
  // A full stop before a space ends an abbreviation, as in `No. of rooms`, unless it is within a quoted step.
  return isUsable && (!/\.\s/.test(column) || formatPath(path) === column) ? path : [column];
}

function treeOf(columns: readonly string[], maxIndex = columns.length): Branch {
  const root: Branch = { column: '', branches: new Map() };
  for (const column of columns) {
    const path = pathOf(column);
    checkDepth(path.length);
    let parent = root;
    for (const [at, step] of path.entries()) {
      const known = parent.branches.get(step);
      if (known && (known.branches.size === 0 || at === path.length - 1)) throw clash(known.column, column);
      const [sibling = step] = parent.branches.keys();
      if (typeof sibling !== typeof step) throw clash(parent.column, column);
      if (typeof step === 'number' && step > maxIndex)
        throw new CollateError(`The field ${quoted(column)} would leave most of its array empty. Rename it.`);
      const branch = known ?? { column, branches: new Map() };
      parent.branches.set(step, branch);
      parent = branch;
    }
  }
  return root;
}

/** An empty array or object has no columns of its own, so a cell holds it as `[]` or `{}`. */
function leafValue(cell: Value): Value {
  if (cell.kind !== Kind.Text || (cell.text !== '[]' && cell.text !== '{}')) return cell;
  return cell.text === '[]' ? arrayOf([]) : objectOf([]);
}

/** Whether all the cells at or below a place are empty. */
function isUnused({ column, branches }: Branch, cells: ReadonlyMap<string | undefined, Value>): boolean {
  if (branches.size > 0) return [...branches.values()].every((branch) => isUnused(branch, cells));
  const cell = cells.get(column);
  return !cell || (!isContainer(cell) && isBlank(cell));
}

function build({ column, branches }: Branch, cells: ReadonlyMap<string | undefined, Value>): Value | undefined {
  if (branches.size === 0) {
    const cell = cells.get(column);
    return cell && leafValue(cell);
  }
  const members: Value[] = [];
  const elements: (Value | undefined)[] = [];
  for (const [step, branch] of branches) {
    const value = build(branch, cells);
    if (value && typeof step === 'string') members.push(embedded(step, value));
    else if (value && typeof step === 'number') elements[step] = embedded(undefined, value);
  }
  if (elements.length === 0) return members.length > 0 ? objectOf(members) : undefined;
  // Empty cells at the end are there only because another item has a longer array.
  const used = [...branches].flatMap(([step, branch]) => (isUnused(branch, cells) ? [] : [Number(step) + 1]));
  const length = used.reduce((most, one) => Math.max(most, one), 0);
  return arrayOf(Array.from({ length }, (_, at) => elements[at] ?? NULL));
}

function nest(record: Value, tree: Branch): Value {
  const cells = new Map(childrenOf(record).map((cell) => [cell.name, cell]));
  return build(tree, cells) ?? objectOf([]);
}

/** Each record with its fields placed where their names, read as paths, say. */
export function withColumnsAsPaths(list: List): List {
  const members = list.isNamed ? list.values() : [];
  if (list.isNamed && !members.some(({ kind }) => kind === Kind.Object)) {
    const tree = treeOf([...new Set(members.map(({ name = '' }) => name))]);
    return List.of(childrenOf(nest(objectOf(members), tree)), { isNamed: true });
  }
  const columns = fieldNamesOf(list);
  const tree = treeOf(columns);
  const known = new Set(columns);
  checkResultSize(list.source.fields ? 0 : list.length * columns.length, MAX_BUILT_CELLS);
  return list.mapAnew(
    (value) => {
      const item = underItsColumn(list, value);
      if (item.kind !== Kind.Object) return value;
      // The cells that a row has beyond its header stay fields of their own.
      const extra = childrenOf(item).filter(({ name = '' }) => !known.has(name));
      return standingFor(value, named(value.name, objectOf([...childrenOf(nest(item, tree)), ...extra])));
    },
    { isNamed: list.isNamed },
  );
}

/** A spread or a method has no name that a path could stand for. */
function checkNamed(item: Value, { kind, name, text, label }: Value): void {
  if (kind === Kind.Code && name === text && label?.start === label?.end && !/^[\p{L}\d_$]+$/u.test(text))
    throw itemError(item, `${quoted(text)} is not a name with a value, so it has no path.`);
}

/** New objects follow the layout of the text, unless they are within a record that stands on one line. */
function layoutFor(record: Value | undefined): Value['graft'] {
  return !record || (record.span && !record.isRow && hasBreak(spelling(record.span))) ? {} : undefined;
}

const COMMENT_MARK = /\s(?:#|--)|(?<!:)\/[/*]/;

/** Says so if items that are written anew hold comments. Those around a record stay with it, unlike a member's. */
function noteLostComments(rebuilt: readonly Value[], { note }: Notes): void {
  const hasComments = ({ item, span, name }: Value): boolean => {
    if (!item || !span || !isCollection(item.collection)) return false;
    const { collection, row } = item;
    if (name !== undefined && collection.comments?.(row)) return true;
    const range = { start: span.start, end: collection.ends[row] };
    // Asking the reader is slow, and most items have nothing that could start a comment.
    const mayHaveOne =
      range.start >= collection.starts[row] && COMMENT_MARK.test(collection.text.slice(range.start, range.end));
    return mayHaveOne && Boolean(collection.writer.commentsIn?.(range).length);
  };
  if (rebuilt.some(hasComments)) note('Left out the comments of the objects and arrays that were taken apart');
}

/**
 * Changes the members of an object, or those of each record. `change` gives nothing where they stay as they are. Other
 * items stay too.
 */
function withMembers(
  list: List,
  notes: Notes,
  change: (members: readonly Value[], item?: Value) => Value[] | undefined,
): List {
  if (list.isNamed) {
    const members = change(list.values());
    return members ? List.of(members, { isNamed: true }) : list;
  }
  const items = list.values();
  if (items.length > 0 && !items.some(({ kind }) => kind === Kind.Object))
    throw new CollateError('Dotted names need an object or a list of records, but these items have no named fields.');
  const changed = items.map((item) => {
    const members = item.kind === Kind.Object ? change(childrenOf(item), item) : undefined;
    return members ? altered(standingFor(item, objectOf(members)), { graft: layoutFor(item) }) : item;
  });
  const rebuilt = items.filter((item, at) => item !== changed[at]);
  noteLostComments(rebuilt, notes);
  return rebuilt.length === 0 ? list : List.of(changed);
}

/** An object, or each record, with one member for each value in it. `withNestedNames` undoes this. */
export function withDottedNames(list: List, notes: Notes): List {
  // A value with a tag or a type's name stays whole, because no path could hold that.
  const opens = (value: Value): boolean => isContainer(value) && value.tag === undefined;
  return withMembers(list, notes, (members, item) => {
    if (item?.isRow) return undefined;
    if (!item)
      noteLostComments(
        members.filter((member) => opens(member) && childrenOf(member).length > 0),
        notes,
      );
    const leaves: Value[] = [];
    for (const member of new Map(members.map((one) => [one.name, one])).values()) {
      const owner = item ?? member;
      const from = (): ReturnType<typeof originsOf> => originsOf(owner);
      const add = (leaf: Value, _: Path, name: string): void => {
        checkNamed(owner, leaf);
        leaves.push(leaf === member ? named(name, leaf) : altered(embedded(name, leaf), { from }));
      };
      visitLeaves(standingFor(owner, objectOf([member])), add, opens);
    }
    return leaves.length === members.length && leaves.every((leaf, at) => leaf === members[at]) ? undefined : leaves;
  });
}

/** An object, or each record, with its members placed where their names, read as paths, say. */
export function withNestedNames(list: List, notes: Notes): List {
  let elements = 0;
  // Unlike `build`, this keeps every value, since a null or an empty text is no padding here.
  const valueAt = ({ column, branches }: Branch, members: ReadonlyMap<string, Value>, graft: Value['graft']): Value => {
    if (branches.size === 0) return members.get(column) ?? NULL;
    const parts = Array.from(branches, ([step, branch]) => ({ step, value: valueAt(branch, members, graft) }));
    const from = (): ReturnType<typeof originsOf> => parts.flatMap(({ value }) => originsOf(value));
    if (typeof parts[0].step === 'string')
      return altered(objectOf(parts.map(({ step, value }) => named(String(step), value))), { from, graft });
    const length = parts.reduce((most, { step }) => Math.max(most, Number(step) + 1), 0);
    checkResultSize((elements += length));
    const array = new Array<Value>(length).fill(NULL);
    for (const { step, value } of parts) array[Number(step)] = named(undefined, value);
    return altered(arrayOf(array), { from, graft });
  };
  return withMembers(list, notes, (members, item) => {
    if (members.every(({ name = '' }) => pathOf(name)[0] === name)) return undefined;
    for (const member of members) checkNamed(item ?? member, member);
    const byName = new Map(members.map((member) => [member.name ?? '', member]));
    return [...childrenOf(valueAt(treeOf([...byName.keys()], MAX_BUILT_ITEMS), byName, layoutFor(item)))];
  });
}
