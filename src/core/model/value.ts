import { SPREAD } from '../text/characters';
import type { Range } from '../text/lines';

/** The order of the typed kinds is the order in which mixed types sort. */
export enum Kind {
  Missing,
  Null,
  Boolean,
  Number,
  String,
  /** A line or a cell: text from a format that has no types. */
  Text,
  /** An expression in source code, which equals only the same expression. */
  Code,
  Array,
  Object,
}

/**
 * The notation that a span of text is written in. A writer copies spans of its own syntax, and writes other values
 * anew.
 */
export interface Syntax {
  /** The parts of a value: elements, members, cells or the words of a line. */
  children?(span: Span): readonly Value[];
  /** The elements of an array, each decoded when it is asked for. This suits arrays too long to decode at once. */
  elements?(span: Span): { readonly length: number; readonly valueAt: (position: number) => Value };
  /** A string may run over several lines, so indentation must not be changed. */
  readonly hasRawLines?: boolean;
  /** The spans are valid JSON. */
  readonly isJson?: boolean;
  /** The spans are the cells of a table. */
  readonly holdsCells?: boolean;
  /** For markup: makes a function that gives what a reader sees of a span of `source`. */
  display?(source: string): (markup: string) => string;
}

export interface Span extends Range {
  readonly syntax: Syntax;
  /** The whole text that `start` and `end` point into. */
  readonly source: string;
  /** Where a container's opening bracket is, if something such as a type's name comes before it. */
  readonly open?: number;
}

/** What makes items the same, where that is neither their names nor their whole values. */
export interface Identity {
  /** Set if different items may have one name, as overloads do. This text then tells which items are duplicates. */
  readonly identityOf?: (row: number) => string;
  /** The identity also matches an item with one of another file, as a setting's name does. */
  readonly holdsAcrossFiles?: boolean;
}

/** What a value can learn about the collection that it came from. */
export interface ItemTexts {
  readonly format: string;
  /** What one item is called. */
  readonly noun: string;
  /** Each item is one line of plain text. */
  readonly isPlainLines?: boolean;
  /** The items are lines or other pieces of plain text. A comment among them is an item too. */
  readonly isPlainText?: boolean;
  readonly length: number;
  /** The whole text that `starts` and `ends` point into. */
  readonly text: string;
  readonly starts: Uint32Array;
  readonly ends: Uint32Array;
  readonly meaning?: Identity;
  readonly fields?: readonly string[];
  /** Set on collections that are written with brackets and commas. Their comments can be copied between each other. */
  readonly bracketSyntax?: Syntax;
  /**
   * Whether a marker right above an item would mean a list within that item, as one above `hosts:` does. For imports
   * this depends on the `slot` that the item is in.
   */
  opensList?(row: number, slot?: number): boolean;
  value(row: number): Value;
  comments?(row: number): Comments | undefined;
}

/** One item of a source. */
export interface Origin {
  readonly collection: ItemTexts;
  readonly row: number;
}

/** An item, or a part of one. Values are made on demand and most are dropped at once. */
export interface Value {
  readonly kind: Kind;
  /** A scalar's decoded text. A number keeps its spelling. */
  readonly text: string;
  /** Set on the members of an object. */
  readonly name?: string;
  /** The name as the source writes it, up to the start of the value. */
  readonly label?: Span;
  readonly span?: Span;
  /** Read through `childrenOf`, which decodes them on first use. */
  children?: readonly Value[];
  /** The `List` that a container stands for. Writers read it item by item, as long as `children` is not set. */
  readonly items?: { readonly length: number; value(position: number): Value; values(): Value[] };
  /** The fields of an item that is no record, such as the module of an import. Keys can read them, and nothing writes them. */
  readonly attributes?: readonly Value[];
  /** What makes a container differ from others with the same children, such as its type's name. */
  readonly tag?: string;
  /** A table row: its cells become columns of any record that embeds it. */
  readonly isRow?: boolean;
  /** A container that was taken from one cell of a table, and so is not spread over several. */
  readonly isOneCell?: boolean;
  /** A changed copy of `original`: child `i` stands for its child `rows[i]`, or is new where that is -1. */
  readonly edit?: { readonly original: Value; readonly rows: readonly number[] };
  /**
   * Set on a value that is put into a text where it has not stood, and that takes the layout of that text. A nested member
   * names the object that it came from and its index there, so that a writer can find its comments.
   */
  readonly graft?: { readonly parent?: Value; readonly row?: number };
  /** The source item that this value stands for. Its comments go where the value goes. */
  readonly item?: Origin;
  /** The source items that this value was computed from. */
  readonly from?: () => readonly Origin[];
}

export const NULL: Value = { kind: Kind.Null, text: 'null' };

export function isContainer(value: Value): boolean {
  return value.kind >= Kind.Array;
}

/** Whether a value is `NaN`, `Infinity` or `-Infinity`. They have these texts in whatever format they were read. */
export function isNonFinite({ kind, text }: Value): boolean {
  return kind === Kind.Number && (text === 'NaN' || text === 'Infinity' || text === '-Infinity');
}

/** A member such as `...rest`, which overrides the members before it and yields to those after. It is its own name. */
export function isSpreadMember({ kind, name, text }: Value): boolean {
  return kind === Kind.Code && name === text && SPREAD.test(text);
}

export function spelling({ source, start, end }: Span): string {
  return source.slice(start, end);
}

export function childrenOf(value: Value): readonly Value[] {
  if (value.children) return value.children;
  const { span, items } = value;
  if (items) return (value.children = items.values());
  if (!span?.syntax.children || (!isContainer(value) && value.kind !== Kind.Text)) return [];
  return (value.children = span.syntax.children(span));
}

/**
 * As `childrenOf`, but the children are not cached. This saves memory when each of very many values is looked at once.
 */
export function glanceAtChildren(value: Value): readonly Value[] {
  return value.children ?? childrenOf({ kind: value.kind, text: '', span: value.span, items: value.items });
}

/** The elements of an array, the cells of a row, the words of a line; any other value is its own only part. */
export function partsOrSelf(value: Value): readonly Value[] {
  return isContainer(value) || childrenOf(value).length > 0 ? childrenOf(value) : [value];
}

export function originsOf(value: Value): readonly Origin[] {
  return value.from?.() ?? (value.item ? [value.item] : []);
}

export interface Comments {
  readonly above: string;
  readonly after: string;
}
