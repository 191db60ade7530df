import { isAlias, isCollection, isMap, isScalar, type ParsedNode } from 'yaml';
import { cached } from '../../algorithms/cached';
import { countWhile } from '../../algorithms/indexes';
import type { KeyNumbers } from '../../algorithms/keyNumbers';
import { misfitError, misreadError } from '../../errors';
import {
  withEntries,
  type Arrangement,
  type ChangedDocument,
  type Collection,
  type Destination,
  type Extent,
  type FormatId,
} from '../../model/collection';
import { columnOf } from '../../model/column';
import { textValue } from '../../model/construct';
import { compactJson } from '../../model/jsonText';
import type { Shortcuts } from '../../model/list';
import type { Notes } from '../../model/notes';
import type { Output } from '../../model/output';
import { isContainer, type Comments, type Value } from '../../model/value';
import { lineEndingOf, lineStart, type Range } from '../../text/lines';
import { equalityTextOf, numberEqualKeys } from '../../types/equality';
import { GroupHeadings, hasBlankLine } from '../../layouts/groups/headings';
import { writeLines } from '../../layouts/separated';
import { Spanned } from '../../layouts/spanned';
import { scannedColumn } from './column';
import { decodeEntry, hasAlias } from './decode';
import { blockLayout, describeNode, opensList, type BlockLayout } from './layout';
import { partsOf, type YamlCollection } from './library';
import { entryCount, headsOf, ScannedCollection, selfContainedText, valueNodeAt } from './nodes';
import { blankLinesError, isOnlyRoot, verifyYaml, yamlComments, type ParsedYaml } from './parse';
import { changedEntry, commentedEntry, commentsOfEntry, indent, indentWidthOf, outdent, patchedEntry } from './print';

/** The block scalar (`|+`) at the end of a node, if the blank lines after it are part of its value. */
function keepingScalar(text: string, node: ParsedNode | null): ParsedNode | undefined {
  let last = node ?? undefined;
  while (isCollection(last)) last = partsOf(last).at(-1);
  return isScalar(last) && /^[|>]\d?\+/.test(text.slice(last.range[0], last.range[0] + 3)) ? last : undefined;
}

/** One edit may change very many lists, each of which is then looked for from the root. */
const knownParts = new WeakMap<ParsedNode, ParsedNode[]>();

function firstCollectionIn(nodes: readonly ParsedNode[], range: Range): YamlCollection | undefined {
  const [first, end] = [
    countWhile(nodes, (node) => node.range[0] < range.start),
    countWhile(nodes, (node) => node.range[0] < range.end),
  ];
  const within = nodes.slice(first, end).find(isCollection) as YamlCollection | undefined;
  const around = first > 0 ? nodes[first - 1] : undefined;
  if (within || !around || around.range[1] <= range.start) return within;
  return firstCollectionIn(cached(knownParts, around, partsOf), range);
}

export class BlockCollection extends Spanned implements Collection {
  readonly format = 'yaml';
  readonly description: string;
  readonly isRoot: boolean;
  readonly noun: string;
  readonly isNamed: boolean;
  readonly meaning: Collection['meaning'] = { verify: this.verify.bind(this) };
  readonly shortcuts: Shortcuts = {
    column: (field, rows) =>
      this.node instanceof ScannedCollection ? scannedColumn(this, this.node, field, rows) : undefined,
    equalityIds: (rows) => this.equalityIds(rows),
  };
  readonly layout: BlockLayout;
  private headings?: GroupHeadings;

  constructor(
    private readonly yaml: ParsedYaml,
    readonly node: YamlCollection,
    /** The column of the enclosing collection. A sequence may share it; nothing else can. */
    private readonly outerColumn: number,
  ) {
    const layout = blockLayout(yaml.text, node);
    super(yaml.text, layout);
    this.layout = layout;
    this.isNamed = isMap(node);
    this.noun = this.isNamed ? 'member' : 'item';
    this.isRoot = isOnlyRoot(yaml, node);
    this.description = describeNode(node);
  }

  commentsIn(range: Range): string[] {
    return yamlComments(this.yaml, range);
  }

  value(row: number): Value {
    const value = decodeEntry(this.yaml, this.node, row);
    value.item = { collection: this, row };
    return value;
  }

  /** Each record is decoded, compared as a text and dropped, so that they never all exist at once. */
  private equalityIds(rows: Uint32Array): KeyNumbers | undefined {
    if (this.isNamed || rows.length === 0 || !isContainer(this.value(rows[0]))) return undefined;
    const texts = columnOf(rows.length, (position) => textValue(equalityTextOf(this.value(rows[position]))));
    return numberEqualKeys([[texts]], {}, 'ordinary');
  }

  comments(row: number): Comments | undefined {
    if (this.node instanceof ScannedCollection && !this.spellingOf(row).includes('#')) return undefined;
    return commentsOfEntry({ source: this.text, node: this.node, layout: this.layout, row }, this.ownStart(row));
  }

  opensList(row: number): boolean {
    return opensList(this.node, row);
  }

  keepingGroupHeadings(): Collection {
    const { text, starts, ends, layout } = this;
    const aboves = layout.heads.map((head, row) => text.slice(starts[row], lineStart(text, head)));
    this.headings = new GroupHeadings(aboves, (row) => hasBlankLine(text.slice(ends[row - 1], starts[row])));
    return this;
  }

  /** Where an entry starts, without a comment that stays at the head of its group. */
  private ownStart(row: number): number {
    return this.headings?.rows.has(row) ? lineStart(this.text, this.layout.heads[row]) : this.starts[row];
  }

  canWrite(_: unknown, destination: Destination): boolean {
    return !(destination === 'newDocument' && hasAlias(this.yaml, this.node));
  }

