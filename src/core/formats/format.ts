import type { Conversion, Destination, FileType, FormatId, Target } from '../model/collection';
import type { Field } from '../model/field';
import type { List } from '../model/list';
import type { Notes } from '../model/notes';
import type { Output, Style } from '../model/output';
import type { Range } from '../text/lines';

/** What one item of a text is. `start` is a pattern for the first line of each. */
export type Items = 'line' | 'indented' | 'paragraph' | 'word' | { readonly start: string };

/** How a quote is written within a table's cell: doubled, after a backslash, or as it is because no cell is quoted. */
export type CellQuoting = 'double' | 'backslash' | 'none';

/** The options with which the user says how a text is read. Whatever is left out is detected. */
export interface Reading {
  readonly format?: FormatId;
  readonly delimiter?: string;
  readonly quoting?: CellQuoting;
  /** Whether a table has a header, or the line that it is on. */
  readonly header?: boolean | number;
  /** Reads the text as plain text with these items, whatever its language. */
  readonly items?: Items;
  /** The steps run on each group between blank lines alone. */
  readonly eachGroup?: boolean;
  /** Which of the lists around a cursor is meant, counting from 1 for the innermost. */
  readonly enclosing?: number;
  /** Whether the steps may work on the members of an object, rather than only on a list within it. */
  readonly objectMembers?: boolean;
  /** A JSONPath that selects the lists. It overrules the cursor, `enclosing` and `objectMembers`. */
  readonly path?: string;
  /** The result is only the items, as one list, without the text around them. */
  readonly extract?: boolean;
}

/** One way to read a plain text that its look suggests. */
export interface ItemGuess {
  readonly kind: 'entries' | 'indented' | 'paragraphs' | 'groups' | 'lines';
  readonly reading: Pick<Reading, 'items' | 'eachGroup'>;
}

/** What the steps need of the items. It decides how a text is cut up where that is open, as between lines and a table. */
export interface Expectations {
  /** The fields that the keys of the steps name. If there are any, plain text is read as a table where possible. */
  readonly fields?: readonly Field[];
  /** Names that may be fields. Plain text is read as a table only if its header has one of them. */
  readonly likelyNames?: readonly string[];
  /** A step looks for blank items, so blank lines among records count as items. */
  readonly wantsBlanks?: boolean;
  /** The lines are only searched and none is changed, so those that hold a marker count as items. */
  readonly wantsMarkers?: boolean;
}

/** The names among the fields that the steps use, without the numbers of columns. */
export function namedFields({ expects }: Document): string[] {
  return (expects?.fields ?? []).flatMap((field) => (typeof field === 'number' ? [] : [field.name]));
}

/** A text, and what is known about it. */
export interface Document extends Reading {
  readonly text: string;
  readonly fileName?: string;
  readonly languageId?: string;
  readonly expects?: Expectations;
  /** The members that will be opened next, each within the one before. A reader may open them as it first passes them. */
  readonly leadingNames?: readonly string[];
  /** Set if the text is code within another document. All before `start` is then blank, and must not change. */
  readonly region?: {
    readonly start: number;
    /** Throws if the changed text would not end where the code does, as when it holds the mark that closes a fence. */
    check(changed: string): void;
  };
}

/** What a reader needs to know about a selection besides its place. */
export interface SelectionContext {
  /** The user has selected other ranges too, so this one is more likely to be one item than a whole list. */
  readonly isOneOfSeveral?: boolean;
  /** Only literals, tables and Markdown's lists count. Statements, settings and sections are left as lines. */
  readonly isDataOnly?: boolean;
}

/** The items that a reader found, and what else the same place could mean. The engine chooses among these. */
export interface FoundTarget extends Target {
  /** The items are the members of an object, and this is that object as one record. */
  readonly asRecord?: Target;
  /** The items are whole documents, and these are the lists that they hold. */
  readonly contents?: { readonly areAllArrays: boolean; targets(): Target[] };
  /** Every item of the text is one line, so that reading it as plain lines would cut none apart. */
  readonly isOnePerLine?: boolean;
}

/**
 * Finds the items at a selection, or the document's main collection if there is no selection. Selections in the same
 * collection get the same `Collection` object.
 */
export type Locate = (selection?: Range, context?: SelectionContext) => FoundTarget;

/** Finds the lists that are special to one kind of file. Where it gives nothing, the file is read as code or as text. */
export interface ListFinder {
  atCursor(offset: number): FoundTarget | undefined;
  inSelection(selection: Range, context: SelectionContext): FoundTarget | undefined;
}

export type PrintOptions = Partial<Conversion> & Notes;

/** All that Collate knows about one format. To add one, export a `Format` from a new folder and list it in `index.ts`. */
export interface Format {
  /** What users give for the options `format` and `to`. */
  readonly id: FormatId;
  /** What prompts and the settings call the format. */
  readonly label: string;
  /** Files with these extensions are read in this format. They are in lower case and have no dot. */
  readonly extensions: readonly string[];
  /** Documents that the editor shows in one of these languages are read in this format. */
  readonly languageIds: readonly (string | RegExp)[];
  /** One of `extensions` selects this format even where the document's language selects another. */
  readonly extensionOverridesLanguage?: boolean;
  /** An empty file is read as plain text, because the format has no empty list that is written as nothing. */
  readonly readsEmptyFileAsText?: boolean;
  /** The language and extension of a new document in this format. */
  readonly fileType: FileType;
  /** Whether an item can hold a list of items. */
  readonly canNestLists: boolean;
  /** Whether the members of an object can be written under their names. If not, `convert` gives each a field `name`. */
  readonly keepsNames: boolean;
  /** Whether numbers are written differently from text. If so, `convert` works out which cells are numbers. */
  readonly hasTypes: boolean;
  /** The prompt of `convert` asks what to put between the items. */
  readonly asksForSeparator?: boolean;
  /** A new document follows the indentation and spacing of a source that is in this format. */
  readonly keepsLayoutInNewDocument?: boolean;
  /** The marks that make one array of the results of several selections. Without them, a blank line separates those. */
  readonly arrayMarks?: { readonly open: string; readonly separator: string; readonly close: string };
  /** The line that separates documents, if one file can hold several. */
  readonly documentMarker?: string;
  /** The text itself names each field, so it is read alike whichever fields the steps use. */
  readonly isSelfDescribing?: boolean;
  /** Whether a text whose name and language say nothing is in this format, or was meant to be. It is given trimmed. */
  recognizes?(content: string): boolean;
  /** Reads a document. Throws if the text is not in this format. */
  open(document: Document): Locate;
  /** Writes a list from scratch, with no line ending after it. A format without this is not offered by `convert`. */
  print?(out: Output, list: List, style: Style, options: PrintOptions): void;
  /**
   * Asked when an operation's result has a shape that the source collection cannot write, such as groups made of a
   * table's rows. It says whether `print` should write that result. If it says no or is left out, JSON is written.
   */
  hasFormFor?(list: List, destination: Destination): boolean;
  /** Replaces `fileType` where the options of `convert` call for another, as tabs between cells call for `.tsv`. */
  fileTypeForConversion?(conversion: Conversion): FileType | undefined;
  /** Replaces `fileType` where the source calls for another, as JSON with comments calls for `.jsonc`. */
  fileTypeForSource?(source: Document): FileType | undefined;
}

/** A format that results can be written in. */
export type PrintableFormat = Format & Required<Pick<Format, 'print'>>;
