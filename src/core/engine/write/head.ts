// The part of a result that is written when only its beginning is shown.
import { sequence } from '../../algorithms/indexes';
import { altered } from '../../model/construct';
import { List } from '../../model/list';
import type { Value } from '../../model/value';

const MAX_ITEMS = 300;
/** No further group is begun after this many members. A few groups may hold every item of the source. */
const MAX_MEMBERS = 1000;

/** Shortens the groups in a list, and counts the source's items in what is left of them. */
class GroupCutter {
  isCut = false;
  members = 0;

  /** Only what a step has built around the items is shortened. The items themselves and rows of cells stay whole. */
  shortened(value: Value): Value {
    const { children, items } = value;
    const all = children ? List.of(children) : items;
    if (!all || value.isRow || (value.item ?? value.span ?? value.edit)) return value;
    const shown = Array.from({ length: Math.min(all.length, MAX_ITEMS) }, (_, at) => this.shortened(all.value(at)));
    this.members += shown.filter(({ item }) => item).length;
    this.isCut ||= shown.length < all.length;
    return this.isCut ? altered(value, { children: shown }) : value;
  }
}

/** The beginning of a list, or the list itself if it is short. */
export function headOf(list: List): List {
  const cutter = new GroupCutter();
  const values: Value[] = [];
  while (values.length < Math.min(list.length, MAX_ITEMS) && !cutter.isCut && cutter.members < MAX_MEMBERS)
    values.push(cutter.shortened(list.value(values.length)));
  if (!cutter.isCut && values.length === list.length) return list;
  const shown = cutter.isCut ? List.of(values, list.traits) : list.pick(sequence(values.length));
  return list.sections ? shown.inSections(list.sections.filter(({ start }) => start < values.length)) : shown;
}
