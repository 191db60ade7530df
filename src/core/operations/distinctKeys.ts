import { numberEqualRuns } from '../algorithms/keyNumbers';
import { keyColumns } from '../keys/extract';
import { isWholeItem, WHOLE_ITEM, type Key } from '../keys/key';
import { columnOf } from '../model/column';
import { textValue } from '../model/construct';
import type { List } from '../model/list';
import type { Notes } from '../model/notes';
import { isStrict, numberEqualKeys, type EqualityOptions } from '../types/equality';
import { equalityOptions } from './options/comparison';
import { keys } from './options/keys';
import { askedForRecords, type Option } from './options/option';

export interface DistinctKeyOptions extends EqualityOptions {
  readonly by?: readonly Key[];
  /** Only neighbours count as equal. */
  readonly adjacent?: boolean;
}

type KeyOptions = typeof equalityOptions & { readonly by: Option<readonly Key[] | undefined> };

/** The options of an operation that looks for duplicates. Its prompt offers the whole item first. */
export function duplicateOptions(help: string): KeyOptions {
  return {
    by: askedForRecords(keys([help, 'The whole item if left out.'], { prefersWhole: true })),
    ...equalityOptions,
  };
}

/** The options of an operation that groups items. Its prompt offers the fields first. */
export function groupingOptions(help: string): KeyOptions {
  return { by: askedForRecords(keys([help, 'The whole item if left out.'])), ...equalityOptions };
}

export function isKeyed(keys: readonly Key[] | undefined): boolean {
  return keys !== undefined && !keys.every(isWholeItem);
}

/**
 * Gives each item an id that it shares with the items of equal key: `b, a, b` gives 0, 1, 0. Items that lack the key
 * get -1 if `absent` is `apart`, and share one id if it is `together`.
 */
export function numberDistinctKeys(
  list: List,
  options: DistinctKeyOptions,
  absent: 'apart' | 'together',
  notes: Notes,
): { ids: Int32Array; count: number } {
  const identityOf = isKeyed(options.by) ? undefined : list.source.meaning?.identityOf;
  const identities = identityOf && columnOf(list.length, (position) => textValue(identityOf(list.rows[position])));
  const isExact = !isKeyed(options.by) && isStrict(options);
  const all =
    (isExact ? list.shortcuts?.equalityIds?.(list.rows) : undefined) ??
    numberEqualKeys(
      [identities ? [identities] : keyColumns(list, options.by ?? [WHOLE_ITEM], notes)],
      options,
      isKeyed(options.by) ? absent : 'ordinary',
    );
  const { ids, count } = options.adjacent ? numberEqualRuns(all.ids[0]) : all;
  return { ids: ids[0], count };
}
