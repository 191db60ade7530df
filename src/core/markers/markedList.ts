// Which list a marker means. docs/markers.md states the rules.
import { countBelow, sequence } from '../algorithms/indexes';
import { CollateError, isNoListError } from '../errors';
import { AFTER_BODY } from '../finders/code/tree/ownList';
import type { CommentAt } from '../finders/comments';
import { groupsAmong } from '../formats/detect';
import type { Document, Locate } from '../formats/format';
import { languageOf } from '../languages';
import { csharp } from '../languages/csharp';
import { entryRulesOf } from '../languages/entries';
import { hasImports } from '../layouts/siblings/collection';
import type { Collection, Target } from '../model/collection';
import { hasBreak, indentAt, lineEnd, type Range } from '../text/lines';
import { contentFrom, type Spot } from './findMarkers';
import { areRecordElements, hasElements, isEmptyHolder, isRecordOnOneLine, valueStartIn } from './shapes';

/** What may come before an item on its line: a bullet, or a leading separator such as `|`. */
const ITEM_LEAD = /^(?:[-*+|&,]|\d+[.)])?\s*$/;
/** A whole decorator or attribute, which is no part of the list below it. */
const DECORATOR = /^(?:(?:@[\w.]+(?:\(.*\))?|#?\[[\w.]+\(.*\)\]|#\[[\w:]+\])\s*)+(?:(?:\/\/|# ).*)?$/;
/** In C#, a line that is wholly in square brackets holds attributes, and is never a list. */
const ATTRIBUTES = /^\[[A-Z].*\]\s*(?:\/\/.*)?$/;
const DOCSTRING = /r?("""|''')[^]*?\1/y;
/** Python's grammar sees a list of one name in `import os`, but a marker above it means the run of imports. */
const ONE_MODULE = /^import [\w. ]+$/;
const SECTION_HEADER = /^\[.*\]\s*(?:[#;].*)?$/;
/** Code that ends like this goes on below, as `hosts:`, `x = [` and `<ul class="b a">` do. */
const OPEN_END = /[[{(:=>\\]$/;
/** All that stands before an item that starts its line, as in `- - a`. */
const BULLETS = /^(?:-\s+)*$/;
/** A line of generated data has too many brackets to try each. */
const MAX_BRACKETS = 20;

export interface MarkedList extends Target {
  /** Whether the line after the marker opens the list. If not, it holds the list's first marked item. */
  readonly isOpened: boolean;
  /** Whether the list stands on the marker's own line, before it. */
  readonly isBeforeMarker: boolean;
}

interface ItemAt {
  readonly list: Collection;
  readonly row: number;
  readonly isNested: boolean;
}

function twoMeanings(): CollateError {
  return new CollateError(
    'This marker could mean the list that starts below it, or the one within its first item. For the outer list, put a blank line after the marker. For the inner one, put the marker at the end of the line that opens it, or right before its bracket.',
  );
}

const SEVERAL_LISTS_BELOW =
  'The line below this marker has several lists. Give the list a line of its own, or put the marker at the end of the line that opens it.';
const SEVERAL_LISTS_BEFORE = 'The line of this marker has several lists. Give the list a line of its own.';

export function noListAfterMarker(): CollateError {
  return new CollateError(
    'No list follows this marker. Put it right above a list, or add format=lines to sort plain lines.',
  );
}

/** The lists that a cursor is in, from the one that a command would take outwards. */
export function listsAround(locate: Locate, offset: number): Collection[] {
  try {
    const { collection, enclosing } = locate({ start: offset, end: offset });
    return collection.isPlainLines ? [] : [...new Set([collection, ...(enclosing?.() ?? [])])];
  } catch (problem) {
    if (isNoListError(problem) && !problem.details.place) return [];
    throw problem;
  }
}

export class MarkedLists {
  private readonly text: string;

  constructor(
    private readonly document: Document,
    private readonly locate: Locate,
    private readonly commentAt: CommentAt,
  ) {
    this.text = document.text;
  }

  /** `others` are the spots of the file's other markers. One that marks later items of the same list ends this one's. */
  at(spot: Spot, others: readonly Spot[]): MarkedList {
    const before = this.listBefore(spot);
    if (before) return { collection: before, isOpened: true, isBeforeMarker: true };
    const meant = this.meantBy(spot);
    const [collection, first] = 'row' in meant ? [meant.list, meant.row] : [meant, 0];
    const isOwn = (other: Spot): boolean =>
      other.placement !== 'trailing' &&
      other.offset > spot.offset &&
      other.offset < collection.end &&
      (this.rowAt(collection, other.offset) ?? 0) > first;
    const next = others.find((other) => isOwn(other) && (hasElements(collection) || !this.openedAt(other.offset)));
    let rows = sequence(((next && this.rowAt(collection, next.offset)) ?? collection.length) - first, first);
    const isOneGroup = first > 0 || ('row' in meant && spot.placement === 'above' && this.isFileOfEntries);
    if (isOneGroup) rows = groupsAmong(collection, rows).at(0) ?? rows;
    return {
      collection,
      rows: rows.length < collection.length ? rows : undefined,
      isOpened: !('row' in meant),
      isBeforeMarker: false,
    };
  }

  private get isFileOfEntries(): boolean {
    return entryRulesOf(this.document) !== undefined;
  }

  /** The list that starts and ends in the code before a trailing marker, unless that code opens a list below. */
  private listBefore({ offset, code }: Spot): Collection | undefined {
    if (!code) return undefined;
    const { text } = this;
    const goesOn =
      OPEN_END.test(text.slice(code.start, code.end)) ||
      indentAt(text, offset).length > indentAt(text, code.start).length;
    if (goesOn && offset < text.length && this.itemAt(offset)?.row === 0) return undefined;
    const isWithin = (list: Collection): boolean =>
      list.start >= code.start &&
      list.end <= code.end &&
      !BULLETS.test(text.slice(code.start, list.starts.at(0) ?? list.end));
    const afterTag = code.start + text.slice(code.start, code.end).indexOf('><') + 1;
    return this.mainList(
      this.listsAt([...this.cursorsIn(code), afterTag]).filter(isWithin),
      code,
      SEVERAL_LISTS_BEFORE,
    );
  }

  private meantBy({ offset, placement }: Spot): ItemAt | Collection {
    const item = offset < this.text.length ? this.itemAt(offset) : undefined;
    // A mapping with one member has nothing to sort, so even after a blank line the marker means the list inside that
    // member.
    if (item?.row === 0 && (placement === 'trailing' || (placement === 'apart' && item.list.length > 1))) return item;
    if (placement === 'trailing' || offset === this.text.length) throw noListAfterMarker();
    if (item && hasElements(item.list)) return item;
    const isHead = item !== undefined && this.headsOthers(item);
    if (isHead && hasImports(item.list)) return item;
    const opened = this.openedAt(offset);
    if (!item) {
      if (opened) return opened;
      throw noListAfterMarker();
    }
    const { list, row, isNested } = item;
    const startsGroup = this.startsGroup(list, row);
    // If the marked list has become empty, its marker must not start to mean the list around it, or its attributes.
    if (!this.isFileOfEntries && isEmptyHolder(list, row)) {
      if (!isHead) throw noListAfterMarker();
      if (!isEmptyHolder(list, row + 1)) throw twoMeanings();
      return item;
    }
    const isOneModule = hasImports(list) && ONE_MODULE.test(this.text.slice(offset, list.ends[row]));
    if (!opened || (isOneModule && row + 1 < list.length)) {
      if (startsGroup || this.isFileOfEntries) return item;
      throw new CollateError(
        'No list follows this marker. To mark the items from here on, put a blank line above it. To mark them all, put it above the first.',
      );
    }
    const isBody =
      hasBreak(this.text.slice(opened.start, opened.end)) ||
      AFTER_BODY.test(this.text.slice(opened.end, list.ends[row]));
    // The attributes of the first element, or the parameters of the first method, are a detail of the list that starts here.
    if (!isBody && startsGroup && row < list.length - 1) return item;
    if (isHead && areRecordElements(list, opened)) return item;
    if (isHead && isRecordOnOneLine(opened)) throw twoMeanings();
    if (row === 0 && isNested && list.length > 1 && !hasElements(opened)) {
      const neighbour = this.openedAt(this.contentFrom(list.starts[1]));
      if (neighbour && !hasElements(neighbour)) throw twoMeanings();
    }
    return opened;
  }

  private startsGroup(list: Collection, row: number): boolean {
    return row === 0 || groupsAmong(list, sequence(2, row - 1)).length > 1;
  }

  /** Whether an item is the first of several with no blank line between them. */
  private headsOthers({ list, row }: ItemAt): boolean {
    return this.startsGroup(list, row) && row + 1 < list.length && !this.startsGroup(list, row + 1);
  }

  private isDecorator(line: string): boolean {
    return DECORATOR.test(line) || (ATTRIBUTES.test(line) && languageOf(this.document) === csharp);
  }

  /** The first thing after a line that is neither a comment nor the docstring of a class that the line opens. */
  private contentBelow(line: string, end: number): number {
    const next = this.contentFrom(end);
    DOCSTRING.lastIndex = next;
    return /^class\b/.test(line) && DOCSTRING.test(this.text) ? this.contentFrom(DOCSTRING.lastIndex) : next;
  }

  private contentFrom(offset: number): number {
    return contentFrom(this.text, this.commentAt, offset);
  }

  private listsAt(cursors: readonly number[]): Collection[] {
    return [...new Set(cursors.flatMap((cursor) => listsAround(this.locate, cursor)))];
  }

  /** Places from which the lists of a line can be found: its two ends, and the inside of each bracket. */
  private cursorsIn({ start, end }: Range): number[] {
    const line = this.text.slice(start, end);
    const brackets = [...line.matchAll(/[[{(]/g)].slice(0, MAX_BRACKETS).map(({ index }) => start + index + 1);
    return [start, ...brackets, start + line.trimEnd().length - 1];
  }

  /** The row of a list that starts at an offset. A table starts with its header. */
  private rowAt(list: Collection, offset: number): number | undefined {
    const row = countBelow(list.ends, offset + 1);
    if (list.fields && list.start === offset) return 0;
    const start = row < list.length ? this.contentFrom(list.starts[row]) : -1;
    return start >= offset && ITEM_LEAD.test(this.text.slice(offset, start)) ? row : undefined;
  }

  /** Of the lists that have an item at an offset, the outermost. */
  private itemAt(offset: number): ItemAt | undefined {
    const around = listsAround(this.locate, offset).sort((a, b) => b.end - b.start - (a.end - a.start));
    for (const list of around) {
      const row = this.rowAt(list, offset);
      const isInBrackets = /[{(]\s*$/.test(this.text.slice(Math.max(0, list.start - 10), list.start + 1));
      if (row !== undefined)
        return { list, row, isNested: !list.writer.isRoot && (list !== around[0] || isInBrackets) };
    }
    return undefined;
  }

  /** The list that the line at an offset opens. Its items may start on that line or on the next. */
  private openedAt(offset: number): Collection | undefined {
    const { text } = this;
    const end = lineEnd(text, offset);
    const line = text.slice(offset, end);
    const next = this.contentBelow(line, end);
    const isHeader = SECTION_HEADER.test(line);
    const goesOn =
      next < text.length &&
      !/;\s*$/.test(line) &&
      (isHeader ||
        indentAt(text, next).length > indentAt(text, offset).length ||
        /^[{|]/.test(text[next]) ||
        (/[-[(]/.test(text[next]) && /[:=]\s*(?:#.*)?$/.test(line)));
    if (this.isDecorator(line) && next < text.length) return this.openedAt(next);
    const cursors = [...this.cursorsIn({ start: offset, end }), ...(goesOn ? [next, next + 1] : [])];
    const isOpenedHere = (list: Collection): boolean => {
      const first = list.length > 0 ? this.contentFrom(list.starts[0]) : list.end;
      const opening = Math.min(list.start, first);
      return first > offset && list.start >= offset && (opening < end || (goesOn && opening <= next));
    };
    return this.mainList(this.listsAt(cursors).filter(isOpenedHere), { start: offset, end }, SEVERAL_LISTS_BELOW);
  }

  /** Of the lists that a line opens, the one that ends last. It is an error if another could as well be meant. */
  private mainList(found: Collection[], { start, end }: Range, ambiguity: string): Collection | undefined {
    const { text } = this;
    const last = found.sort((a, b) => b.end - a.end || a.start - b.start).at(0);
    if (!last) return undefined;
    // Another list on the line is a rival only if the user could mean it. A list in a variable's type or a class's head
    // is not, unless it is an array.
    const valueStart = start + valueStartIn(text.slice(start, end));
    const isRival = (other: Collection): boolean =>
      other.length > 1 &&
      other.end <= last.start &&
      (other.end > valueStart || last.start < valueStart) &&
      (last.end <= end || (hasElements(other) && text[other.start] === '['));
    if (found.some(isRival)) throw new CollateError(ambiguity);
    return last;
  }
}
