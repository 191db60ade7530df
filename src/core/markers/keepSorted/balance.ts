const BRACKETS = '([{)]}';
const KINDS = BRACKETS.length / 2;
const QUOTES = `"'\``;

/** The quote that starts at `at`: three marks, or one that has no backslash before it. */
function quoteAt(line: string, at: number): string | undefined {
  const mark = line[at];
  if (!QUOTES.includes(mark)) return undefined;
  if (line[at + 1] === mark && line[at + 2] === mark) return mark.repeat(3);
  return line[at - 1] === '\\' ? undefined : mark;
}

/**
 * Follows the brackets and quotes of an item for `block=yes`. Collate's own lexer would read some code better, but then
 * the two tools would disagree on where an item ends.
 */
export class Balance {
  private readonly depths = new Array<number>(KINDS).fill(0);
  private openQuote: string | undefined;

  constructor(private readonly commentMark: string | undefined) {}

  get isOpen(): boolean {
    return this.openQuote !== undefined || this.depths.some((depth) => depth !== 0);
  }

  /** Reads a line up to its comment, and gives the length of what it read. */
  read(line: string): number {
    for (let at = 0; at < line.length; at++) {
      if (this.openQuote === undefined) {
        if (this.commentMark !== undefined && line.startsWith(this.commentMark, at)) return at;
        const bracket = BRACKETS.indexOf(line[at]);
        if (bracket >= 0) this.depths[bracket % KINDS] += bracket < KINDS ? 1 : -1;
      }
      const quote = quoteAt(line, at);
      if (quote === undefined || (this.openQuote !== undefined && quote !== this.openQuote)) continue;
      this.openQuote = this.openQuote === undefined ? quote : undefined;
      at += quote.length - 1;
    }
    return line.length;
  }
}
