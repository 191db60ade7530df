import type { Conversion, FileType, FormatId, Target } from '../model/collection';
import type { Field } from '../model/field';
import type { List } from '../model/list';
import type { Notes } from '../model/notes';
import type { Output, Style } from '../model/output';
import type { Range } from '../text/lines';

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
  /** The result does not replace the source, so where there is no list the lines can be taken without harm. */
  readonly leavesSource?: boolean;
  /** Every step only looks for a text, a pattern or blanks, which is how people search the lines of any file. */
  readonly isSearch?: boolean;
  /** Every step is a sort, which makes as much sense of an object's members as of a list of objects. */
  readonly onlySorts?: boolean;
  /** Several lists that one selection covers cannot be worked on apart, because the steps need one list. */
  readonly wantsOneList?: boolean;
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

export type PrintOptions = Partial<Conversion> & Notes;

export interface Format {
  readonly fileType: FileType;
  /** Whether an item can hold a list of items. */
  readonly canNestLists: boolean;
  /** Reads a document. Throws if the text is not in this format. */
  open(document: Document): Locate;
  /** Whether the result of an operation has a natural form in this format. One that has none is written as JSON. */
  hasFormFor(list: List, isAlone: boolean): boolean;
  /** Writes a list from scratch, with no line ending after it. */
  print(out: Output, list: List, style: Style, options: PrintOptions): void;
}
