// What the table panel shows. All of it is plain data, which crosses from the worker to the page as it is.
import type { Range } from '../../text/lines';
import type { ColumnType } from '../../types/typedColumn';
import type { RawStep } from '../run/request';

/** One of a column's values, or a range of them, and how many items have it. */
export interface Frequency {
  readonly label: string;
  readonly count: number;
}

export interface ColumnProfile {
  readonly type: ColumnType | 'array' | 'object';
  /** From 0 to 1. */
  readonly missingShare: number;
  /** Ranges of equal width for a type that has an order, and else the commonest values. */
  readonly chart: { readonly kind: 'histogram' | 'commonest'; readonly bars: readonly Frequency[] };
}

/** What a filter on one column can choose from. */
export interface ColumnChoices {
  /** The commonest values first. */
  readonly values: readonly Frequency[];
  /** How many more values there are than `values` lists: the rarer ones, and any arrays and objects. */
  readonly unlisted: number;
  readonly missing: number;
  /** The least and the greatest value as they are written, if the type has an order. */
  readonly range?: { readonly from: string; readonly to: string };
}

/** What the user chose to keep. `keepsUnlisted` is for the values of `unlisted`. An end that is left out is open. */
export type FilterChoice =
  | { readonly values: readonly string[]; readonly keepsMissing: boolean; readonly keepsUnlisted?: boolean }
  | { readonly from?: string; readonly to?: string };

export interface TableColumn {
  readonly name: string;
  /** The last step sorts, groups, matches or filters by this column. */
  readonly isKey: boolean;
  readonly sorted?: 'asc' | 'desc';
  readonly alignsRight: boolean;
  /** How many characters most of its cells need. */
  readonly width: number;
  /** Left out for text that has no fields. */
  readonly profile?: ColumnProfile;
  /** What the header offers. */
  readonly actions: readonly ColumnAction[];
}

export type ColumnAction = 'sort' | 'filter' | 'group' | 'count' | 'unique' | 'rename' | 'omit';

/** All of a table but its rows. */
export interface TableOverview {
  /** Records are a grid. Lines and code are text, which has one column and no header. */
  readonly layout: 'grid' | 'text';
  /** Such as "1,204 → 87 rows". */
  readonly counts: string;
  readonly notes: readonly string[];
  readonly columns: readonly TableColumn[];
  /** The rows that can be scrolled to: headings count, and the items of folded groups do not. */
  readonly rowCount: number;
  /** The table is a report on the lists, such as a comparison. Its rows are not what would replace the items. */
  readonly isReport?: boolean;
  /** Where in the source the items are. */
  readonly ranges: readonly Range[];
}

export type Change = 'added' | 'removed' | 'changed' | 'moved';

export interface TableCell {
  /** Cut short if it is very long. */
  readonly text: string;
  readonly isMissing?: boolean;
  readonly change?: Change;
  /** What a changed cell held before. */
  readonly before?: string;
  /** The length of its bar, from 0 to 1. */
  readonly bar?: number;
}

export interface ItemRow {
  readonly kind: 'item';
  /** The index that the item had in the source, counted as `collate.indexBase` says. A computed record has none. */
  readonly index?: number;
  readonly change?: Change;
  /** One for each column. */
  readonly cells: readonly TableCell[];
}

export interface HeadingRow {
  readonly kind: 'heading';
  readonly title: string;
  readonly count: number;
  readonly isFolded: boolean;
}

/** Every row is one line high. An item of several lines of text takes a row for each, and only its first has an index. */
export type TableRow = ItemRow | HeadingRow;

/** What the user did at a column's header. The core turns it into a step. */
export type Gesture = { readonly column: number } & (
  | { readonly action: 'sort' | 'group' | 'count' | 'unique' | 'omit' }
  | { readonly action: 'rename'; readonly name: string }
  | { readonly action: 'filter'; readonly choice: FilterChoice }
);

/** What a gesture does to the steps: `step` goes in at the index `at`, in the place of `replaces` steps. */
export interface StepEdit {
  readonly at: number;
  readonly replaces: 0 | 1;
  readonly step: RawStep;
}

/** Where an item stands. Without a `uri`, it is in the source. */
export interface RowOrigin {
  readonly uri?: string;
  readonly range: Range;
}

export interface TableOptions {
  /** The index of the first item. */
  readonly indexBase: number;
}
