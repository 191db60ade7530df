import { isAscending } from '../../algorithms/indexes';
import {
  rowIn,
  type Arrangement,
  type Collection,
  type Destination,
  type Extent,
  type FormatId,
} from '../../model/collection';
import type { List } from '../../model/list';
import type { Notes } from '../../model/notes';
import type { Output, Style } from '../../model/output';
import { isContainer, type Comments, type Syntax, type Value } from '../../model/value';
import { indentAt } from '../../text/lines';
import { GroupHeadings, hasBlankLine } from '../groups/headings';
import { writeRows } from '../separated';
import { Spanned } from '../spanned';
import { hasOwnLines, type Gap } from './gap';
import { commentsOf, gapsOf, nested, styleOf, uniformSeparator, type Layout } from './layout';
import { Printer, type Notation } from './print';
import { writeBracketed } from './write';

/** What JSON containers, YAML flow collections and literals in code share. */
export abstract class BracketedCollection extends Spanned implements Collection {
  abstract readonly format: FormatId;
  abstract readonly description: string;
  readonly noun: string;
  readonly bracketSyntax: Syntax;
  private parsedGaps?: readonly Gap[];
  private knownSeparator?: { readonly text?: string };
  private headings?: GroupHeadings;

  constructor(
    layout: Layout<Uint32Array>,
    readonly isNamed: boolean,
    readonly notation: Notation,
  ) {
    super(layout.text, layout, layout);
    this.bracketSyntax = notation.syntax;
    this.noun = isNamed ? 'member' : 'item';
  }

  get style(): Style {
    return styleOf(this);
  }

  protected get gaps(): readonly Gap[] {
    return (this.parsedGaps ??= gapsOf(this, this.notation.comments, (row) => this.opensList(row)));
  }

  /** Above an element, a marker means the elements. */
  opensList(row: number): boolean {
    return this.isNamed && isContainer(this.value(row));
  }

  /** See `uniformSeparator`. */
  private get separator(): string | undefined {
    return (this.knownSeparator ??= { text: uniformSeparator(this) }).text;
  }

  abstract value(row: number): Value;

  printInPlace(out: Output, list: List, style: Style, notes: Notes): void {
    new Printer(out, this.notation, notes).list(list, style);
  }

  comments(row: number): Comments | undefined {
    return this.separator === undefined ? commentsOf(this.gaps, row) : undefined;
  }

  keepingGroupHeadings(): Collection {
    const { gaps } = this;
    const aboves = gaps.slice(0, -1).map((gap) => (hasOwnLines(gap) ? gap.above : ''));
    const headings = new GroupHeadings(aboves, (row) => hasBlankLine(gaps[row].space + gaps[row].above));
    this.parsedGaps = gaps.map((gap, row) => (headings.rows.has(row) ? { ...gap, above: '' } : gap));
    this.headings = headings;
    return this;
  }

  canWrite(list: List, _destination: Destination): boolean {
    return list.isNamed === this.isNamed;
  }

  canBeReplacedBy(format: FormatId, extent: Extent): boolean {
    return format === 'json' && !(extent === 'someItems' && this.isNamed);
  }

  write(out: Output, arrangement: Arrangement): void {
    const { style } = this;
    const movesToMargin = arrangement.destination === 'newDocument' && !this.notation.syntax.hasRawLines;
    out.shifted(style.indent, movesToMargin ? '' : style.indent, () => {
      if (!this.copyRows(out, arrangement)) this.writeEntries(out, arrangement, style);
    });
  }

  /** The fast way to write, where items were only moved or dropped, and no comment has to move with them. */
  private copyRows(out: Output, { rows, slots }: Arrangement): boolean {
    if (!rows?.length || out.itemStarts.length > 0 || this.needsFinalComma || !isAscending(slots)) return false;
    const { separator } = this;
    if (separator === undefined) return false;
    out.copy(this.text, this.start, this.starts[0]);
    writeRows(out, this, rows, separator);
    return true;
  }

  private writeEntries(out: Output, arrangement: Arrangement, style: Style): void {
    const itemStyle = this.length > 0 ? { ...style, indent: indentAt(this.text, this.starts[0]) } : nested(style);
    const printer = new Printer(out, this.notation, arrangement);
    const siblings = this.isNamed ? this.siblings?.() : undefined;
    const contents = {
      slots: arrangement.slots,
      entry: (position: number) => arrangement.entry(position),
      headingAt: (position: number) => this.headings?.before(arrangement.slots, position) ?? '',
      rowOf: (value: Value) => rowIn(this, value),
      print: (value: Value, row: number) => {
        const former = this.isNamed && row >= 0 ? this.value(row) : undefined;
        if (!printer.renamed(value, former, itemStyle)) printer.item(value, this.isNamed, itemStyle, 0, siblings);
      },
      placed: (position: number, start: number) => out.placed(position, start),
      needsFinalComma: (isLineEnded: boolean) => this.needsFinalComma?.(arrangement.slots.length, isLineEnded) ?? false,
    };
    writeBracketed(out, this, this.gaps, contents, style);
  }

  /** The container with enough of its members to show how a new one is named. */
  protected siblings?(): Value;

  /** Whether the language wants a comma after the last item, where the source had none. */
  protected needsFinalComma?(count: number, isLineEnded: boolean): boolean;
}
