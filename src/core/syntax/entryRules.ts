/** How a file is read whose items each start a line: settings, patterns or requirements. */
export interface EntryRules {
  readonly name: string;
  /** What one item is called. */
  readonly noun: string;
  /** The editor's ids for such files. New documents get the first. A file's name counts for more than its id. */
  readonly languageIds: readonly string[];
  readonly extension: string;
  readonly fileNames: RegExp;
  /** Matches a line that is a comment. */
  readonly comment: RegExp;
  /** Matches a comment at the end of an item's line. */
  readonly trailingComment?: RegExp;
  /** Matches the start of an item up to its value. Its first group is the name that the item is sorted by. */
  readonly label?: RegExp;
  /** Matches the names that may be given several times. Items that share any other name are duplicates. */
  readonly repeatable?: RegExp;
  /** Matches a line that starts a section. Its first group is the section's name. */
  readonly header?: RegExp;
  /** A backslash at the end of a line joins it to the next line, or to the next that is no comment. */
  readonly backslashJoins?: 'nextLine' | 'pastComments';
  /** Which of the deeper lines below an item belong to it. */
  readonly ownsDeeper?: 'lines' | 'comments';
  /** Matches an item up to the end of a value in quotes, which may take several lines. Has the sticky flag. */
  readonly quotedValue?: RegExp;
  /** Matches the items and section headers that nothing may pass, and says why. */
  readonly fixed?: readonly [test: RegExp, explanation: string];
  /** A pattern that starts with `!` takes back what the patterns above it matched. */
  readonly hasNegations?: boolean;
  /** Matches a use of another setting that must be set above it. Its first group is the name. Has the global flag. */
  readonly reference?: RegExp;
  /** The warning for a new order, where later items override earlier ones. With sections, it is about their order. */
  readonly orderWarning?: string;
}
