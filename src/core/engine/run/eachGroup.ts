// The option `eachGroup`: targets are cut into groups before the steps run, and their results are joined afterwards.
import { joinIndexes } from '../../algorithms/indexes';
import { groupsAmong } from '../../formats/detect';
import { sizeOf, type Target } from '../../model/collection';
import { concat } from '../../model/concat';
import { List, type Section } from '../../model/list';
import { slotsOf, type Result } from './result';
import { rowsIn } from './targets';

export interface GroupedTarget {
  readonly whole: Target;
  /** There is at least one, though it may be empty. */
  readonly groups: readonly Target[];
}

export function cutIntoGroups(targets: readonly Target[]): GroupedTarget[] {
  const sources = new Set(targets.map(({ collection }) => collection));
  const headed = new Map(Array.from(sources, (source) => [source, source.writer.keepingGroupHeadings?.()]));
  return targets.map((target) => {
    const collection = headed.get(target.collection) ?? target.collection;
    const whole = { ...target, collection };
    const groups = groupsAmong(collection, rowsIn(whole));
    if (groups.length === 0) groups.push(new Uint32Array(0));
    const isOneGroup = groups[0].length === sizeOf(whole);
    return { whole, groups: isOneGroup ? [whole] : groups.map((rows) => ({ collection, rows })) };
  });
}

/** Whether a result is still a list of the kind that its collection holds. */
function fitsCollection({ target: { collection }, list, conversion, presentation }: Result): boolean {
  const isOfSameKind = list.isNamed === (collection.isNamed ?? false) && collection.writer.canWrite(list, 'source');
  return !conversion && !presentation && isOfSameKind;
}

/** One result for a whole target: those of its groups, with the blank lines and headings that stood between them. */
function joinResults(whole: Target, results: readonly Result[]): Result {
  const { collection } = whole;
  const all = rowsIn(whole);
  const lists: List[] = [];
  const slots: Uint32Array[] = [];
  const sections: Section[] = [];
  let [taken, length] = [0, 0];
  const add = (list: List, itsSlots: Uint32Array): void => {
    lists.push(list);
    slots.push(itsSlots);
    length += list.length;
  };
  const keepRowsBefore = (row: number): void => {
    const from = taken;
    while (taken < all.length && all[taken] < row) taken++;
    const kept = taken > from ? all.subarray(from, taken) : undefined;
    if (kept) add(List.over(collection, kept), kept);
  };
  for (const result of results) {
    const rows = rowsIn(result.target);
    keepRowsBefore(rows[0]);
    taken += rows.length;
    for (const section of result.list.sections ?? []) {
      // The blank line that a section starts with is there already.
      const isSetApart = section.start === 0 && section.heading === undefined && collection.isPlainText;
      if (!isSetApart) sections.push({ ...section, start: length + section.start });
    }
    add(result.list, slotsOf(result));
  }
  keepRowsBefore(Infinity);
  const rows = lists.map((part) => part.rows);
  const list = lists.every(({ source }) => source === collection)
    ? List.over(collection, joinIndexes(Uint32Array, rows))
    : concat(lists);
  const joined = sections.length > 0 ? list.inSections(sections) : list;
  return { ...results[0], target: whole, list: joined, slots: joinIndexes(Uint32Array, slots) };
}

/**
 * Joins the results of each target's groups, so that a table has one header and an array one pair of brackets. Results
 * of another shape stay apart, as those of several selections do.
 */
export function joinGroups(targets: readonly GroupedTarget[], results: readonly Result[]): readonly Result[] {
  // A step that took the groups as its several lists has left only one result.
  if (results.length !== targets.reduce((count, { groups }) => count + groups.length, 0)) return results;
  let taken = 0;
  return targets.flatMap(({ whole, groups }) => {
    const own = results.slice(taken, (taken += groups.length));
    const isCut = groups[0] !== whole && sizeOf(groups[0]) > 0;
    return isCut && own.every(fitsCollection) ? [joinResults(whole, own)] : own;
  });
}
