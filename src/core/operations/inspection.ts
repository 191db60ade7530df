import type { ItemGuess } from '../formats/format';
import type { FormatId } from '../model/collection';
import type { Range } from '../text/lines';

/** A field as a prompt offers it. */
export interface FieldDescription {
  readonly key: string | number;
  readonly type: string;
  readonly sample: string;
}

/** What a prompt needs to know about a list. */
export interface ListDescription {
  /** In the order to offer them: the field that the cursor is in, and then the others as the items have them. */
  readonly fields: readonly FieldDescription[];
  /** The items are objects, rows or arrays rather than plain values. */
  readonly hasRecords: boolean;
  readonly hasNumbers: boolean;
  /** The items are the members of an object. */
  readonly isNamed: boolean;
  /** The items are rows under a header, whose names count whatever their case and outer spaces. */
  readonly hasHeader: boolean;
}

/** Two fields to match by, one from each list. A side that is left out stands for the whole item. */
export interface KeyPair {
  readonly own?: string | number;
  readonly other?: string | number;
}

/** A list within the one that the cursor points at. A cursor at `offset` would point at it. */
export interface InnerList {
  readonly path: string;
  readonly length: number;
  readonly offset: number;
}

/** One answer to the question of what an item is. */
export interface ItemChoice extends ItemGuess {
  /** Such as "12 paragraphs". */
  readonly count: string;
  /** The first item or group, on one line. */
  readonly sample: string;
}

/** One of the lists around an ambiguous cursor. */
export interface EnclosingList {
  /** Such as "JSON object, 3 members". */
  readonly name: string;
  /** The beginning of its text, on one line. */
  readonly sample: string;
  readonly range: Range;
  /** The value of the option `enclosing` that picks it. The likely list needs none. */
  readonly enclosing?: number;
}

export interface Inspection extends ListDescription {
  /** What was detected, such as "JSON array, 1,204 items". */
  readonly description: string;
  readonly noun: string;
  /** Each item is one line of plain text. */
  readonly isPlainLines: boolean;
  /** The format that a prompt should assume, where it is not the one that would be detected without a key. */
  readonly impliedFormat?: FormatId;
  /** How many separate lists are selected. */
  readonly selections: number;
  /** Every item is an array, so the items can be the lists of an operation on several. */
  readonly isListOfLists: boolean;
  /** The ways to read a plain text that is more than a flat list, likeliest first. */
  readonly itemChoices: readonly ItemChoice[];
  readonly innerLists: readonly InnerList[];
  /** The lists to choose from, the likely one first. There are none unless the cursor is ambiguous. */
  readonly enclosingLists: readonly EnclosingList[];
  /** Where in the source the items are. */
  readonly ranges: readonly Range[];
  /** The second list of an operation on several. */
  readonly other?: ListDescription;
  /** Keys that look as if they match across the two lists, likeliest first. */
  readonly pairs: readonly KeyPair[];
}
