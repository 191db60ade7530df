import { contentStart, lineEnd, type Range } from '../../text/lines';

export interface ShellWord extends Range {
  readonly text: string;
  /** It ends a command or redirects it, as `&&` and `>` do in a RUN. */
  readonly isOperator: boolean;
}

export interface Instruction extends Range {
  /** In upper case. */
  readonly keyword: string;
  /** The words after the keyword. */
  readonly words: readonly ShellWord[];
}

export interface Dockerfile {
  readonly instructions: readonly Instruction[];
  readonly comments: readonly Range[];
  /** The character that continues a line. */
  readonly escape: string;
}

const OPERATOR = /\d*[<>]+&?|[&|;]+|[()]/y;
const CLOSERS: Readonly<Partial<Record<string, string>>> = { '"': '"', "'": "'", '`': '`', '$(': ')', '${': '}' };

class DockerfileScanner {
  readonly comments: Range[] = [];
  readonly escape: string;
  private readonly continuation: RegExp;
  private at: number;

  constructor(private readonly text: string) {
    this.at = contentStart(text);
    this.escape = /^\s*(?:#.*=.*\s+)*?#\s*escape\s*=\s*`/i.test(text) ? '`' : '\\';
    this.continuation = this.escape === '`' ? /`[ \t]*(?=[\r\n])/y : /\\[ \t]*(?=[\r\n])/y;
  }

  private peek(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    return pattern.exec(this.text)?.[0];
  }

  private get isAtLineEnd(): boolean {
    return this.at >= this.text.length || '\r\n'.includes(this.text[this.at]);
  }

  private skipBlanksAndComments(): void {
    while (this.text[(this.at += this.peek(/\s*/y)?.length ?? 0)] === '#')
      this.comments.push({ start: this.at, end: (this.at = lineEnd(this.text, this.at)) });
  }

  private skipContinuation(): boolean {
    const mark = this.peek(this.continuation);
    if (mark === undefined) return false;
    this.at += mark.length;
    this.skipBlanksAndComments();
    return true;
  }

  /** Passes over a word, with all that its quotes and substitutions hold. `ending` matches the characters that end it. */
  private skipWord(ending: RegExp): void {
    const { text } = this;
    const expected: string[] = [];
    while (!this.isAtLineEnd) {
      const closer = expected.at(-1);
      // With no space on either side of it, a continuation joins two parts of one word.
      const isBreakInWord = closer !== undefined || this.peek(/.\r?\n[^\s#]/y) !== undefined;
      if (this.peek(this.continuation) !== undefined) {
        if (!isBreakInWord) return;
        this.skipContinuation();
        continue;
      }
      const character = text[this.at];
      if (closer === undefined && ending.test(character)) return;
      const opener = character === '$' ? text.slice(this.at, this.at + 2) : character;
      const opened = closer === ')' && character === '(' ? ')' : CLOSERS[opener];
      if (character === closer) expected.pop();
      else if (closer !== "'" && character === this.escape) this.at++;
      else if (closer !== "'" && opened !== undefined && !(closer === '"' && opener === "'")) {
        expected.push(opened);
        this.at += opener.length - 1;
      }
      this.at++;
    }
  }

  private words(keyword: string): ShellWord[] {
    const isShell = keyword === 'RUN';
    const words: ShellWord[] = [];
    for (;;) {
      do this.at += this.peek(/[^\S\r\n]*/y)?.length ?? 0;
      while (this.skipContinuation());
      if (this.isAtLineEnd) return words;
      const start = this.at;
      const operator = isShell ? this.peek(OPERATOR) : undefined;
      if (operator === undefined) this.skipWord(isShell ? /[\s&|;()<>]/ : /\s/);
      else this.at += operator.length;
      words.push({ start, end: this.at, text: this.text.slice(start, this.at), isOperator: operator !== undefined });
    }
  }

  private skipHereDocuments(start: number): void {
    for (const [, , name] of this.text.slice(start, this.at).matchAll(/(?<!<)<<-?(["']?)([A-Za-z_]\w*)\1/g))
      this.at += this.peek(new RegExp(String.raw`[^]*?^\t*${name}$`, 'my'))?.length ?? 0;
  }

  instructions(): Instruction[] {
    const instructions: Instruction[] = [];
    this.skipBlanksAndComments();
    while (this.at < this.text.length) {
      const start = this.at;
      const keyword = this.peek(/(?:ONBUILD[ \t]+)?\w*/iy) ?? '';
      this.at += keyword.length;
      const name = keyword.replace(/^\w+\s+/, '').toUpperCase();
      const words = this.words(name);
      this.skipHereDocuments(start);
      instructions.push({ start, end: this.at, keyword: name, words });
      this.skipBlanksAndComments();
    }
    return instructions;
  }
}

export function scanDockerfile(text: string): Dockerfile {
  const scanner = new DockerfileScanner(text);
  return { instructions: scanner.instructions(), comments: scanner.comments, escape: scanner.escape };
}
