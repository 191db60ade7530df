import type { Compare } from '../../algorithms/select';
import { columnOf, textAt, type Column } from '../../model/column';
import type { Notes } from '../../model/notes';
import { Kind } from '../../model/value';
import { quoted } from '../../text/phrases';
import type { ColumnType, ColumnOptions } from '../../types/typedColumn';
import { searchableText } from '../extract';
import type { SortOptions } from '../key';

/** How the keys of one column compare, in ascending order. */
export interface Order {
  /** Only ever given the positions of keys that are present and that fit. */
  readonly compare: Compare;
  /** A faster way to what a stable sort by `compare` gives. It may reorder and return `positions`. */
  readonly sort?: (positions: Uint32Array, isDescending: boolean) => Uint32Array;
  /** The positions of keys that are not of this order's type. */
  readonly misfits?: readonly number[];
  /** Those of the misfits that count as missing, because the type was inferred in spite of them. */
  readonly placeholders?: readonly number[];
  /** Set where the keys were read as values of one type. */
  readonly type?: ColumnType;
  /** A date that can be read in two ways, when nothing in the column says which is meant. */
  readonly ambiguousDate?: string;
}

export interface OrderInput extends Notes {
  readonly column: Column;
  /** The positions whose keys are present. */
  readonly positions: Uint32Array;
  readonly options: SortOptions & ColumnOptions;
}

/** The column with each array or object as the text that spells it. */
export function asTextColumn(column: Column): Column {
  if (column.containers.length === 0) return column;
  return columnOf(column.length, (position) => {
    const container = column.containers[position];
    return { kind: Kind.Text, text: container ? searchableText(container) : textAt(column, position) };
  });
}

/** The end of a note on keys that do not fit: one of them, if it is a plain value. */
export function suchAs(column: Column, position: number): string {
  return column.containers[position] ? '' : `, such as ${quoted(textAt(column, position))}`;
}
