import type { Compare } from '../../algorithms/select';
import { columnOf, textAt, type Column } from '../../model/column';
import type { Notes } from '../../model/notes';
import { Kind } from '../../model/value';
import { quoted } from '../../text/phrases';
import type { ColumnType, ColumnOptions } from '../../types/typedColumn';
import { searchableText } from '../extract';
import type { SortOptions } from '../key';

interface Guess {
  /** The options that would read the keys in the other way. */
  readonly otherReading: SortOptions;
  readonly report: () => void;
}

/** How the keys of one column compare, in ascending order. */
export interface Order {
  /** Compares the keys at two positions. It is never called for a missing key or a misfit. */
  readonly compare: Compare;
  /** Gives the same result as a stable sort by `compare`, but faster. It may reorder and return `positions`. */
  readonly sort?: (positions: Uint32Array, isDescending: boolean) => Uint32Array;
  /** The positions of keys that are not of this order's type. */
  readonly misfits?: readonly number[];
  /** The misfits that are placeholders such as `NA`. They sort as missing keys. */
  readonly placeholders?: readonly number[];
  /** Set where the keys were read as values of one type. */
  readonly type?: ColumnType;
  /** A date that can be read in two ways, when nothing in the column says which is meant. */
  readonly ambiguousDate?: string;
  /** Set if the order rests on a guess. The user is told only if the other reading gives another result. */
  readonly guess?: Guess;
  /** Set if the keys may have different units. It adds a note, and returns true, if those at some positions do. */
  readonly noteMixedUnits?: (positions: Uint32Array) => boolean;
}

export interface OrderInput extends Notes {
  readonly column: Column;
  /** The positions whose keys are present. */
  readonly positions: Uint32Array;
  readonly options: SortOptions & ColumnOptions;
}

/** The column with each array or object replaced by its text. */
export function asTextColumn(column: Column): Column {
  if (column.containers.length === 0) return column;
  return columnOf(column.length, (position) => {
    const container = column.containers[position];
    return { kind: Kind.Text, text: container ? searchableText(container) : textAt(column, position) };
  });
}

/** The ending `, such as "abc"` for a note about a key. It is empty if the key is an array or an object. */
export function suchAs(column: Column, position: number): string {
  return column.containers[position] ? '' : `, such as ${quoted(textAt(column, position))}`;
}
