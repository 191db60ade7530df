import type { List } from './list';
import type { Value } from './value';

export interface FieldChange {
  readonly field: string;
  readonly first?: Value;
  readonly second?: Value;
}

export interface ItemChange {
  readonly key: Value;
  /** Where the first list's item is in `both`. */
  readonly position: number;
  readonly items: readonly [Value, Value];
  readonly fields: readonly FieldChange[];
}

/** How two lists differ. */
export interface Comparison {
  readonly onlyFirst: List;
  readonly onlySecond: List;
  /** The first list's items that have a partner, the changed ones included. */
  readonly both: List;
  readonly changed: readonly ItemChange[];
}
