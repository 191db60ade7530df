import { keepLayout } from '../algorithms/keepLayout';
import { countBelow, sequence } from '../algorithms/indexes';
import type { KeyNumbers } from '../algorithms/keyNumbers';
import { ColumnBuilder, type Column, type DecimalHint } from './column';
import { fieldOf, type Field } from './field';
import type { Grouping } from './grouping';
import type { RecordReader } from './records';
import { Kind, originsOf, type Origin, type Value } from './value';

export interface Traits {
  /** The items are the members of an object. */
  readonly isNamed?: boolean;
  /** The columns, where they are known without looking at every item. */
  readonly fields?: readonly string[];
  /** Names that more than one column has. In `fields`, the later ones have a suffix. */
  readonly repeatedFields?: readonly string[];
  /**
   * Set if fields were renamed, dropped or divided where they stand. It gives each column that continues one of the
   * source the name that it has there, so that a table can keep that column's quoting, padding and alignment.
   */
  readonly sourceColumns?: ReadonlyMap<string, string>;
  readonly decimalHint?: DecimalHint;
  /** The field whose size a chart of the list would show. */
  readonly barField?: string;
}

/**
 * Describes a source that is the table `base` with only some cells changed. The source's row `i` is the item at
 * position `i` of `base`.
 */
export interface CellChanges {
  readonly base: List;
  /** By ascending column. `valueAt` gives nothing where the cell stays as it is. */
  readonly cells: readonly { readonly column: number; readonly valueAt: (position: number) => Value | undefined }[];
}

/** Items by row number: those that a reader found, or those that an operation built. */
export interface ItemSource extends Traits {
  readonly length: number;
  value(row: number): Value;
  /** Lets a table write the changes without taking its rows apart. */
  readonly changes?: CellChanges;
  /** Set if each row is a group of items. The groups are numbered as the rows are, and they may overlap. */
  readonly gathered?: () => { readonly items: List; readonly grouping: Grouping };
  /** A faster way to the keys of many rows than decoding each item. No `field` means the whole item. */
  column?(field: Field | undefined, rows: Uint32Array): Column | undefined;
  /** As `column`, for a source with markup: the text that a reader sees of each key. */
  shownColumn?(field: Field | undefined, rows: Uint32Array): Column | undefined;
  /** An item as its source writes it. */
  spellingOf?(row: number): string;
  /** Makes a function that decodes one field of a row, and leaves the rest of the item alone. */
  fieldReader?(field: Field): ((row: number) => Value | undefined) | undefined;
  /** Makes a new reader of the items as records. */
  records?(): RecordReader | undefined;
  /** The names of the members of some rows, in order of first appearance, if that is known without decoding them. */
  memberNames?(rows: Uint32Array): readonly string[] | undefined;
  /** Gives equal items the same id. It takes the place of `equalityTexts` where those would have to be built. */
  equalityIds?(rows: Uint32Array): KeyNumbers | undefined;
  /** The keys that a sort uses if it is given none, where they are not the items or their names as they stand. */
  sortKeys?(rows: Uint32Array): Column | undefined;
  /** The start of each item, if that is a number, a time or the like. A sort that compares by value goes by it. */
  leadingValues?(rows: Uint32Array): Column | undefined;
  /** Different items may have one name, as overloads do, so only `equalityTexts` tells which are duplicates. */
  readonly hasRepeatableNames?: boolean;
  /** Texts that are equal exactly when the whole items are. They cannot be compared with those of another source. */
  equalityTexts?(rows: Uint32Array): Column | undefined;
}

/** Where a group begins, in a format that cannot nest lists and so writes the groups one after another. */
export interface Section {
  readonly start: number;
  readonly heading?: string;
  /** What the group is called where it is shown. Unlike `heading`, this is never written. */
  readonly title?: () => string;
}

/** What operations take and return: some rows of a source, in some order. */
export class List {
  private constructor(
    readonly source: ItemSource,
    readonly rows: Uint32Array,
    /** The rows that the user pointed at, ascending, unless that was all of them. */
    private readonly selectedRows?: Uint32Array,
    readonly sections?: readonly Section[],
  ) {}

