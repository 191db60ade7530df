import type { SyntaxRules } from './listRules';
import type { StringForm, Token } from './tokens';

/** How a language writes comments. */
export interface CommentMarks {
  /** Each starts a comment that runs to the end of its line. The usual one comes first. */
  readonly line: readonly string[];
  readonly block?: readonly [open: string, close: string];
  /** A block comment may hold another. */
  readonly canNest?: boolean;
  /** Matches where a mark starts no comment, such as the `#` of `$#` in a shell. Has the sticky flag. */
  readonly except?: RegExp;
}

/** What may follow a backslash in a string, beyond the quotes, `\\`, `\n`, `\r` and `\t` that all languages share. */
export interface Escapes {
  readonly letters: string;
  /** The ways to give a character by its number, as a pattern in which H stands for a hexadecimal digit. */
  readonly codes: string;
  /** An escaped line break, which stands for nothing, as a pattern. */
  readonly continuation?: string;
  /** What any other escape stands for. It gives nothing for one that is an error. */
  readonly other?: (character: string) => string | undefined;
}

/** What a pair of brackets holds: a literal's elements or members, a call's arguments, or statements. */
export type Shape = 'elements' | 'members' | 'arguments' | 'block';

/** A pair of brackets, and what it holds. */
export interface Enclosure {
  readonly group: Token;
  readonly shape: Shape;
}

/** How a language writes lists and records between brackets. */
export interface LiteralRules {
  /** These rules are not the language's own, so brackets that break them are taken for no list rather than for a bad one. */
  readonly isGeneric?: boolean;
  /** Whether a pair of braces with no semicolon in it is a literal rather than a block of statements. */
  readonly isBracedLiteral: (braces: Token, outer: Enclosure | undefined) => boolean;
  /**
   * What braces are when no type's name stands before them. Where they are an `object` or a `dictOrSet`, JSON's arrays
   * and objects are valid too, so Collate can write new records.
   */
  readonly bareBraces?: 'object' | 'dictOrSet';
  /** `(a, b)` is a list, and a list of one item is written `(a,)`. */
  readonly hasTuples?: boolean;
  /** `name![a, b]` is a list. */
  readonly hasMacros?: boolean;
  /** `(a, b)` is an expression that gives `b`. */
  readonly hasCommaOperator?: boolean;
  /** Matches the name of a call whose arguments are a list. A method is given with the word before it: `Arrays.asList`. */
  readonly listCalls?: RegExp;
  /** What stands between a member's name and its value. */
  readonly nameMarks: readonly string[];
  /** What stands between an argument's name and its value. */
  readonly argumentMarks: readonly string[];
  /** The key of a map may be any expression, not only one word or string. */
  readonly hasComputedKeys?: boolean;
  /** Whether `<` may start type arguments, and if so whether an expression always writes `::<` for that. */
  readonly generics?: 'anywhere' | 'afterColons';
  /** The token that starts the parameters of a function without brackets, and the mark that ends them: `lambda a, b:`. */
  readonly bareParameters?: readonly [start: string, end: string];
  /** Why the commas around a token do not separate items, if they do not. */
  readonly objection?: (token: Token) => string | undefined;
  /** A line break before the closing bracket needs a comma before it. */
  readonly needsCommaAtLineEnd?: boolean;
  /** The words for JSON's `true`, `false` and `null` where they differ, and for `NaN`, `Infinity` and `-Infinity`. */
  readonly words?: Readonly<Partial<Record<string, string>>>;
  /** Turns a JSON string into the language's own, where they differ. */
  readonly rewriteEscapes?: (json: string) => string;
}

/** All that Collate knows about one language of source code, markup or configuration. */
export interface Language {
  readonly name: string;
  /** The editor's ids for it. New documents get the first of these, and the first extension. */
  readonly languageIds: readonly string[];
  readonly extensions: readonly string[];
  /** Matches the names of files that have no telling extension, such as `Makefile`. */
  readonly fileNames?: RegExp;
  readonly comments: CommentMarks;
  readonly strings: readonly StringForm[];
  readonly escapes?: Escapes;
  /** A slash may start a regular expression. */
  readonly hasRegexes?: boolean;
  /** Lines such as `#if` decide which of the other lines count. */
  readonly hasPreprocessor?: boolean;
  /**
   * Matches a line that only decorates the declaration below it. The line is given without spaces, and with each pair of
   * brackets as its opening one: `@Route("/a", b)` is given as `@Route(`.
   */
  readonly decorator?: RegExp;
  /** Left out for markup and prose, in which brackets are only text. */
  readonly literals?: LiteralRules;
  /** The grammar, and what its lists are. Without them there are only bracketed lists and balanced blocks. */
  readonly syntax?: SyntaxRules;
}
