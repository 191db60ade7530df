// Finds Collate's own markers among the comments of a file.
import { commentsOf, isExample, type CommentAt } from '../formats/comments';
import { narrowed, regionsOf } from '../formats/detect';
import type { Document } from '../formats/format';
import { hasBlankLine } from '../formats/groups/headings';
import { lineEnd, lineStart, trimRange, type Range } from '../text/lines';

const KEYWORD = /(?<=[^\w\s][ \t]*)collate:/g;
/** The keyword must be the comment's first word, and not be quoted. */
const LEAD = /^(?:[^\w\s"'`]+|['"])\s*(?:\*\s*)?$/;
/** Settings of databases and printers are often commented out: `# collate: utf8mb4_bin`, `// collate: true`. */
const OTHER_SETTING =
  /^(?:["'`$%{]|[a-z]{2,3}[_-]\w|\w*\d\w*_|\w+_(?:ci|cs|ai|as|bin)\b|(?:true|false|yes|no|on|off|null|binary|nocase|rtrim|c|posix|default|string|bool(?:ean)?)\b)/i;
const CLOSERS = [
  ['/*', '*/'],
  ['<!--', '-->'],
  ['{-', '-}'],
  ['(*', '*)'],
  ['<#', '#>'],
  ['--[[', ']]'],
];

/** Where a list may start, and how the marker before it stands. */
export interface Spot {
  /** The first thing after the marker that is no comment. */
  readonly offset: number;
  /** A marker stands right `above` that, `apart` from it by a blank line, or is `trailing` a line of code. */
  readonly placement: 'above' | 'apart' | 'trailing';
}

/** The range runs from the keyword to the end of the steps. */
export interface Marker extends Range {
  readonly words: Range;
  readonly comment: Range;
  /** Where the comment lines start that are right above the marker's own. */
  readonly headStart: number;
  readonly spot: Spot;
}

export function hasKeyword(text: string): boolean {
  return text.includes('collate:');
}

/** The first offset from `from` on that is neither white space nor in a comment. */
export function contentFrom(text: string, commentAt: CommentAt, from: number): number {
  const spaces = /\s*/y;
  for (let at = from; ;) {
    spaces.lastIndex = at;
    spaces.test(text);
    const comment = spaces.lastIndex < text.length ? commentAt(spaces.lastIndex) : undefined;
    if (!comment) return spaces.lastIndex;
    at = comment.end;
  }
}

function startsLine(text: string, offset: number): boolean {
  return text.slice(lineStart(text, offset), offset).trim() === '';
}

function headStartOf(text: string, commentAt: CommentAt, comment: Range): number {
  let { start } = comment;
  while (startsLine(text, start)) {
    let before = start - 1;
    while (before >= 0 && /\s/.test(text[before])) before--;
    const above = before < 0 || hasBlankLine(text.slice(before, start)) ? undefined : commentAt(before);
    if (!above || !startsLine(text, above.start)) break;
    ({ start } = above);
  }
  return start;
}

function markerAt(text: string, commentAt: CommentAt, keyword: Range): Marker | undefined {
  const comment = commentAt(keyword.start);
  if (!comment || !LEAD.test(text.slice(comment.start, keyword.start))) return undefined;
  const closer = CLOSERS.find(
    ([open, close]) => text.startsWith(open, comment.start) && text.endsWith(close, comment.end),
  );
  const end = Math.min(lineEnd(text, keyword.end), comment.end - (closer?.[1].length ?? 0));
  const words = trimRange(text, { start: keyword.end, end });
  if (OTHER_SETTING.test(text.slice(words.start, words.end))) return undefined;
  const offset = contentFrom(text, commentAt, comment.end);
  const isTrailing = !startsLine(text, comment.start) && offset > lineEnd(text, comment.end);
  const isApart = hasBlankLine(text.slice(comment.end, offset));
  return {
    start: keyword.start,
    end: words.end,
    words,
    comment,
    headStart: headStartOf(text, commentAt, comment),
    spot: { offset, placement: isTrailing ? 'trailing' : isApart ? 'apart' : 'above' },
  };
}

/** The comments of a file, and of the scripts, styles and front matter within it. Each part is read once. */
export class Comments {
  private readonly known = new Map<number | undefined, CommentAt>();

  constructor(private readonly whole: Document) {}

  of(part: Document): CommentAt {
    const commentAt = this.known.get(part.region?.start) ?? commentsOf({ ...part, format: undefined });
    this.known.set(part.region?.start, commentAt);
    return commentAt;
  }

  markers(): Marker[] {
    const { whole } = this;
    const regions = regionsOf(whole);
    return [...whole.text.matchAll(KEYWORD)].flatMap(({ index: start, 0: keyword }) => {
      const region = regions.find((one) => one.start <= start && start < one.end);
      if (region && isExample(whole, region)) return [];
      const part = (region && narrowed(whole, [{ start, end: start }])) ?? whole;
      return markerAt(part.text, this.of(part), { start, end: start + keyword.length }) ?? [];
    });
  }
}
