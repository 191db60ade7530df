// Finds Collate's own markers among the comments of a file.
import { cached } from '../algorithms/cached';
import { commentsOf, isExample, type CommentAt } from '../finders/comments';
import { narrowed, regionsOf } from '../formats/detect';
import type { Document } from '../formats/format';
import { hasBlankLine } from '../layouts/groups/headings';
import { lineEnd, lineStart, trimRange, type Range } from '../text/lines';
import { isOperationName } from './steps';
import { lengthOfSteps } from './words';

const KEYWORD = /(?<=[^\w\s][ \t]*)collate:/g;
/** The keyword must be the comment's first word, and not be quoted. */
const LEAD = /^(?:[^\w\s"'`]+|['"])\s*(?:\*\s*)?$/;
/** It may also start a later line of a doc comment, or follow a pragma at the end of a line: `# noqa  # collate: sort`. */
const LEAD_IN_DOC = /^\/\*[^]*[\r\n][ \t]*\*[ \t]*$/;
const LEAD_AFTER_PRAGMA = /^(#|\/\/)[^"'`\r\n]*\w\]?[ \t]+\1[ \t]*$/;
/**
 * Text is prose if it starts with a bracket or has four words and no option, as in `# collate: pad the batch to one
 * length`.
 */
const PROSE = /^(?:\(|(?:[^\s=]+\s+){3}[^=]+$)/;
/** Prose with one of these words is probably a mistyped marker, so it is reported rather than ignored. */
const ABOUT_ORDER = /sort|order|uniq|dup|alphab/i;
/** Settings of databases and printers are often commented out: `# collate: utf8mb4_bin`, `// collate: true`. */
const OTHER_SETTING =
  /^(?:["'`$%{]|[a-z]{2,3}[_-]\w|\w*\d\w*_|\w+_(?:ci|cs|ai|as|bin)\b|(?:true|false|yes|no|on|off|null|binary|nocase|rtrim|c|posix|unicode|callable|default|string|bool(?:ean)?)\b)/i;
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
  /** The marker is directly `above` the list, `apart` from it by a blank line, or `trailing` a line of code. */
  readonly placement: 'above' | 'apart' | 'trailing';
  /** The code that a trailing marker follows on its line. */
  readonly code?: Range;
}

/** The range runs from the keyword to the end of the steps. */
export interface Marker extends Range {
  readonly words: Range;
  readonly comment: Range;
  /** Where the comment lines start that are right above the marker's own. */
  readonly headStart: number;
  readonly spot: Spot;
}

/** Whether a marker stands between two brackets that hold nothing else. */
export function isInEmptyList(text: string, { headStart, spot }: Marker): boolean {
  const closer = ']})'.indexOf(text[spot.offset]);
  return closer >= 0 && text.slice(0, headStart).trimEnd().endsWith('[{('[closer]);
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

/** Where the comment lines start that stand right above an offset. */
export function headStartOf(text: string, commentAt: CommentAt, offset: number): number {
  let start = offset;
  while (startsLine(text, start)) {
    let before = start - 1;
    while (before >= 0 && /\s/.test(text[before])) before--;
    const above = before < 0 || hasBlankLine(text.slice(before, start)) ? undefined : commentAt(before);
    if (!above || !startsLine(text, above.start)) break;
    ({ start } = above);
  }
  return start;
}

function mayLead(text: string, comment: Range, keyword: Range): boolean {
  const lead = text.slice(comment.start, keyword.start);
  return (
    LEAD.test(lead) || LEAD_IN_DOC.test(lead) || (LEAD_AFTER_PRAGMA.test(lead) && !startsLine(text, comment.start))
  );
}

function isAboutSomethingElse(words: string): boolean {
  if (OTHER_SETTING.test(words)) return true;
  return PROSE.test(words) && !ABOUT_ORDER.test(words) && !isOperationName(words.split(/\W/, 1)[0]);
}

/** In JSX a comment stands in braces, which are then a part of it. */
function withBraces(text: string, comment: Range): Range {
  const { start, end } = comment;
  const isBraced = text[start - 1] === '{' && text[end] === '}' && startsLine(text, start - 1);
  return isBraced ? { start: start - 1, end: end + 1 } : comment;
}

function markerAt(text: string, commentAt: CommentAt, keyword: Range): Marker | undefined {
  const bare = commentAt(keyword.start);
  if (!bare || !mayLead(text, bare, keyword)) return undefined;
  const closer = CLOSERS.find(([open, close]) => text.startsWith(open, bare.start) && text.endsWith(close, bare.end));
  const end = Math.min(lineEnd(text, keyword.end), bare.end - (closer?.[1].length ?? 0));
  const words = trimRange(text, { start: keyword.end, end: keyword.end + lengthOfSteps(text.slice(keyword.end, end)) });
  if (isAboutSomethingElse(text.slice(words.start, words.end))) return undefined;
  const comment = withBraces(text, bare);
  const offset = contentFrom(text, commentAt, comment.end);
  const isTrailing =
    !startsLine(text, comment.start) && (offset > lineEnd(text, comment.end) || offset === text.length);
  const isApart = hasBlankLine(text.slice(comment.end, offset));
  return {
    start: keyword.start,
    end: words.end,
    words,
    comment,
    headStart: headStartOf(text, commentAt, comment.start),
    spot: isTrailing
      ? {
          offset,
          placement: 'trailing',
          code: trimRange(text, { start: lineStart(text, comment.start), end: comment.start }),
        }
      : { offset, placement: isApart ? 'apart' : 'above' },
  };
}

/** The comments of a file, and of the scripts, styles and front matter within it. Each part is read once. */
export class FileComments {
  private readonly known = new Map<number | undefined, CommentAt>();

  constructor(private readonly whole: Document) {}

  of(part: Document): CommentAt {
    return cached(this.known, part.region?.start, () => commentsOf({ ...part, format: undefined }));
  }

  /** The comments that start with a keyword. A text without that keyword is not parsed. */
  markers(keywords = KEYWORD): Marker[] {
    const { whole } = this;
    const matches = [...whole.text.matchAll(keywords)];
    const regions = matches.length > 0 ? regionsOf(whole) : [];
    return matches.flatMap(({ index: start, 0: keyword }) => {
      const region = regions.find((one) => one.start <= start && start < one.end);
      if (region && isExample(whole, region)) return [];
      const part = (region && narrowed(whole, [{ start, end: start }])) ?? whole;
      return markerAt(part.text, this.of(part), { start, end: start + keyword.length }) ?? [];
    });
  }
}
