// Turns results into the flat lists that a table shows one below the other.
import { rangeOf, type Target } from '../../model/collection';
import type { FieldChange } from '../../model/comparison';
import type { Grouping } from '../../model/grouping';
import type { List, Section } from '../../model/list';
import type { Presentation } from '../../operations/definition';
import { lineAndColumn } from '../../text/lines';
import { formatCount } from '../../text/phrases';
import type { Result } from '../run/result';
import type { Change } from './types';

export interface Part {
  readonly target: Target;
  /** The items in the order in which they are shown. */
  readonly list: List;
  /** They ascend and do not overlap. Items outside them stand under no heading. */
  readonly headings?: Grouping;
  readonly startsFolded?: boolean;
  /** How many items the result has under a heading, if removed ones are shown among them. */
  readonly keptCount?: number;
  readonly changeAt?: (position: number) => Change | undefined;
  readonly fieldChangesAt?: (position: number) => readonly FieldChange[];
}

function oneHeading(list: List, titleOf: () => string): Grouping {
  return { count: 1, startOf: () => 0, sizeOf: () => list.length, titleOf };
}

function headingsOfSections(sections: readonly Section[], length: number): Grouping {
  return {
    count: sections.length,
    startOf: (at) => sections[at].start,
    sizeOf: (at) => (sections.at(at + 1)?.start ?? length) - sections[at].start,
    titleOf: (at) => sections[at].title?.() ?? `Group ${formatCount(at + 1)}`,
  };
}

export function isGrouped({ list }: Result): boolean {
  return list.sections !== undefined || list.source.gathered !== undefined;
}

/** A result as one list. Nested groups become headings, in the order that later steps have given them. */
export function partOf({ target, list }: Result): Part {
  if (!list.source.gathered)
    return { target, list, headings: list.sections && headingsOfSections(list.sections, list.length) };
  const { items, grouping } = list.source.gathered();
  const { rows } = list;
  const starts = new Uint32Array(rows.length + 1);
  for (let at = 0; at < rows.length; at++) starts[at + 1] = starts[at] + grouping.sizeOf(rows[at]);
  const positions = new Uint32Array(starts[rows.length]);
  for (let at = 0; at < rows.length; at++) {
    const shift = grouping.startOf(rows[at]) - starts[at];
    for (let position = starts[at]; position < starts[at + 1]; position++) positions[position] = position + shift;
  }
  const headings: Grouping = {
    count: rows.length,
    startOf: (at) => starts[at],
    sizeOf: (at) => starts[at + 1] - starts[at],
    titleOf: (at) => grouping.titleOf(rows[at]),
  };
  return { target, list: items.pick(positions), headings };
}

/** The differences come first, because the items that are the same are usually most of them. */
export function partsOfComparison(
  target: Target,
  { onlyFirst, onlySecond, both, changed, otherName }: NonNullable<Presentation['comparison']>,
  ownName: string | undefined,
): Part[] {
  const hasTwoNames = ownName !== undefined && otherName !== undefined && ownName !== otherName;
  const [here, there] = hasTwoNames ? [ownName, otherName] : ['the first list', 'the second list'];
  const changedPositions = Uint32Array.from(changed, ({ position }) => position);
  const isChanged = new Uint8Array(both.length);
  for (const position of changedPositions) isChanged[position] = 1;
  const part = (title: string, list: List, change?: Change): Part => ({
    target,
    list,
    headings: oneHeading(list, () => title),
    changeAt: () => change,
  });
  const same = both.filter((position) => isChanged[position] === 0);
  return [
    { ...part('Changed', both.pick(changedPositions), 'changed'), fieldChangesAt: (at: number) => changed[at].fields },
    part(`Only in ${here}`, onlyFirst, 'removed'),
    part(`Only in ${there}`, onlySecond, 'added'),
    part('The same in both', same),
  ].filter(({ list }, at) => list.length > 0 || at === 3);
}

/** Says in its headings which of several lists a part belongs to. */
export function withPlace(part: Part): Part {
  const { target, list, headings } = part;
  const place = (): string => {
    const { text, title = 'List', start } = target.collection;
    const offset = target.rows?.length ? rangeOf(target).start : start;
    return `${title} at line ${formatCount(lineAndColumn(text, offset).line)}`;
  };
  if (!headings) return { ...part, headings: oneHeading(list, place) };
  return { ...part, headings: { ...headings, titleOf: (at) => `${place()}: ${headings.titleOf(at)}` } };
}
