// The table in which a language says what its lists are.
import type { Range } from '../text/lines';
import type { Grammar, NodeTest, SyntaxNode } from './tree';

/** One item of a list in a syntax tree. */
export interface Member extends Range {
  /** The node that the item is, not counting its decorators. Of several that move as one, it is the first. */
  readonly node: SyntaxNode;
  /** All the nodes that move as one item, each without its decorators. */
  readonly nodes: readonly SyntaxNode[];
  readonly name?: string;
}

/** Gives a sentence, without a full stop, if going from one order of the members to another may change the meaning. */
export type Caution = (before: readonly Member[], after: readonly Member[]) => string | undefined;

/** One kind of list. */
export interface ListRule {
  /** The node whose children are the members. */
  readonly container: NodeTest;
  /** What a message calls the list, such as "interface". The name of the container's parent is added, if it has one. */
  readonly title?: string;
  /** What one member is called. "member" if left out. */
  readonly noun?: string;
  /** Which named children are members. Each run of neighbours that pass is a list. All of them if left out. */
  readonly members?: NodeTest;
  /** The members are parts of the container's text rather than nodes, as the words of a `class` are. */
  readonly split?: (container: SyntaxNode) => readonly Range[];
  /** `a | b | c` is parsed as `(a | b) | c`, so a child that is a container too gives its own members. */
  readonly isChain?: boolean;
  /**
   * The list is values or named members between brackets, with commas. Operations can then read their fields and write
   * new ones. A cursor in `members` that are a record of a list of `elements` means that list.
   */
  readonly literal?: 'elements' | 'members' | 'arguments';
  /**
   * Set where order carries the program's meaning, so only a selection makes this a list. With `literals`, a cursor in
   * it means a literal around it. With `nothing`, it means no list at all.
   */
  readonly cursorReaches?: 'literals' | 'nothing';
  /** The key of a member. If left out, the language's `namePath` leads to it. `false` means that members go by their text. */
  readonly name?: false | ((member: SyntaxNode) => string | undefined);
  /** Two members of one name are duplicates. Otherwise they are so only if all their text is the same, as overloads need. */
  readonly hasUniqueNames?: boolean;
  /** What `by` can name, beside `name`. */
  readonly fields?: (member: SyntaxNode) => Readonly<Record<string, string | undefined>>;
  /** A semicolon stands between members, and the last may lack it. Otherwise it is a part of the member that it ends. */
  readonly separatesWithSemicolons?: boolean;
  /** Only white space stands between members, so a comma in or beside one is text that stays what it is. */
  readonly hasNoSeparators?: boolean;
  /** Where a member really ends, if the grammar takes text after it for a part of it. That text ends the run. */
  readonly earlyEnd?: (member: SyntaxNode) => number | undefined;
  /** The comments right below a member, up to a blank line, are its last lines. */
  readonly takesCommentsBelow?: boolean;
  /** Why a member cannot be moved safely, if it cannot, as a sentence that follows its place. The list is then refused. */
  readonly objection?: (member: Member) => string | undefined;
  /** The range in which a cursor is in the list, where that is more than its members and is not between brackets. */
  readonly inside?: (container: SyntaxNode) => Range | undefined;
  /** A cursor means this list even if it has only one member, and not the list around it. */
  readonly keepsCursor?: boolean;
  /** Members that no other may pass, and the sentence that tells the user so. */
  readonly fixed?: readonly [test: NodeTest, explanation: string];
  /** Members that must stay right before the next, as a case that falls through must. The last of a list stays last. */
  readonly joinsNext?: NodeTest;
  /** A sort works on each group between blank lines alone. */
  readonly sortsEachGroup?: boolean;
  /** The items are imports or their like. A list within one of them is only a detail of it. */
  readonly hasImports?: boolean;
  /** A cursor that is not on a member's own start means the list around this one, if this gives true for the container. */
  readonly isRecord?: (container: SyntaxNode, cursor: number) => boolean;
  /** The container is a mapping within a record, so a prompt asks whether it or a list around it is meant. */
  readonly isBelowRecord?: NodeTest;
  readonly cautions?: readonly Caution[];
}

export interface SyntaxRules {
  readonly grammar: Grammar;
  /** The types of comments. */
  readonly comments: readonly string[];
  /** Matches a comment that documents the block that it stands in, and so never moves with the first member. */
  readonly innerComment?: RegExp;
  /** Strings, heredocs and other nodes within which lines are only text. */
  readonly texts: NodeTest;
  /** Nodes that belong to the sibling after them, such as decorators and attributes. */
  readonly attachments?: NodeTest;
  /** The bodies of functions. A cursor in one means no list around it, even if the body holds no list of statements. */
  readonly bodies?: NodeTest;
  /** Nodes that the grammar does not look into, such as the arguments of a macro. The lexer finds the lists in them. */
  readonly opaque?: NodeTest;
  /**
   * Field names and node types that lead from a declaration to its name. They are followed, the first that fits at each
   * level, as far as they go: `export const a = 1` has a `declaration`, which has a `variable_declarator`, which has a `name`.
   */
  readonly namePath: readonly string[];
  /** Where several rules fit one container, the earlier is tried first. */
  readonly lists: readonly ListRule[];
}
