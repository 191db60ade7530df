import { joinIndexes, sequence } from '../../algorithms/indexes';
import { smallest } from '../../algorithms/select';
import { CollateError } from '../../errors';
import { chooseRanked } from '../../keys/ranking';
import { checkResultSize } from '../../limits';
import type { List } from '../../model/list';
import type { Notes } from '../../model/notes';
import type { Value } from '../../model/value';
import { Groups } from '../groups';
import { anyValue, integer } from '../options/basic';
import { equalityOptions, sortOptions } from '../options/comparison';
import { keys } from '../options/keys';
import { asked, withDefault, type Parsed, type RawOptions } from '../options/option';

function hasSortOption(options: RawOptions): boolean {
  return Object.keys(sortOptions).some((name) => options[name] !== undefined);
}

export const takeOptions = {
  n: asked(withDefault(integer('How many items to keep.', 0), 10)),
  by: keys(['What to rank by.', 'With this or any sort option, the items are sorted first.'], {
    sorts: true,
    noKeyLabel: (answers) => (hasSortOption(answers) ? undefined : 'No ranking: keep the order of the list'),
  }),
  ...sortOptions,
  per: keys(['What makes a group.', '`n` items are kept from each group.'], { noKeyLabel: () => 'No groups' }),
  pad: anyValue('A value that fills up a list that is too short.'),
  ...equalityOptions,
};

type TakeOptions = Parsed<typeof takeOptions>;
type End = 'first' | 'last';

function groupsOf(list: List, options: TakeOptions, notes: Notes): Uint32Array[] {
  if (!options.per) return [sequence(list.length)];
  const groups = Groups.of(list, { ...options, by: options.per }, notes);
  return Array.from({ length: groups.count }, (_, id) => groups.members(id));
}

/** The positions chosen from each group, in the list's order. */
function chooseFrom(groups: readonly Uint32Array[], choose: (group: Uint32Array) => Uint32Array): Uint32Array {
  return joinIndexes(Uint32Array, groups.map(choose)).sort();
}

function padded(list: List, n: number, filler: Value, end: End): List {
  checkResultSize(n);
  const offset = end === 'last' ? n - list.length : 0;
  return list.derive(n, (at) => (at >= offset && at - offset < list.length ? list.value(at - offset) : filler));
}

/** Keeps `n` items from one end. Ranking selects with a heap, and sorts only what is kept. */
export function take(end: End, list: List, options: TakeOptions, notes: Notes): List {
  const { n, by, per, pad } = options;
  if (pad && (per ?? list.isNamed)) {
    throw new CollateError(`pad cannot be used ${per ? 'together with per' : "on an object's members"}.`);
  }
  const groups = groupsOf(list, options, notes);
  const direction = end === 'first' ? 1 : -1;
  const positions =
    by !== undefined || hasSortOption(options)
      ? chooseRanked(list, options, notes, (ranking) => {
          const compare = (a: number, b: number): number => direction * (ranking.compare(a, b) || a - b);
          return ranking.sort(chooseFrom(groups, (group) => smallest(group, n, compare)));
        })
      : chooseFrom(groups, (group) =>
          end === 'first' ? group.subarray(0, n) : group.subarray(Math.max(0, group.length - n)),
        );
  const kept = list.pick(positions);
  return pad && kept.length < n ? padded(kept, n, pad, end) : kept;
}
