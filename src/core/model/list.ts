import { keepLayout } from '../algorithms/keepLayout';
import { countBelow, sequence } from '../algorithms/indexes';
import type { KeyNumbers } from '../algorithms/keyNumbers';
import { ColumnBuilder, type Column, type DecimalHint } from './column';
import { fieldOf, type Field } from './field';
import type { Grouping } from './grouping';
import type { RecordReader } from './records';
import { takesShortcuts } from './shortcuts';
import { Kind, originsOf, type Identity, type Origin, type Value } from './value';

/** What holds for all the items of a source. A list that is derived from it inherits these. */
export interface Traits {
  /** The items are the members of an object. */
  readonly isNamed?: boolean;
  /** The columns, where they are known without looking at every item. */
  readonly fields?: readonly string[];
  /**
   * Set if fields were renamed, dropped or divided where they stand. It gives each column that continues one of the
   * source the name that it has there, so that a table can keep that column's quoting, padding and alignment.
   */
  readonly sourceColumns?: ReadonlyMap<string, string>;
  readonly decimalHint?: DecimalHint;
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

/** Faster ways to what `value` gives. None may change a result, and any may decline by giving nothing. */
export interface Shortcuts {
  /** The keys of many rows. No `field` means the whole item. With `isShown`, markup is given as `Syntax.display` gives it. */
  column?(field: Field | undefined, rows: Uint32Array, isShown?: boolean): Column | undefined;
  /** Makes a function that decodes one field of a row, and leaves the rest of the item alone. */
  fieldReader?(field: Field): ((row: number) => Value | undefined) | undefined;
  /** Makes a new reader of the items as records. */
  records?(): RecordReader | undefined;
  /** The names of the members of some rows, in order of first appearance. */
  memberNames?(rows: Uint32Array): readonly string[] | undefined;
  /** Gives the same id to items that are exactly equal. */
  equalityIds?(rows: Uint32Array): KeyNumbers | undefined;
  /** A row as it stands in the text. Under the same header, equal texts are equal rows. */
  rowText?(row: number): string;
  /** Lets a table write the changes without taking its rows apart. */
  readonly changes?: CellChanges;
}

/** What stands for a whole item when no key is named. Unlike a shortcut, each of these changes results. */
export interface DefaultKeys extends Identity {
  /** For every operation, such as the part of each line that is selected. */
  readonly keys?: (rows: Uint32Array) => Column;
  /** For a sort. `isByValue` is false if it compares texts, for which the time that starts an entry is of no use. */
  readonly sortKeys?: (rows: Uint32Array, isByValue: boolean) => Column | undefined;
}

/** Items by row number: those that a reader found, or those that an operation built. */
export interface ItemSource extends Traits {
  readonly length: number;
  value(row: number): Value;
  /** Names that more than one column of a header has. In `fields`, the later ones have a suffix. */
  readonly repeatedFields?: readonly string[];
  /** Set if each row is a group of items. The groups are numbered as the rows are, and they may overlap. */
  readonly gathered?: () => { readonly items: List; readonly grouping: Grouping };
  readonly meaning?: DefaultKeys;
  /** Read through `List.shortcuts`, which can be turned off. */
  readonly shortcuts?: Shortcuts;
}

/** A whole source is refused as traits, because its shortcuts are right only for its own rows. */
type OnlyTraits = Traits & { readonly value?: never };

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
  static build(length: number, value: (position: number) => Value, traits?: OnlyTraits): List {
    return List.over({ ...traits, length, value });
  }

  static of(values: readonly Value[], traits?: OnlyTraits): List {
    return List.build(values.length, (position) => values[position], traits);
  }

  get length(): number {
    return this.rows.length;
  }

  get isNamed(): boolean {
    return this.source.isNamed ?? false;
  }

  /** The compiler demands every trait here, so that none is forgotten. */
  get traits(): Traits {
    const { isNamed, fields, sourceColumns, decimalHint } = this.source;
    return { isNamed, fields, sourceColumns, decimalHint } satisfies Record<keyof Traits, unknown>;
  }

  get shortcuts(): Shortcuts | undefined {
    return takesShortcuts ? this.source.shortcuts : undefined;
  }

  value(position: number): Value {
    return this.source.value(this.rows[position]);
  }

  values(): Value[] {
    return Array.from(this.rows, (row) => this.source.value(row));
  }

  /** The whole list as one array, or as one object if its items have names. */
  toValue(): Value {
    const kind = this.isNamed ? Kind.Object : Kind.Array;
    return takesShortcuts ? { kind, text: '', items: this } : { kind, text: '', children: this.values() };
  }

  /** Makes a function that gives one field of the item at a position. Pass the item too if it is at hand. */
  fieldReader(field: Field): (position: number, item?: Value) => Value | undefined {
    const read = this.shortcuts?.fieldReader?.(field);
    if (read) return (position) => read(this.rows[position]);
    return (position, item = this.value(position)) => fieldOf(item, field);
  }

  /** Makes a reader whose `read` takes a position of this list. */
  records(): RecordReader | undefined {
    const reader = this.shortcuts?.records?.();
    return reader && { ...reader, read: (position) => reader.read(this.rows[position]) };
  }

  /** The same built list, which can also be read as spans. */
  withRecords(records: () => RecordReader | undefined, changes?: CellChanges): List {
    return new List({ ...this.source, shortcuts: { records, changes } }, this.rows, this.selectedRows, this.sections);
  }

  /** The same built list, which also tells what items its groups hold. */
  asGroups(gathered: ItemSource['gathered']): List {
    return new List({ ...this.source, gathered }, this.rows, this.selectedRows, this.sections);
  }

  /** One field of every item, or the keys of the whole items. It gives nothing where they must be decoded. */
  column(field: Field | undefined): Column | undefined {
    const { source, shortcuts, rows } = this;
    if (field === undefined && source.meaning?.keys) return source.meaning.keys(rows);
    if (shortcuts?.column) return shortcuts.column(field, rows);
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

  /** A list of the same kind as this one. It inherits every trait that is not among the `changes`. */
  derive(length: number, value: (position: number) => Value, changes?: OnlyTraits): List {
    return List.build(length, value, { ...this.traits, ...changes });
  }

  /** As `derive`, with one item for each of these. */
  map(change: (value: Value, position: number) => Value, changes?: OnlyTraits): List {
    return this.mapAnew(change, { ...this.traits, ...changes });
  }

  /** As `map`, for items of another kind, which inherit no trait. */
  mapAnew(change: (value: Value, position: number) => Value, traits?: OnlyTraits): List {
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
