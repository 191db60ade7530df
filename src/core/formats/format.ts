import { countBelow, sequence } from '../algorithms/indexes';
import type { Collection, FormatId, Target } from '../model/collection';
import type { List } from '../model/list';
import type { Range } from '../text/lines';
import type { Output, Style } from '../text/output';

/** A text, and what is known about it. */
export interface Document {
  readonly text: string;
  readonly fileName?: string;
  readonly languageId?: string;
  /** Overrides detection. */
  readonly format?: FormatId;
}

/**
 * Finds the items at a selection; with none, the document's main collection. Selections in the same
 * collection get the same `Collection` object. `isOneOfSeveral` says that other selections exist.
 */
export type Locate = (selection?: Range, isOneOfSeveral?: boolean) => Target;

export interface Format {
  /** The language and the file extension of a new document. */
  readonly languageId: string;
  readonly extension: string;
  /** Reads a document. Throws if the text is not in this format. */
  open(document: Document): Locate;
  /** Whether the list has a natural form in this format. */
  holds(list: List): boolean;
  /** Writes a list from scratch, with no line ending after it. */
  print(out: Output, list: List, style: Style): void;
}

/** The rows from `first` up to but not including `last`. */
export function rowsOf(collection: Collection, first: number, last: number): Target {
  if (first === 0 && last === collection.length) return { collection };
  return { collection, rows: sequence(Math.max(0, last - first), first) };
}

/** The items that share a character with a selection. */
export function touchedBy(collection: Collection, selection: Range): Target {
  const first = countBelow(collection.ends, selection.start + 1);
  return rowsOf(collection, first, countBelow(collection.starts, selection.end));
}

/** The lines that a selection touches. One that ends at column 0 leaves that line out. */
export function linesTouchedBy(collection: Collection, selection: Range): Target {
  const first = countBelow(collection.ends, selection.start);
  return rowsOf(collection, first, countBelow(collection.starts, selection.end));
}