  canBeReplacedBy(format: FormatId, extent: Extent): boolean {
    return format === 'yaml' && extent === 'whole' && this.isRoot;
  }

  private verify({ text, range, written }: ChangedDocument): void {
    const after = verifyYaml(this.yaml, text);
    if (!written?.rows?.length) return;
    const node = firstCollectionIn(after.roots, range);
    const contentOf = (value: Value): string => `${value.name ?? ''} ${compactJson(value)}`;
    const head = node && headsOf(node).at(0);
    const isInSameColumn = head !== undefined && head - lineStart(text, head) === this.layout.column;
    const isSame = (found: YamlCollection, row: number, at: number): boolean => {
      const rawText = isInSameColumn ? selfContainedText(found, at) : undefined;
      if (rawText !== undefined && rawText === selfContainedText(this.node, row)) return true;
      return contentOf(decodeEntry(after, found, at)) === contentOf(this.value(row));
    };
    if (!node || entryCount(node) !== written.rows.length || !written.rows.every((row, at) => isSame(node, row, at)))
      throw misreadError('Give each entry a plain key, such as "name:", and try again.');
  }

  write(out: Output, arrangement: Arrangement): void {
    const { slots, destination, includesUnselected, lists } = arrangement;
    const { isNamed } = lists[0];
    if (includesUnselected && isNamed !== this.isNamed) throw misfitError();
    const eol = lineEndingOf(this.text);
    const mustIndent = this.layout.column === this.outerColumn && (isNamed || slots.length === 0);
    const column = destination === 'newDocument' ? 0 : this.layout.column + (mustIndent ? 2 : 0);
    const headingAt = (position: number): string => this.headings?.before(slots, position) ?? '';
    const place = (lines: string, position: number): void => {
      const text = indent(outdent(headingAt(position), this.layout.column) + lines, column).replaceAll('\n', eol);
      out.add(position === 0 && this.layout.startsMidLine ? text.trimStart() : text);
    };

    const mayKeepBlankLines = /[|>]\d?\+/.test(this.text.slice(this.start, this.end));
    const lines = new Map<Value, string>();
    const entry = (position: number): number | Value => {
      const found = arrangement.entry(position);
      const row = typeof found === 'number' ? found : this.unchangedRow(found, isNamed);
      if (row < 0) return found;
      if (mayKeepBlankLines)
        this.checkBlankLines(row, position === slots.length - 1 ? this.length - 1 : slots[position], destination);
      const changesLine = this.layout.startsMidLine && (row === 0) !== (position === 0);
      const changesHeading = this.ownStart(row) > this.starts[row] || headingAt(position) !== '';
      if (destination === 'source' && !changesLine && !changesHeading) return row;
      const value = this.value(row);
      lines.set(value, outdent(this.text.slice(this.ownStart(row), this.ends[row]), this.layout.column));
      return value;
    };
    writeLines(out, this, withEntries(arrangement, entry), (value, position) =>
      place(
        lines.get(value) ??
          this.patchedLines(value, isNamed, arrangement) ??
          commentedEntry(value, isNamed, 0, indentWidthOf(this.yaml)),
        position,
      ),
    );
    if (slots.length === 0) {
      // Markers that stood between the entries have been written, and each needs its line to itself.
      if (out.length > 0) out.add(eol);
      place(isNamed ? '{}' : '[]', out.length > 0 ? 1 : 0);
    }
    if (destination === 'newDocument') out.add(eol);
  }

  /** The lines of an entry that was renamed or changed inside, with all else as the source has it. */
  private patchedLines(value: Value, isNamed: boolean, { note }: Notes): string | undefined {
    const { item } = value;
    if (item?.collection !== this || isNamed !== this.isNamed) return undefined;
    const { text: source, node, layout } = this;
    const { row } = item;
    const entry = { source, node, layout, row, former: this.value(row) };
    // A value from another tree is swapped where it stands, which keeps the key's spelling and its anchor.
    if (value.graft && this.ownStart(row) === this.starts[row]) return changedEntry(entry, value, 0);
    const patched = patchedEntry(entry, value);
    const old = valueNodeAt(node, row);
    if (patched === undefined && value.edit && old && hasAlias(this.yaml, old))
      note('Wrote out what an alias stands for, because the item that it is in was changed');
    // An alias that is written out must not repeat the anchor of what it stood for.
    if (value.edit && isAlias(old) && this.ownStart(row) === this.starts[row]) return changedEntry(entry, value, 0);
    return patched && outdent(source.slice(this.ownStart(row), layout.heads[row]) + patched, this.layout.column);
  }

  /** The row of which a value is an untouched copy, or -1. */
  private unchangedRow(value: Value, isNamed: boolean): number {
    const { item, span, name } = value;
    if (item?.collection !== this || isNamed !== this.isNamed || !span) return -1;
    const own = this.value(item.row);
    return own.span?.start === span.start && own.span.end === span.end && own.name === name ? item.row : -1;
  }

  /**
   * Refuses to move a `|+` text to a slot that other blank lines follow. `verifyYaml` checks that too, but it compares
   * only values, so it would miss two texts that differ in nothing but their blank lines and that trade places.
   */
  private checkBlankLines(row: number, slot: number, destination: Destination): void {
    const scalar = keepingScalar(this.text, valueNodeAt(this.node, row));
    const blanksAfter = (at: number): string =>
      /^(?:[ \t]*\r?\n)*/.exec(this.text.slice(this.ends[at], this.ends[at] + 200))?.[0] ?? '';
    if (scalar && destination === 'source' && blanksAfter(row) !== blanksAfter(slot))
      throw blankLinesError(this.text, scalar);
  }
}
