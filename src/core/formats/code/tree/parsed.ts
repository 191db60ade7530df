import { countBelow } from '../../../algorithms/indexes';
import { misreadError } from '../../../errors';
import { parserFor } from '../../../syntax/grammars';
import type { Language } from '../../../syntax/language';
import type { SyntaxRules } from '../../../syntax/listRules';
import { errorsIn, type SyntaxTree } from '../../../syntax/tree';
import type { Range } from '../../../text/lines';

/** A longer document is generated data rather than code that someone edits, and the lexer reads it far sooner. */
const MAX_TREE_CHARACTERS = 2_000_000;

/** A document with its syntax tree. */
export class ParsedCode {
  readonly comments: readonly Range[];
  private readonly commentEnds: readonly number[];
  private changed?: ParsedCode;

  private constructor(
    readonly text: string,
    readonly language: Language,
    readonly rules: SyntaxRules,
    readonly tree: SyntaxTree,
  ) {
    // Some grammars count the line ending as a part of a comment, and some have comments within comments.
    const all = tree
      .rangesOf(rules.comments)
      .map(({ start, end }) => ({ start, end: start + text.slice(start, end).trimEnd().length }));
    let reached = 0;
    this.comments = all.filter(({ start, end }) => start >= reached && (reached = end) > start);
    this.commentEnds = this.comments.map(({ end }) => end);
  }

  /** Nothing if the language has no grammar, if that is not loaded, or if the text is too long for it. */
  static of(text: string, language: Language): ParsedCode | undefined {
    const { syntax } = language;
    const parse = syntax && text.length <= MAX_TREE_CHARACTERS ? parserFor(syntax.grammar) : undefined;
    return syntax && parse && new ParsedCode(text, language, syntax, parse(text));
  }

  /** The comment that holds the character at an offset. */
  commentAt(offset: number): Range | undefined {
    const comment = this.comments.at(countBelow(this.commentEnds, offset + 1));
    return comment && comment.start <= offset ? comment : undefined;
  }

  /** The first offset from `from` on that is neither white space nor in a comment. */
  skipForward(from: number): number {
    let at = from;
    while (at < this.text.length && (/\s/.test(this.text[at]) || this.commentAt(at)))
      at = this.commentAt(at)?.end ?? at + 1;
    return at;
  }

  /** Where the code before `from` ends, leaving out white space and comments. */
  skipBack(from: number): number {
    let at = from;
    while (at > 0 && (/\s/.test(this.text[at - 1]) || this.commentAt(at - 1)))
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
