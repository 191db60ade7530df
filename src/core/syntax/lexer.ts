// One lexer serves every language, because only brackets, strings and comments matter here.
import { checkDepth, checkParsedParts, MAX_CODE_TOKENS } from '../limits';
import { isBreak, lineEnd, type Range } from '../text/lines';
import type { Language } from './language';
import { endsValue, isMark, isWord, type Doubt, type StringForm, type Token } from './tokens';

const CLOSERS: Readonly<Partial<Record<string, string>>> = { '(': ')', '[': ']', '{': '}' };
const SPACE = /(?:\s|\\\r?\n)+/y;
const WORD = /[\p{L}_$][\p{L}\p{N}_$]*/uy;
const NUMBER = /(?:0[xX][\w]+|(?:\d[\d_]*(?:\.(?![.a-zA-Z_])[\d_]*)?|\.\d[\d_]*)(?:[eE][-+]?\d+)?\w*)/y;
const MARK = /=>|->|::|\.\.\.|\+\+|--|&&|\|\||\?\?|[=!<]=+|<<|[^]/y;
const REGEX = /\/(?:[^\\/[\r\n]|\\.|\[(?:[^\\\]\r\n]|\\.)*\])+\/[a-z]*/y;

/** Splits source code into tokens and nested groups, leaving out comments. It notes doubts rather than stopping. */
export class Lexer {
  readonly doubts: Doubt[] = [];
  readonly comments: Range[] = [];
  private at = 0;
  private count = 0;
  private readonly expected: string[] = [];

  constructor(
    private readonly text: string,
    private readonly language: Language,
  ) {}

  /** The tokens from `start` up to `end`, or up to a closing bracket that an enclosing group waits for. */
  read(start: number, end = this.text.length): Token[] {
    checkDepth(this.expected.length);
    const tokens: Token[] = [];
    this.at = start;
    this.skipTrivia();
    while (this.at < end && !this.expected.includes(this.text[this.at])) {
      checkParsedParts(++this.count, MAX_CODE_TOKENS, 'code', 'tokens');
      const previous = tokens.at(-1);
      tokens.push(this.token(previous));
      if (previous) previous.next = tokens.at(-1);
      this.skipTrivia();
    }
    return tokens;
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text);
    if (match) this.at = pattern.lastIndex;
    return match;
  }

  private doubt(offset: number, reason: string): void {
    this.doubts.push({ offset, reason });
  }

  private skipTrivia(): void {
    const { text } = this;
    const { line, block, except } = this.language.comments;
    while (true) {
      this.take(SPACE);
      const start = this.at;
      if (except) except.lastIndex = start;
      if (except?.test(text)) return;
      if (block && text.startsWith(block[0], start)) this.skipBlockComment(block);
      else if (line.some((mark) => text.startsWith(mark, start))) this.at = lineEnd(text, start);
      else return;
      this.comments.push({ start, end: this.at });
    }
  }

  private skipBlockComment([open, close]: readonly [string, string]): void {
    const { text, at: start } = this;
    this.at += open.length;
    for (let depth = 1; depth > 0; depth--) {
      const end = text.indexOf(close, this.at);
      if (end < 0) {
        this.at = text.length;
        return this.doubt(start, 'this comment is never closed');
      }
      if (this.language.comments.canNest) depth += text.slice(this.at, end).split(open).length - 1;
      if (depth > 1) this.doubt(start, 'this comment has another inside it');
      this.at = end + close.length;
    }
  }

  private token(previous: Token | undefined): Token {
    const start = this.at;
    const made = (type: Token['type'], text: string, children: Token[] = []): Token => ({
      type,
      text,
      start,
      end: this.at,
      previous,
      next: undefined,
      children,
    });
    const character = this.text[start];
    const hasBrackets = this.language.literals !== undefined;
    const closer = hasBrackets ? CLOSERS[character] : undefined;
    if (closer !== undefined) return made('group', character, this.group(start, closer));

    for (const form of this.language.strings) {
      const opening = this.take(form.open);
      if (!opening) continue;
      if (previous?.end === start && previous.type === 'word' && character === "'" && endsValue(previous)) {
        this.doubt(start, 'this apostrophe may be text rather than the start of a string');
      }
      const close = form.close?.(opening) ?? opening[1];
      const type = this.string(form, close);
      if (type) return { ...made(type, opening[0]), quoting: { form, close } };
      this.doubt(start, 'this string is never closed');
      this.at = start + opening[0].length;
      return made('mark', opening[0]);
    }
    if (character === '/' && this.startsRegex(previous) && this.take(REGEX)) return made('regex', '/');
    if (character === '#' && this.language.hasPreprocessor)
      this.doubt(start, 'a preprocessor line may apply to some items only');
    if (hasBrackets && character === "'" && !/\w/.test(this.text[start + 1] ?? '') && previous?.end !== start)
      this.doubt(start, 'this quote is never closed');
    if (hasBrackets && ')]}'.includes(character)) this.doubt(start, 'this bracket closes nothing');
    const word = this.take(WORD);
    if (word) return made('word', word[0]);
    const number = this.take(NUMBER);
    return number ? made('number', number[0]) : made('mark', this.take(MARK)?.[0] ?? '');
  }

  private group(open: number, closer: string): Token[] {
    this.expected.push(closer);
    const children = this.read(open + 1);
    this.expected.pop();
    if (this.text[this.at] === closer) this.at++;
    else this.doubt(open, 'this bracket is never closed');
    return children;
  }

  private startsRegex(previous: Token | undefined): boolean {
    if (!this.language.hasRegexes || (isMark(previous, '<') && previous?.end === this.at)) return false;
    if (previous?.type !== 'group') return !endsValue(previous);
    const rest = this.text.slice(this.at + 1, lineEnd(this.text, this.at));
    if (previous.text === '{' && !rest.startsWith('>') && rest.includes('/')) {
      this.doubt(this.at, 'this slash may divide or start a regular expression');
    }
    return previous.text === '(' && isWord(previous.previous, 'if', 'while', 'for');
  }

  /** Passes over the rest of a string. Returns nothing if it is never closed. */
  private string(form: StringForm, close: string): 'string' | 'template' | undefined {
    const { text } = this;
    let type: 'string' | 'template' = form.isTemplate ? 'template' : 'string';
    while (this.at < text.length && (form.isMultiline === true || !isBreak(text.charCodeAt(this.at)))) {
      const isDoubled = text[this.at] === text[this.at + 1];
      if (text.startsWith(close, this.at)) {
        this.at += close.length;
        if (form.escape !== 'doubling' || !isDoubled) return type;
        this.at++;
      } else if (text[this.at] === '\\' && form.escape === 'backslash' && text[this.at + 1] !== form.interpolation) {
        this.at += text.startsWith('\r\n', this.at + 1) ? 3 : 2;
      } else if (form.interpolation?.length === 2 && text.startsWith(form.interpolation, this.at)) {
        type = 'template';
        this.group(this.at + 1, '}');
      } else if (form.interpolation === '{' && text[this.at] === '{') {
        type = 'template';
        if (isDoubled) this.at += 2;
        else this.skipField();
      } else this.at++;
    }
    return undefined;
  }

  /** A field of a Python or C# string. Its format may hold any mark, so only braces and whole strings count. */
  private skipField(): void {
    const piece = /[{}]|"(?:[^"\\\r\n]|\\.)*"|'(?:[^'\\\r\n]|\\.)*'|[^]/y;
    let depth = 0;
    do {
      const text = this.take(piece)?.[0];
      depth += Number(text === '{') - Number(text === '}');
    } while (depth > 0 && this.at < this.text.length);
  }
}
