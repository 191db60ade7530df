import type { Range } from '../text/lines';

/** One way to write a string. */
export interface StringForm {
  /** Matches the prefix and the opening quote. Has the sticky flag. */
  readonly open: RegExp;
  /** The text that closes the string. If left out, it is the first group of `open`. */
  readonly close?: (opening: RegExpExecArray) => string;
  /** How a quote is written inside. */
  readonly escape: 'backslash' | 'doubling' | 'none';
  readonly isMultiline?: boolean;
  /** What starts embedded code. */
  readonly interpolation?: '${' | '#{' | '{';
  /** It holds code that has no brackets around it, as `"$name"` does in a shell, so its text is not its value. */
  readonly isTemplate?: boolean;
  /** Set for a block of text, which loses its first line break and its common indentation. It gives the lines that count. */
  readonly blockLines?: (outdented: readonly string[]) => readonly string[];
}

export interface Token extends Range {
  /** A `template` is a string with code in it. A `group` is a pair of brackets with all that is between them. */
  readonly type: 'word' | 'number' | 'string' | 'template' | 'regex' | 'mark' | 'group';
  /** A word, a number or a mark as written; a group's opening bracket; a string's opening quote with its prefix. */
  readonly text: string;
  readonly previous?: Token;
  /** Set by the lexer once it has read that token. */
  next?: Token;
  readonly children: readonly Token[];
  /** How a string is written, and the text that closes it. */
  readonly quoting?: { readonly form: StringForm; readonly close: string };
}

/** A place where the text could be read in more than one way, or in none. */
export interface Doubt {
  readonly offset: number;
  readonly reason: string;
}

/** Words after which a value starts. */
const KEYWORDS = new Set(
  'return typeof case in of else yield await void delete throw new instanceof default do const let var and or not is if for assert as from import except'.split(
    ' ',
  ),
);

export function isMark(token: Token | undefined, ...texts: string[]): boolean {
  return token?.type === 'mark' && texts.includes(token.text);
}

export function isWord(token: Token | undefined, ...texts: string[]): boolean {
  return token?.type === 'word' && texts.includes(token.text);
}

/** Whether a value ends with this token, so that `/` after it divides and `[` after it indexes. */
export function endsValue(token: Token | undefined): boolean {
  if (token?.type === 'word') return !KEYWORDS.has(token.text) || isMark(token.previous, '.');
  if (token?.type !== 'mark') return token !== undefined;
  // `i++` and TypeScript's `x!`.
  return isMark(token, '++', '--', '!') && token.previous?.end === token.start && endsValue(token.previous);
}

/** The runs of tokens between those that are a certain mark. */
export function splitAt(tokens: readonly Token[], mark: string): Token[][] {
  const items: Token[][] = [[]];
  for (const token of tokens) {
    if (isMark(token, mark)) items.push([]);
    else items[items.length - 1].push(token);
  }
  return items;
}
