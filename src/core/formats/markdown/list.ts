import { countWhile, sequence } from '../../algorithms/indexes';
import { misreadError } from '../../errors';
import {
  withValues,
  type Arrangement,
  type ChangedDocument,
  type Collection,
  type Extent,
  type FormatId,
} from '../../model/collection';
import type { Column } from '../../model/column';
import type { Field } from '../../model/field';
import { List } from '../../model/list';
import type { Nesting, Reorder } from '../../model/nesting';
import { Output } from '../../model/output';
import { effectiveChildrenOf } from '../../model/members';
import { takesShortcuts } from '../../model/shortcuts';
import { isContainer, Kind, spelling, type Span, type Syntax, type Value } from '../../model/value';
import { lineStart } from '../../text/lines';
import type { Spans } from '../../text/spans';
import { writeLines } from '../../layouts/separated';
import { Spanned } from '../../layouts/spanned';
import { isTabular } from '../../layouts/table/columns';
import { decodedColumn } from './column';
import { displayIn, escapeBlock, unescape } from './text';
import type { ItemLines } from './tokens';

/** A task's checkbox, or the marks of a heading or a quote. */
const LEAD = /^(?:\[[ xX]\]|#{1,6}|>)[ \t]+/;

function itemDisplayIn(source: string): (markdown: string) => string {
  const display = displayIn(source);
  return (markdown) => display(markdown.replace(LEAD, ''));
}

const ITEM: Syntax = { display: itemDisplayIn };
const MARKER = /[ \t>]*(?:[-+*]|\d{1,9}[.)])(?:[ \t]{1,4}(?![ \t])|[ \t]?)/y;

function afterMarkers(text: string, start: number, count: number): number {
  let at = start;
  for (let marker = 0; marker < count; marker++) {
    MARKER.lastIndex = at;
    if (MARKER.test(text)) at = MARKER.lastIndex;
  }
  return at;
}

/** Where an item ends. The blank lines after it are not part of it, so they stay where they are when it moves. */
function contentEnd(text: string, { starts, ends }: Spans, first: number, last: number): number {
  let line = Math.min(last, ends.length) - 1;
  while (line > first && /^[\s>]*$/.test(text.slice(starts[line], ends[line]))) line--;
  return ends[line];
}

function itemSpans(text: string, lines: Spans, { firsts, lasts }: ItemLines): Spans {
  const starts = new Uint32Array(firsts.length).map((_, row) => lines.starts[firsts[row]]);
  return { starts, ends: starts.map((_, row) => contentEnd(text, lines, firsts[row], lasts[row])) };
}

/** The column at which the item that holds `offset` has its content. */
function contentColumn(text: string, offset: number): number {
  const line = text.slice(lineStart(text, offset), offset);
  // An index that a step has removed does not count as part of the marker. A marker with nothing after it counts as if
  // a space followed.
  return line.replace(/(?<=[-+*.)][ \t]+)\d+\t$/, '').replace(/\S$/, '$& ').length;
}

/**
 * An item's text with its later lines indented for content that starts at `column`, so that its nested lists stay
 * nested.
 */
function moved(span: Span, column: number): string {
  const text = spelling(span);
  if (!text.includes('\n')) return text;
  const shift = column - contentColumn(span.source, span.start);
  if (shift === 0) return text;
  const before = span.source.slice(lineStart(span.source, span.start), span.start);
  const quotes = /^(?:.*> ?)?/.exec(before)?.[0] ?? '';
  const depth = column - shift - quotes.length;
  // A line that is indented less than the content only continues a paragraph, and stays as it is.
  const children = new RegExp(
    String.raw`(\n(?:[ \t]*> ?){${quotes.split('>').length - 1}}) {${depth}}(?=[^\r\n])`,
    'g',
  );
  return text.replace(children, `$1${' '.repeat(Math.max(0, depth + shift))}`);
}

/** A value as the content of an item, which starts at `column`. One that was an item keeps its markup. */
export function itemText(value: Value, column: number): string {
  return value.span?.syntax === ITEM ? moved(value.span, column) : escapeBlock(value);
}

/**
 * The items of a list, each with its nested lists. Markers stay in their slots, so that the numbering stays in order.
 */
export class MarkdownList extends Spanned implements Collection, Nesting {
  readonly format = 'markdown';
  readonly description = 'Markdown list';
  readonly noun = 'item';
  readonly meaning: Collection['meaning'] = { verify: this.verify.bind(this) };
  readonly shortcuts = { column: this.column.bind(this) };
  /** Before this, the first line holds the markers of enclosing lists. */
  readonly ownStart: number;
  private readonly contentStarts: Uint32Array;
  /** The lists of the document at any depth, in the order of their first markers. */
  private allLists?: readonly MarkdownList[];

  /** An item's span starts with its line, and its content after the marker. */
  constructor(
    text: string,
    lines: Spans,
    items: ItemLines,
    private readonly findBlocks: (text: string) => Collection[],
  ) {
    super(text, itemSpans(text, lines, items));
    this.contentStarts = this.starts.map((start, row) => afterMarkers(text, start, items.outerMarkers[row] + 1));
    this.ownStart = afterMarkers(text, this.start, items.outerMarkers[0]);
  }

  value(row: number): Value {
    return this.valueAt(row, { syntax: ITEM, source: this.text, start: this.contentStarts[row], end: this.ends[row] });
  }

