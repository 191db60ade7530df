import type { Conversion, FormatId } from '../model/collection';
import type { Comparison } from '../model/comparison';
import type { List } from '../model/list';
import type { Notes } from '../model/notes';
import type { ReportBlock } from '../model/report';
import { formatCount, plural } from '../text/phrases';
import { parseOptions, type Mention, type Options, type Parsed, type RawOptions } from './options/option';

export const FAMILIES = {
  order: 'Order',
  duplicates: 'Duplicates and Counts',
  lists: 'Several Lists',
  pick: 'Filter and Pick',
  shape: 'Summarize, Shape and Convert',
} as const;
export type OperationFamily = keyof typeof FAMILIES;

/** How the editor shows a result that is an answer rather than a list. */
export interface Presentation {
  /** What a new document shows, given the name of the source. */
  readonly report?: (sourceName: string) => readonly ReportBlock[];
  /** A message that the editor shows instead of the result, unless the user asks for an output. */
  readonly sentence?: string;
  /** Source items that the user may want selected. */
  readonly matches?: List;
  /** What a table shows in the place of the result. `otherName` is that of the second list's file. */
  readonly comparison?: Comparison & { readonly otherName?: string };
  /** The step is about how the items are written, so a table shows the written text. */
  readonly showsText?: boolean;
}

export interface StepContext extends Notes {
  /** Replaces the operation's usual summary, for a step whose counts before and after do not show what happened. */
  readonly say: (summary: string) => void;
  readonly present: (presentation: Presentation) => void;
  /** Names the field whose size a chart of the result shows. The bars last until a step makes other items. */
  readonly showBars: (field: string | undefined) => void;
  /** The lists after the first, for an operation that has the option `with`. */
  readonly others: readonly List[];
  /** Whether the format that the result is written in lets an item hold a list. */
  readonly canNestLists: boolean;
  /** Asks for the result to be written in another format. */
  readonly writeAs: (conversion: Conversion) => void;
  /** Says that the result cannot be read without its field names, so plain text must be given a header. */
  readonly requireHeader: () => void;
}

/** What a step did, summed over the selections. */
export interface Counts {
  readonly before: number;
  /** The number of items in the result, or of its groups if it has any. */
  readonly after: number;
  readonly noun: string;
  /** What the list is called, if it has a name such as "interface User". */
  readonly title?: string;
}

/** Shown in the reference, and run by the tests. */
export interface Example {
  readonly format: FormatId;
  readonly text: string;
  readonly options?: RawOptions;
  readonly result: string;
}

/** A further command that runs the operation with some options set, or that asks for some. */
export interface Variant {
  readonly id: string;
  readonly title: string;
  readonly preset?: RawOptions;
  readonly asks?: readonly string[];
}

interface OperationTraits {
  readonly id: string;
  /** The command's title in the palette. */
  readonly title: string;
  /**
   * The name in prompts and progress messages. If left out, it is `title` without its dots and without an explanation in
   * brackets or after a colon.
   */
  readonly shortTitle?: string;
  readonly family: OperationFamily;
  readonly help: string;
  /** Names the result in a tab title: "sorted", "grouped". */
  readonly resultName: string;
  /** Whether the result goes to a new document unless the user says otherwise. */
  readonly opensNewDocument?: boolean;
  /**
   * For an operation that opens a new document: whether its result is still the first list, brought up to date. Any other
   * such result is an answer about the list, which would be lost if the answer were written over it.
   */
  readonly revisesList?: boolean;
  /** Whether the result's items are new ones, with other fields than the source's. */
  readonly reshapes?: boolean;
  /**
   * The engine holds every result to the barriers of its list. An operation that `sorts` is also held to those that stop
   * only sorting. One that puts items where the user says, `asRequested`, is not held, and the writer warns instead.
   */
  readonly ordering?: 'sorts' | 'asRequested';
  /** What the operation expects of the items, whatever its options. */
  readonly mentions?: readonly Mention[];
  /** The key that follows the chord prefix, for the few operations that have a default. */
  readonly chord?: string;
  readonly variants?: readonly Variant[];
  readonly example: Example;
  summary(counts: Counts): string;
  /** Set for an operation that makes groups. It tells whether the groups hold whole items, or only parts of them. */
  readonly gathers?: (options: RawOptions) => 'items' | 'parts';
  /** Whether these options can take long even on a small input, so that the step must run in a worker. */
  mayExplode?(options: RawOptions): boolean;
  /** Whether these options only search the text of the items. If so, a file that holds no list is read as lines. */
  isSearch?(options: RawOptions): boolean;
  /** Whether an object that itself has the fields which these options name is one record, rather than a list of members. */
  mayTakeOneRecord?(options: RawOptions): boolean;
  /** For an operation that has the option `with`: whether these options call for other lists at all. */
  needsLists?(options: RawOptions): boolean;
}

export interface Definition<O extends Options> extends OperationTraits {
  readonly options: O;
  run(list: List, options: Parsed<O>, context: StepContext): List;
}

/** An operation with checked options. */
export interface Step {
  readonly operation: Operation;
  readonly options: RawOptions;
  run(list: List, context: StepContext): List;
}

export interface Operation extends OperationTraits {
  readonly shortTitle: string;
  readonly options: Options;
  /** Checks the options. Throws if one is unknown, missing or wrong. */
  prepare(raw: RawOptions): Step;
}

/** The one definition from which commands, prompts, menus, schemas and the reference all derive. */
export function defineOperation<O extends Options>(definition: Definition<O>): Operation {
  const operation: Operation = {
    ...definition,
    shortTitle: definition.shortTitle ?? definition.title.replace(/(?:: .*| \(.*\))?…?$/, ''),
    prepare(raw) {
      const options = parseOptions(definition.options, raw, definition.id);
      return { operation, options, run: (list, context) => definition.run(list, options, context) };
    },
  };
  return operation;
}

export function kept({ before, after, noun }: Counts): string {
  return `Kept ${formatCount(after)} of ${plural(before, noun)}`;
}

/** Makes a summary that counts the items of the input, such as "Reversed 12 lines". */
export function did(verb: string): (counts: Counts) => string {
  return ({ before, noun }) => `${verb} ${plural(before, noun)}`;
}

/** Makes a summary that counts the items of the result, such as "Made 3 chunks". The noun defaults to the source's. */
export function gave(verb: string, resultNoun?: string): (counts: Counts) => string {
  return ({ after, noun }) => `${verb} ${plural(after, resultNoun ?? noun)}`;
}
