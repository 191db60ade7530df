import type { SyntaxTree } from '../../../syntax/tree';
import { overlapping, type Range } from '../../../text/lines';
import { rangeAt } from '../../../text/spans';

/** How many characters on each side of a range are searched with it, since the next question is mostly about a neighbour. */
const MARGIN = 2000;
/** After this many parts the whole text is searched, because each search has to step over all that comes before its part. */
const MAX_PARTS = 4;

/** A part of the text, with the comments that reach into it. */
interface SearchedPart extends Range {
  readonly comments: readonly Range[];
}

/** Finds the comments of a syntax tree. A search visits every node in its way, so only the parts asked about are searched. */
export class CommentFinder {
  private parts: SearchedPart[] = [];

  constructor(
    private readonly text: string,
    private readonly tree: SyntaxTree,
    private readonly types: readonly string[],
  ) {}

  /** The comment that holds the character at an offset. */
  at(offset: number): Range | undefined {
    return rangeAt(this.partHolding(offset, offset + 1).comments, offset);
  }

  /** The comments that reach into a range, in order. */
  overlapping(range: Range): Range[] {
    return overlapping(this.partHolding(range.start, range.end).comments, range);
  }

  private partHolding(start: number, end: number): SearchedPart {
    for (const part of this.parts) if (part.start <= start && end <= part.end) return part;
    const isWhole = this.parts.length >= MAX_PARTS;
    const margin = isWhole ? Infinity : MARGIN;
    const part = this.search({ start: start - margin, end: end + margin });
    this.parts = isWhole ? [part] : [...this.parts, part];
    return part;
  }

  private search(part: Range): SearchedPart {
    const { text } = this;
    // Some grammars count the line ending as a part of a comment, and some have comments within comments.
    const all = this.tree
      .rangesOf(this.types, { start: Math.max(0, part.start), end: Math.min(text.length, part.end) })
      .map(({ start, end }) => ({ start, end: start + text.slice(start, end).trimEnd().length }));
    let reached = 0;
    const comments = all.filter(({ start, end }) => start >= reached && (reached = end) > start);
    return { start: part.start, end: part.end, comments };
  }
}
