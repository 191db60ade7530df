// The parts that the entries of several languages share.
import type { CommentMarks, Enclosure, LiteralRules } from '../syntax/language';
import { isMark, isWord, type StringForm, type Token } from '../syntax/tokens';

export const SLASH_COMMENTS: CommentMarks = { line: ['//'], block: ['/*', '*/'] };
/** A `#` within a word, as in `$#` or a web address, starts no comment. */
export const HASH_COMMENTS: CommentMarks = { line: ['#'], except: /(?<=[^\s,;([{])#|(?<=\$\{)#/y };
export const MARKUP_COMMENTS: CommentMarks = { line: [], block: ['<!--', '-->'] };

export const QUOTED: StringForm = { open: /(["'])/y, escape: 'backslash' };
export const DOUBLE_QUOTED: StringForm = { open: /(")/y, escape: 'backslash' };
export const TRIPLE_QUOTED: StringForm = { open: /("""|''')/y, escape: 'backslash', isMultiline: true };
/** For languages in which an apostrophe has other uses too. It starts a string only if its line has the end of one. */
export const MAYBE_QUOTED: StringForm = { open: /(?<![\w)\]}'])(')(?=(?:[^'\\\r\n]|\\.)*')/y, escape: 'backslash' };
/** `<<END`, up to the word `END`. */
export const HEREDOC: StringForm = {
  open: /<<<?[-~]? ?(["']?)([A-Z_]{2,}\w*)\1(?=[^\r\n]*[\r\n])/y,
  close: (opening) => opening[2],
  escape: 'none',
  isMultiline: true,
};

export const AT_DECORATOR = /^(?:@[\w.:]+\(?)+$/;
export const HASH_DECORATOR = /^(?:#\[)+$/;

/** Braces that stand where an item does are a literal if the brackets around them are no block. */
export function isNestedLiteral({ previous }: Token, outer: Enclosure | undefined): boolean | undefined {
  return !previous || isMark(previous, ',', ':') ? outer !== undefined && outer.shape !== 'block' : undefined;
}

/** `= {…}`, `new Point {…}` and `enum Colour {…}`, in the languages that descend from C. */
export function isInitializer(braces: Token, outer: Enclosure | undefined): boolean {
  let token = braces.previous;
  while (token && !isWord(token, 'new', 'enum') && !isMark(token, '=', ';', '=>', '->') && token.text !== '{')
    token = token.previous;
  const isAssigned = token === braces.previous && isMark(token, '=');
  return isNestedLiteral(braces, outer) ?? (isWord(token, 'new', 'enum') || isAssigned);
}

/** For a language whose grammar Collate does not know. Anything that might not be a plain list is turned down. */
export const CAUTIOUS_LITERALS: LiteralRules = {
  isGeneric: true,
  isBracedLiteral: (braces, outer) =>
    isInitializer(braces, outer) || isMark(braces.previous, '=>', '%', '@') || isWord(braces.previous, 'return'),
  nameMarks: [':', '=>', '='],
  argumentMarks: [':', '=>', '='],
  generics: 'anywhere',
  objection(token) {
    const isArrow = isMark(token, '-') && isMark(token.previous, '<') && token.previous?.end === token.start;
    const isFunction = isMark(token, '->', '|') || isWord(token, 'in', 'for', 'fn', 'fun', 'function', 'do');
    return isArrow || isFunction ? 'this may be a function or a comprehension, not a list of items' : undefined;
  },
};

/** Single quotes in which a backslash is only text, except before a quote or another backslash. */
export const MOSTLY_RAW_QUOTES: readonly StringForm[] = [
  { open: /(')(?=(?:[^'\\]|\\[^'\\])*')/y, escape: 'none', isMultiline: true },
  { open: /(')/y, escape: 'backslash', isMultiline: true },
];
/** Double quotes in which `$name` stands for a variable. */
export const DOLLAR_QUOTES: readonly StringForm[] = [
  { open: /(")(?=(?:[^"\\$]|\\[^])*\$)/y, escape: 'backslash', isMultiline: true, isTemplate: true },
  { ...DOUBLE_QUOTED, isMultiline: true },
];