  private column(field: Field | undefined, rows: Uint32Array, isShown = false): Column | undefined {
    if (field !== undefined) return undefined;
    const display = isShown ? itemDisplayIn(this.text) : undefined;
    const decode = (markdown: string, row: number): string => {
      if (display) return display(markdown) || this.value(row).text;
      return markdown.includes('\n') ? this.value(row).text : unescape(markdown);
    };
    return decodedColumn(this.text, rows, (row) => ({ start: this.contentStarts[row], end: this.ends[row] }), decode);
  }

  withSublistsReordered(row: number, reorder: Reorder): Value {
    this.allLists ??= this.findBlocks(this.text).filter((block) => block instanceof MarkdownList);
    return this.reordered(row, reorder, this.allLists);
  }

  private reordered(row: number, reorder: Reorder, all: readonly MarkdownList[]): Value {
    const { text, starts, ends, contentStarts } = this;
    // The new text starts with the item's marker, from which its indentation is told.
    const out = new Output();
    let from = starts[row];
    const listFrom = (offset: number): MarkdownList | undefined =>
      all.at(countWhile(all, (list) => list.ownStart < offset));
    for (let next = listFrom(contentStarts[row]); next && next.end <= ends[row]; next = listFrom(from)) {
      const sublist = next;
      const list = reorder(List.over(sublist));
      out.copy(text, from, sublist.start);
      sublist.write(out, {
        slots: sequence(list.length),
        entry: (position) => sublist.reordered(list.rows[position], reorder, all),
        sections: new Map(),
        lists: [list],
        includesUnselected: false,
        destination: 'source',
        note: () => undefined,
      });
      from = sublist.end;
    }
    out.copy(text, from, ends[row]);
    const start = contentStarts[row] - starts[row];
    return this.valueAt(row, { syntax: ITEM, source: out.toString(), start, end: out.length });
  }

  private valueAt(row: number, span: Span): Value {
    return { kind: Kind.Text, text: unescape(moved(span, 0)), span, item: { collection: this, row } };
  }

  canWrite(list: List): boolean {
    return isTabular(list);
  }

  canBeReplacedBy(format: FormatId, extent: Extent): boolean {
    return format === 'markdown' && extent === 'whole';
  }

  write(out: Output, arrangement: Arrangement): void {
    const copiesRows = takesShortcuts && arrangement.rows !== undefined && this.hasOneBullet();
    writeLines(out, this, copiesRows ? arrangement : withValues(this, arrangement), (value, position) => {
      const marker = this.markerAt(position, arrangement);
      // Before indented code, any space after the first would become part of it.
      const isCode = value.span?.syntax === ITEM && /^[ \t]/.test(spelling(value.span));
      const spaced = /\s$/.test(marker) && !isCode ? marker : `${marker.trimEnd()} `;
      const fields = isContainer(value) ? effectiveChildrenOf(value) : [value];
      const content = fields.map((field) => itemText(field, spaced.length)).join('\t');
      out.add(/^[^\r\n]/.test(content) ? spaced + content : marker + content);
    });
  }

  /**
   * Reads the list again, because the item that a line belongs to depends on the indentation above it, which may have
   * changed.
   */
  private verify({ text, range: { start, end }, written }: ChangedDocument): void {
    if (!written?.slots.length) return;
    const found = this.findBlocks(text).find(
      (block) => block.start === start && block.end === end && block.length === written.slots.length,
    );
    const words = (list: Collection, row: number): string => list.value(row).text.replace(/\s+/g, ' ').trim();
    const isSame = (list: Collection, row: number, at: number): boolean =>
      text.slice(list.starts[at], list.ends[at]) === this.spellingOf(row) || words(list, at) === words(this, row);
    if (!found || written.rows?.some((row, at) => !isSame(found, row, at))) {
      throw misreadError('Put a blank line before and after the list, and indent its items alike.');
    }
  }

  /** Whether every item starts its line with the same bullet and one space, so that its marker may move with it. */
  private hasOneBullet(): boolean {
    const { text, starts, contentStarts } = this;
    const bullet = this.marker(0);
    const hasBullet = (start: number, row: number): boolean =>
      contentStarts[row] - start === bullet.length && text.startsWith(bullet, start);
    return /^[-+*] $/.test(bullet) && starts.every(hasBullet);
  }

  private marker(row: number): string {
    return this.text.slice(this.starts[row], this.contentStarts[row]);
  }

  private markerAt(position: number, { slots, destination }: Arrangement): string {
    const isNumbered = /\d[.)]\s*$/.test(this.marker(0));
    const row = Math.min(isNumbered || position === 0 ? position : Math.max(1, slots[position]), this.length - 1);
    // Only the first line of all may carry the markers of enclosing items.
    const own = position > 0 && row === 0 ? this.marker(0).replace(/[^\s>](?=.*\s\S)/g, ' ') : this.marker(row);
    const marker = destination === 'newDocument' ? own.replace(/^.*?(?=\S+\s*$)/, '') : own;
    const counts = this.length === 1 || this.marker(0) !== this.marker(1);
    return counts
      ? marker.replace(/\d+(?=[.)]\s*$)/, (number) =>
          position > row ? String(Number(number) + position - row) : number,
        )
      : marker;
  }
}
