import type { Range } from '../text/lines';
import type { ItemSource, List, Section } from './list';
import type { Notes } from './notes';
import type { Output, Style } from './output';
import type { ItemTexts, Value } from './value';

/** The `id` of one of the formats that `formats/index.ts` lists. */
export type FormatId = string;

/** Where a result is written: back into the text that it came from, or into a document of its own. */
export type Destination = 'source' | 'newDocument';

/** How much of a collection is replaced: all of it, or a run of neighbouring items. */
export type Extent = 'whole' | 'someItems';

/** The language and the file extension of a new document. */
export interface FileType {
  readonly languageId: string;
  readonly extension: string;
}

/** What a collection is to hold after an operation. */
export interface Arrangement extends Notes {
  /** For each position, the row whose place it takes. Separators belong to places, not to items. */
  readonly slots: Uint32Array;
  /** All the entries at once, if every one is a row. */
  readonly rows?: Uint32Array;
  /** A row to copy, or a value to write. */
  entry(position: number): number | Value;
  /** The groups, by the position at which each begins. */
  readonly sections: ReadonlyMap<number, Section>;
  /** The results that are being placed. */
  readonly lists: readonly List[];
  /** Whether items that the user did not select are among the entries. */
  readonly includesUnselected: boolean;
  readonly destination: Destination;
}

/** The items that a reader found in a text. The range takes in brackets, headers and the like. */
export interface Collection extends ItemSource, ItemTexts, Range {
  readonly format: FormatId;
  /** What was detected, such as "JSON array". */
  readonly description: string;
  /** Set where it is not simply that of the format. */
  readonly fileType?: FileType;
  /** What the reader assumed. */
  readonly notes?: readonly string[];
  /** The items are pieces of a text whose syntax the collection knows nothing of. */
  readonly ignoresSyntax?: boolean;
  /** Other text stands between the items, so the range is not theirs to give away. */
  readonly isScattered?: boolean;
  /** All else in the text is comments and markers, such as YAML's `---`, so another format may replace the whole text. */
  readonly isRoot?: boolean;
  /** The table has a header and tabs between its cells, as a range that was copied from a spreadsheet has. */
  readonly isSpreadsheetRange?: boolean;
  /** The layout that new text follows, where the collection shows one. */
  readonly style?: Style;
  /** Whether `write` can put this list between the collection's own brackets and separators. */
  canWrite(list: List, destination: Destination): boolean;
  /** Whether a text in this format may stand in the place of the collection, or of a run of its items. */
  canBeReplacedBy(format: FormatId, extent: Extent): boolean;
  /** Writes what replaces the collection's range, and tells `out` where each position went. */
  write(out: Output, arrangement: Arrangement): void;
  /** Writes a result of another shape in the collection's own spelling, such as an object in the place of an array. */
  printInPlace?(out: Output, list: List, style: Style, notes: Notes): void;
  /** The comments in a range of the text, at any depth. The range starts outside any string. */
  commentsIn?(range: Range): readonly string[];
  /** Reads the new text and throws if it means something else. With no `written`, the collection gave way to `range`. */
  verify?(text: string, range: Range, written?: Arrangement): void;
}

/** The items that the user pointed at: rows of a collection, ascending. With no `rows`, all of them. */
export interface Target {
  readonly collection: Collection;
  readonly rows?: Uint32Array;
  /** The other targets of the same selection, such as those in later YAML documents. Each is worked on alone. */
  readonly further?: readonly Target[];
}

export function sizeOf({ collection, rows }: Target): number {
  return (rows ?? collection).length;
}

/** The text of a target: the whole collection, or all from the first of its rows to the last. */
export function rangeOf({ collection, rows }: Target): Range {
  if (!rows) return { start: collection.start, end: collection.end };
  return { start: collection.starts[rows[0]], end: collection.ends[rows[rows.length - 1]] };
}

/** The row of `collection` that a value stands for, or -1. */
export function rowIn(collection: Collection, value: Value): number {
  return value.item?.collection === collection ? value.item.row : -1;
}

/** The arrangement with other entries, for a writer that must see some rows as values. */
export function withEntries(arrangement: Arrangement, entry: Arrangement['entry']): Arrangement {
  return { ...arrangement, entry, rows: undefined };
}

/** The entry at a position as a value, even if it is a row that could be copied. */
export function entryValue(collection: Collection, arrangement: Arrangement, position: number): Value {
  const entry = arrangement.entry(position);
  return typeof entry === 'number' ? collection.value(entry) : entry;
}

/** A format to write in, with the options of `convert`. */
export interface Conversion {
  readonly to: FormatId;
  readonly separator?: string;
  readonly escapeFormulas?: boolean;
}
