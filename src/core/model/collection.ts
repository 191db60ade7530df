import type { Range } from '../text/lines';
import type { Barrier } from './barriers';
import type { DefaultKeys, ItemSource, List, Section } from './list';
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

/**
 * What a collection is to hold after an operation, in the terms that its writer needs.
 *
 * A row is the number of an item in the source, and a position is its number in the result. A slot is the spot that a
 * row took up in the text. Items move, while separators, blank lines and list markers stay with their slots.
 *
 * For example, take `[c, a,  x, b]`, which has two spaces after its second slot. Dropping `x` and sorting gives:
 *
 *     position   0   1   2
 *     entry      1   3   0    the row that is written there: a, b, c
 *     slots      0   1   3    the slot that it is written into; the slot of x is gone
 *
 * The collection then writes `[a, b,  c]`, and the two spaces still follow the second slot.
 */
export interface Arrangement extends Notes {
  /** For each position, the slot that it is written into. They never descend, and several positions may share one. */
  readonly slots: Uint32Array;
  /** Every entry at once, as a shortcut for fast writers. It is set only if all the entries are rows. */
  readonly rows?: Uint32Array;
  /** What goes at a position: the number of a row whose text is copied, or a new value that must be written. */
  entry(position: number): number | Value;
  /** The groups, by the position at which each begins. */
  readonly sections: ReadonlyMap<number, Section>;
  /** The results that are being placed. */
  readonly lists: readonly List[];
  /** Whether items that the user did not select are among the entries. */
  readonly includesUnselected: boolean;
  readonly destination: Destination;
  /** The steps ran on each group alone, so the blank lines between groups belong in a new document too. */
  readonly keepsGroups?: boolean;
}

/** A document after its edits, as one of its collections sees it. */
export interface ChangedDocument {
  readonly text: string;
  /** Where the collection's new text is. */
  readonly range: Range;
  /** Left out if the collection was replaced by a result of another shape. */
  readonly written?: Arrangement;
  /** Throws if the document's format can no longer read it. */
  readonly reopen: () => void;
}

/** What the items mean beyond their values. The engine keeps to it in every step, and checks every result against it. */
export interface Meaning extends DefaultKeys {
  /** Where the order of some items carries meaning, so that they must not pass each other. */
  readonly barriers?: readonly Barrier[];
  /** Warnings, for a result that is these rows in this order, that the text may now mean something else. */
  readonly cautions?: (rows: Uint32Array) => readonly string[];
  /** Reads the changed text, and throws if it does not mean what was written. */
  readonly verify?: (changed: ChangedDocument) => void;
}

/** The meaning of items that were cut from a text without regard to its syntax. */
export const IGNORES_SYNTAX: Meaning = { verify: ({ reopen }) => reopen() };

/** Puts results back into the text of a collection, or into a new one in its manner. */
export interface Writer {
  /** The type of a new document for these items, if it differs from that of the format, as for TSV or Python. */
  readonly fileType?: FileType;
  /** The layout that new text follows, where the collection shows one. */
  readonly style?: Style;
  /** Unrelated text stands between the items, so the range must not be replaced as a whole. */
  readonly isScattered?: boolean;
  /** The rest of the text is only comments and markers, such as YAML's `---`, so `convert` may replace the whole text. */
  readonly isRoot?: boolean;
  /**
   * For a collection whose comments move with its items: the same items, but a comment that heads a group between blank
   * lines stays at the head. It is called once, before any step, and may change the collection and return it.
   */
  keepingGroupHeadings?(): Collection;
  /** Whether `write` can put this list between the collection's own brackets and separators. */
  canWrite(list: List, destination: Destination): boolean;
  /** Whether a text in this format may replace the collection, or a run of its items. By default none may. */
  canBeReplacedBy?(format: FormatId, extent: Extent): boolean;
  /** Writes what replaces the collection's range, and tells `out` where each position went. */
  write(out: Output, arrangement: Arrangement): void;
  /** Writes a result of another shape in the collection's own notation, such as an object in the place of an array. */
  printInPlace?(out: Output, list: List, style: Style, notes: Notes): void;
  /** The comments in a range of the text, at any depth. The range starts outside any string. */
  commentsIn?(range: Range): readonly string[];
}

/**
 * The items that a format found in a text, as spans. Its range includes the brackets, the header and the like. Beside the
 * spans it has a `writer`, a `meaning` that changes results, and `shortcuts` that are only faster.
 */
export interface Collection extends Omit<ItemSource, 'sourceColumns' | 'gathered'>, ItemTexts, Range {
  /** What was detected, such as "JSON array". */
  readonly description: string;
  /** What a message calls this one list, such as "interface User". */
  readonly title?: string;
  /** Notes for the user on what was assumed while reading, such as that the first row is a header. */
  readonly notes?: readonly Parameters<Notes['note']>[];
  readonly writer: Writer;
  readonly meaning?: Meaning;
  /**
   * The array or object that an item is, if it is one. For an alias it is the one at the anchor. A row always gives the
   * same collection, and that is the one which a cursor in it gets. Only formats that nest data have this.
   */
  childAt?(row: number): Collection | undefined;
}

/** The items that the user pointed at: rows of a collection, ascending. With no `rows`, all of them. */
export interface Target {
  readonly collection: Collection;
  readonly rows?: Uint32Array;
  /** The other targets of the same selection, such as those in later YAML documents. Each is worked on alone. */
  readonly further?: readonly Target[];
  /** For a cursor: all the lists around it, innermost first. The collection is one of them. */
  readonly enclosing?: () => readonly Collection[];
  /** For a cursor: the collection is a mapping within a record, so the list of those records may be meant instead. */
  readonly isBelowRecord?: boolean;
}

/** Whether a reader found the items, as opposed to an operation building them. */
export function isCollection(source: ItemSource): source is Collection {
  return 'text' in source;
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

/** A copy of the arrangement with another `entry`, for a writer that must rewrite some rows rather than copy them. */
export function withEntries(arrangement: Arrangement, entry: Arrangement['entry']): Arrangement {
  return { ...arrangement, entry, rows: undefined };
}

/** A copy of the arrangement that gives rows as values: all of them, or only those that start one of the `groups`. */
export function withValues(items: Collection, arrangement: Arrangement, groups?: Arrangement['sections']): Arrangement {
  return withEntries(arrangement, (position) => {
    const entry = arrangement.entry(position);
    return typeof entry === 'number' && groups?.has(position) !== false ? items.value(entry) : entry;
  });
}

/** How the items of a list within a line are quoted. */
export type Quoting = 'auto' | 'none' | 'single' | 'double' | 'sql';

/** A format to write in, with the options of `convert`. */
export interface Conversion {
  readonly to: FormatId;
  readonly separator?: string;
  readonly escapeFormulas?: boolean;
  readonly quote?: Quoting;
}
