import { tally } from '../../algorithms/buckets';
import type { KeyNumbers } from '../../algorithms/keyNumbers';
import { CollateError } from '../../errors';
import { isAllMissing, keyColumns, tryKeyColumn } from '../../keys/extract';
import { hasRecords } from '../../keys/fields';
import { WHOLE_ITEM, type Key } from '../../keys/key';
import { isAbsent, type Column } from '../../model/column';
import type { List } from '../../model/list';
import type { Notes } from '../../model/notes';
import { Kind } from '../../model/value';
import { plural } from '../../text/phrases';
import { numberEqualKeys } from '../../types/equality';
import { withTypedCells } from '../../types/typedCells';
import type { StepContext } from '../definition';
import { isKeyed, type DistinctKeyOptions } from '../distinctKeys';
import { oneOf } from '../options/basic';
import { noteNearMatch } from './nearMatch';

export interface MatchOptions extends DistinctKeyOptions {
  readonly withBy?: readonly Key[];
}

export function onlyOther({ others }: StepContext): List {
  if (others.length === 1) return others[0];
  throw new CollateError(`This operation works on exactly two lists, not ${others.length + 1}.`);
}

/** The other side's key: `withBy`, else `by`, else the whole item if the other side is a plain list of ids. */
export function otherKeys(first: List, other: List, { by = [WHOLE_ITEM], withBy }: MatchOptions): readonly Key[] {
  if (withBy && withBy.length !== by.length) {
    throw new CollateError(
      `This list is matched by ${plural(by.length, 'key')} (by), but the other by ${withBy.length} (withBy). They must pair up.`,
      {
        prompted: `This list is matched by ${plural(by.length, 'key')}, but the other by ${withBy.length}. They must pair up.`,
      },
    );
  }
  if (withBy) return withBy;
  if (by.length > 1 || !isKeyed(by) || hasRecords(other)) return by;
  const lacksKey =
    (hasRecords(first) && (by[0].field !== undefined || Boolean(by[0].expr?.fields.length))) ||
    isAllMissing(tryKeyColumn(other, by[0]));
  return lacksKey ? [WHOLE_ITEM] : by;
}

function otherColumns(first: List, other: List, options: MatchOptions, notes: Notes): Column[] {
  const keys = otherKeys(first, other, options);
  try {
    return keyColumns(other, keys, {
      note: (text, prompted = text) => notes.note(`In the other list, ${text}`, `In the other list, ${prompted}`),
    });
  } catch (problem) {
    if (!(problem instanceof CollateError)) throw problem;
    throw new CollateError(`Cannot read the key of the other list; withBy says which key that is. ${problem.message}`, {
      prompted: `Cannot read the key of the other list. ${problem.details.prompted ?? problem.message}`,
    });
  }
}

/** Numbers the distinct keys of several lists. With a key, items that lack it match nothing. */
export function matchLists([first, ...others]: readonly List[], options: MatchOptions, notes: Notes): KeyNumbers {
  const columns = [
    keyColumns(first, options.by ?? [WHOLE_ITEM], notes),
    ...others.map((other) => otherColumns(first, other, options, notes)),
  ];
  const absent = isKeyed(options.by) || isKeyed(options.withBy) ? 'apart' : 'ordinary';
  const keyNumbers = numberEqualKeys(columns, options, absent);
  const [own, ...rest] = keyNumbers.ids;
  const uses = tally(own, keyNumbers.count);
  // Two lists that share only a blank line have nothing in common either.
  const isShared = (list: number): boolean =>
    rest[list].some((id, position) => id >= 0 && uses[id] > 0 && !isAbsent(columns[list + 1][0], position));
  const stranger = rest.findIndex((ids, list) => ids.length > 0 && !isShared(list));
  if (stranger >= 0) noteNearMatch(columns[0], columns[stranger + 1], notes);
  return keyNumbers;
}

export const mode = oneOf(['How repeats count.', 'If left out, it is `rows` when `by` is given and `set` otherwise.'], {
  set: 'Each distinct item once',
  multiset: 'As often as the counts allow',
  rows: 'Every item of the first list that qualifies',
});

export function modeOf(options: MatchOptions & { mode?: 'set' | 'multiset' | 'rows' }): 'set' | 'multiset' | 'rows' {
  return options.mode ?? (isKeyed(options.by) ? 'rows' : 'set');
}

function isUntyped(list: List): boolean {
  const first = list.length > 0 ? list.value(0) : undefined;
  return first?.kind === Kind.Text || first?.isRow === true;
}

/**
 * The other lists, ready for their items to be put into `list`. Cells that go into JSON or YAML get their column's
 * type.
 */
export function incomingLists(list: List, context: StepContext): readonly List[] {
  if (!context.canNestLists || isUntyped(list)) return context.others;
  return context.others.map((other) => (isUntyped(other) ? withTypedCells(other, context) : other));
}
