import { isBlank } from './letters';
import type { BlockOptions } from './options';

/** The text between two markers, as lines. */
export class Body {
  /** Each line has lost its terminator, but still has the CR of a CRLF. */
  private readonly rawLines: readonly string[];
  /** How many lines there are, without the blank ones at the end. Those always stay where they are. */
  readonly length: number;

  constructor(
    text: string,
    private readonly terminator: string,
  ) {
    this.rawLines = text.split(terminator);
    this.length = this.rawLines.findLastIndex((line) => !isBlank(line)) + 1;
  }

  linesToSort({ atStart, atEnd }: BlockOptions['skip_lines']): string[] {
    return this.rawLines
      .slice(atStart, this.length - atEnd)
      .map((line) => (line.endsWith('\r') ? line.slice(0, -1) : line));
  }

  /** The text with other lines in place of those to sort. Endings stay in their slots, and added lines copy the last. */
  textWith(lines: readonly string[], { atStart, atEnd }: BlockOptions['skip_lines']): string {
    const end = this.length - atEnd;
    const ended = lines.map((line, at) =>
      this.rawLines[Math.min(atStart + at, end - 1)].endsWith('\r') ? `${line}\r` : line,
    );
    return this.rawLines.slice(0, atStart).concat(ended, this.rawLines.slice(end)).join(this.terminator);
  }
}
