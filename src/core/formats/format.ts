import { countBelow, sequence } from '../algorithms/indexes';
import type { Collection, FileType, FormatId, Target } from '../model/collection';
import type { Field } from '../model/field';
import type { List } from '../model/list';
import type { Notes } from '../model/notes';
import { trimRange, type Range } from '../text/lines';
import type { Output, Style } from '../text/output';

/** The user's word on how a text is read. Whatever is left out is detected. */
export interface Reading {
  readonly format?: FormatId;
  readonly delimiter?: string;
  /** Whether a table has a header, or the line that it is on. */
  readonly header?: boolean | number;
}

/** What the steps expect of the items. It settles what the text alone leaves open. */
export interface Expectations {
  /** The fields that keys name. They make plain text a table. */
  readonly fields: readonly Field[];
  /** Names that make plain text a table only if its header has them. */
  readonly likelyNames: readonly string[];
  /** A step looks for blank items, so blank lines among records count as items. */
  readonly wantsBlanks: boolean;
}

/** A text, and what is known about it. */
export interface Document extends Reading {
  readonly text: string;
  readonly fileName?: string;
  readonly languageId?: string;
  readonly expects?: Expectations;
}

/**
 * Finds the items at a selection; with none, the document's main collection. Selections in the same
 * collection get the same `Collection` object. `isOneOfSeveral` says that other selections exist.
 */
export type Locate = (selection?: Range, isOneOfSeveral?: boolean) => Target;

/** A format to write in, with the options of `convert`. */
export interface Conversion {
  readonly to: FormatId;
  readonly separator?: string;
  readonly escapeFormulas?: boolean;
}

export type PrintOptions = Partial<Conversion> & Notes;

export interface Format {
  readonly fileType: FileType;
  /** Whether an item can hold a list of items. */
  readonly nests: boolean;
  /** Reads a document. Throws if the text is not in this format. */
  open(document: Document): Locate;
  /** Whether the result of an operation has a natural form in this format. One that has none is written as JSON. */
  holds(list: List, isAlone: boolean): boolean;
  /** Writes a list from scratch, with no line ending after it. */
  print(out: Output, list: List, style: Style, options: PrintOptions): void;
}

export function extensionOf({ fileName = '' }: Document): string {
  return /\.([^./\\]+)$/.exec(fileName)?.[1].toLowerCase() ?? '';
}

/** The rows from `first` up to but not including `last`. */
function rowsOf(collection: Collection, first: number, last: number): Target {
  if (first === 0 && last === collection.length) return { collection };
  return { collection, rows: sequence(Math.max(0, last - first), first) };
}

/** The items that share a character with a selection. */
export function touchedBy(collection: Collection, selection: Range): Target {
  const first = countBelow(collection.ends, selection.start + 1);
  return rowsOf(collection, first, countBelow(collection.starts, selection.end));
}

/** The lines that a selection touches; at a cursor, all. A selection that ends at column 0 leaves that line out. */
export function linesAt(collection: Collection, selection: Range | undefined): Target {
  if (!selection || selection.end === selection.start) return { collection };
  const first = countBelow(collection.ends, selection.start);
  return rowsOf(collection, first, countBelow(collection.starts, selection.end));
}

/** Writes each item of a list with `separator` between them. */
export function printEach(out: Output, list: List, separator: string, textOf: (position: number) => string): void {
  for (let position = 0; position < list.length; position++) {
    if (position > 0) out.add(separator);
    const start = out.length;
    out.add(textOf(position));
    out.placed(position, start);
  }
}

/** A selection without the white space at its ends and the comma after it. */
export function tighten(text: string, selection: Range): Range {
  const { start, end } = trimRange(text, selection);
  return end - start > 1 && text[end - 1] === ',' ? trimRange(text, { start, end: end - 1 }) : { start, end };
}