  static over(source: ItemSource, rows?: Uint32Array): List {
    return new List(source, rows ?? sequence(source.length), rows);
  }

  /** A list whose items are computed when they are read, so that they never all exist at once. */
  static build(length: number, value: (position: number) => Value, traits: Traits = {}): List {
    const { isNamed, fields, sourceColumns, decimalHint, barField } = traits;
    return List.over({ isNamed, fields, sourceColumns, decimalHint, barField, length, value });
  }

  static of(values: readonly Value[], traits?: Traits): List {
    return List.build(values.length, (position) => values[position], traits);
  }

  get length(): number {
    return this.rows.length;
  }

  get isNamed(): boolean {
    return this.source.isNamed ?? false;
  }

  value(position: number): Value {
    return this.source.value(this.rows[position]);
  }

  values(): Value[] {
    return Array.from(this.rows, (row) => this.source.value(row));
  }

  /** The whole list as one array, or as one object if its items have names. */
  toValue(): Value {
    return { kind: this.isNamed ? Kind.Object : Kind.Array, text: '', items: this };
  }

  /** Makes a function that gives one field of the item at a position. Pass the item too if it is at hand. */
  fieldReader(field: Field): (position: number, item?: Value) => Value | undefined {
    const read = this.source.fieldReader?.(field);
    if (read) return (position) => read(this.rows[position]);
    return (position, item = this.value(position)) => fieldOf(item, field);
  }

  /** Makes a reader whose `read` takes a position of this list. */
  records(): RecordReader | undefined {
    const reader = this.source.records?.();
    return reader && { ...reader, read: (position) => reader.read(this.rows[position]) };
  }

  /** The same built list, which can also be read as spans. */
  withRecords(records: () => RecordReader | undefined): List {
    return new List({ ...this.source, records }, this.rows, this.selectedRows, this.sections);
  }

  /** The same built list, which also tells what items its groups hold. */
  asGroups(gathered: ItemSource['gathered']): List {
    return new List({ ...this.source, gathered }, this.rows, this.selectedRows, this.sections);
  }

  /** One field of every item, or the whole items, if there is a faster way to that than decoding them. */
  column(field: Field | undefined): Column | undefined {
    if (this.source.column) return this.source.column(field, this.rows);
    const reader = typeof field === 'object' && !field.path ? this.records() : undefined;
    const span = typeof field === 'object' ? reader?.fields[reader.names.indexOf(field.name)] : undefined;
    if (!field || !reader || !span) return undefined;
    let builder: ColumnBuilder | undefined;
    for (let position = 0; position < this.length; position++) {
      const isRead = reader.read(position);
      builder ??= new ColumnBuilder(this.length, span.source);
      if (isRead) builder.setField(position, span);
      else builder.set(position, fieldOf(this.value(position), field));
    }
    return builder?.finish();
  }

  origins(): Origin[] {
    return this.values().flatMap(originsOf);
  }

  /** The index that an item had before any step moved or dropped items. */
  originalIndex(position: number): number {
    const row = this.rows[position];
    return this.selectedRows ? countBelow(this.selectedRows, row) : row;
  }

  pick(positions: ArrayLike<number>): List {
    const rows = new Uint32Array(positions.length);
    for (let at = 0; at < rows.length; at++) rows[at] = this.rows[positions[at]];
    return new List(this.source, rows, this.selectedRows);
  }

  /** Keeps the items that pass. `keeps` is called once for each position, in order. */
  filter(keeps: (position: number) => boolean): List {
    const rows = new Uint32Array(this.length);
    let count = 0;
    for (let position = 0; position < rows.length; position++) {
      if (keeps(position)) rows[count++] = this.rows[position];
    }
    return new List(this.source, rows.subarray(0, count), this.selectedRows);
  }

  map(change: (value: Value, position: number) => Value, traits?: Traits): List {
    return List.build(this.length, (position) => change(this.value(position), position), traits);
  }

  inSections(sections: readonly Section[]): List {
    return new List(this.source, this.rows, this.selectedRows, sections);
  }
}

keepLayout(List.of([]));

/** The list that a container stands for, unless its children have been read or replaced. */
export function listIn({ items, children }: Value): List | undefined {
  return !children && items instanceof List ? items : undefined;
}
