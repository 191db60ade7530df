import { misreadError } from '../../../errors';
import { parserFor } from '../../../syntax/grammars';
import type { Language } from '../../../syntax/language';
import type { SyntaxRules } from '../../../syntax/listRules';
import { errorsIn, type SyntaxTree } from '../../../syntax/tree';
import type { Range } from '../../../text/lines';
import { CommentFinder } from './comments';

/** A longer document is generated data rather than code that someone edits, and the lexer reads it far sooner. */
const MAX_TREE_CHARACTERS = 2_000_000;

function isSpaceAt(text: string, offset: number): boolean {
  const character = text[offset];
  // Printable ASCII is ruled out first, because a pattern costs more than the rest of a step.
  return !(character > ' ' && character <= '~') && /\s/.test(character);
}

/** A document with its syntax tree. */
export class ParsedCode {
  private readonly comments: CommentFinder;
  private changed?: ParsedCode;

  private constructor(
    readonly text: string,
    readonly language: Language,
    readonly rules: SyntaxRules,
    readonly tree: SyntaxTree,
  ) {
    this.comments = new CommentFinder(text, tree, rules.comments);
  }

  /** Nothing if the language has no grammar, if that is not loaded, or if the text is too long for it. */
  static of(text: string, language: Language): ParsedCode | undefined {
    const { syntax } = language;
    const parse = syntax && text.length <= MAX_TREE_CHARACTERS ? parserFor(syntax.grammar) : undefined;
    return syntax && parse && new ParsedCode(text, language, syntax, parse(text));
  }

  /** The comment that holds the character at an offset. */
  commentAt(offset: number): Range | undefined {
    return this.comments.at(offset);
  }

  /** The comments within a range, and those between it and the code on either side, in order. */
  commentsAround({ start, end }: Range): Range[] {
    return this.comments.overlapping({ start: this.skipBack(start), end: this.skipForward(end) });
  }

  /** The first offset from `from` on that is no white space. */
  skipSpace(from: number): number {
    let at = from;
    while (at < this.text.length && isSpaceAt(this.text, at)) at++;
    return at;
  }

  /** The first offset from `from` on that is neither white space nor in a comment. */
  skipForward(from: number): number {
    let at = this.skipSpace(from);
    for (let comment = this.commentAt(at); comment; comment = this.commentAt(at)) at = this.skipSpace(comment.end);
    return at;
  }

  /** Where the code before `from` ends, leaving out white space and comments. */
  skipBack(from: number): number {
    let at = from;
    while (at > 0 && (isSpaceAt(this.text, at - 1) || this.commentAt(at - 1)))
      at = this.commentAt(at - 1)?.start ?? at - 1;
    return at;
  }

  /** The document after a change. It throws if the change has brought a new syntax error. */
  afterChange(text: string): ParsedCode {
    if (this.changed?.text === text) return this.changed;
    const changed = new ParsedCode(text, this.language, this.rules, this.tree.reparse(text));
    if (errorsIn(changed.tree.root).length > errorsIn(this.tree.root).length)
      throw misreadError(`The result would not be valid ${this.language.name}.`);
    return (this.changed = changed);
  }
}
