import { misfitError, misreadError } from '../../errors';
import { barriersAt } from '../../model/barriers';
import {
  rowIn,
  type Arrangement,
  type ChangedDocument,
  type Collection,
  type FileType,
  type FormatId,
  type Meaning,
} from '../../model/collection';
import { altered } from '../../model/construct';
import type { List } from '../../model/list';
import type { Output } from '../../model/output';
import { isContainer, Kind, spelling, type Comments, type Syntax, type Value } from '../../model/value';
import type { Range } from '../../text/lines';
import { spansOf } from '../../text/spans';
import { hasBlankLine } from '../groups/headings';
import { lineText } from '../../formats/lines/print';
import { Spanned } from '../spanned';
import { layOut, type SiblingLayout, type SiblingSpans } from './layout';
import { writeSiblings } from './write';

const SIBLING: Syntax = {};

interface StringQuote {
  readonly mark: string;
  readonly isAlways: boolean;
}

/** What a reader says about the siblings that it found. */
export interface FoundSiblings
  extends SiblingSpans, Pick<Collection, 'description' | 'noun' | 'title'>, Omit<Meaning, 'keys' | 'verify'> {
  readonly fileType: FileType;
  /** Plain lines, such as their counts, can be written in their place. */
  readonly canBecomeLines?: boolean;
  /** Different siblings may have one name. They are then told apart by `identityOf`, or else by their texts. */
  readonly hasRepeatableNames?: boolean;
  readonly hasImports?: boolean;
  /** The sibling's name if it has one, and its text without comments and with white space collapsed. */
  valueOf(row: number): Value;
  /** Writes a value that is none of these siblings. Left out where the usual quotes will do. */
  serialize?(value: Value): string;
  /**
   * Finds the siblings in a range of the changed text, where `count` were written. It gives nothing if they are not there,
   * and `unchecked` if it can tell only that the text has no new error.
   */
  reread(text: string, range: Range, count: number): readonly Range[] | 'unchecked' | undefined;
}

/** Parts of a text that follow each other at one level, such as statements, and that move with their comments. */
export class Siblings extends Spanned implements Collection {
  readonly format = 'lines';
  readonly description: string;
  readonly noun: string;
  readonly fileType: FileType;
  readonly meaning: Meaning;
  readonly title?: string;
  private readonly layout: SiblingLayout;

  constructor(
    text: string,
    readonly found: FoundSiblings,
  ) {
    const layout = layOut(text, found);
    super(text, spansOf(layout.bodies), layout);
    this.layout = layout;
    ({ description: this.description, noun: this.noun, fileType: this.fileType, title: this.title } = found);
    const isCutBefore = (row: number): boolean => hasBlankLine(layout.surroundings[row - 1].space);
    const groups = found.sortsEachGroup
      ? barriersAt(this.length, { isCutBefore }, 'Each group between blank lines was sorted on its own', 'sorting')
      : [];
    const { barriers = [], cautions, sortKeys, holdsAcrossFiles, hasRepeatableNames } = found;
    const identityOf = hasRepeatableNames ? (found.identityOf ?? ((row) => found.valueOf(row).text)) : undefined;
    const verify = this.verify.bind(this);
    this.meaning = { barriers: [...groups, ...barriers], cautions, sortKeys, identityOf, holdsAcrossFiles, verify };
  }

  value(row: number): Value {
    const span = { syntax: SIBLING, source: this.text, start: this.starts[row], end: this.ends[row] };
    return altered(this.found.valueOf(row), { span, item: { collection: this, row } });
  }

  opensList(row: number, slot?: number): boolean {
    return this.found.opensList?.(row, slot) ?? false;
  }

  comments(row: number): Comments | undefined {
    const { above, trail } = this.layout.surroundings[row];
    return above + trail === '' ? undefined : { above: above.trim(), after: trail.trim() };
  }

  keepingGroupHeadings(): Collection {
    return this.found.sortsEachGroup ? this : new Siblings(this.text, { ...this.found, sortsEachGroup: true });
  }

  canWrite(list: List): boolean {
    return list.source === this || (!list.isNamed && !list.values().some(isContainer));
  }

  canBeReplacedBy(format: FormatId): boolean {
    return format === 'lines' && this.layout.takesWholeLines && this.found.canBecomeLines === true;
  }

  write(out: Output, arrangement: Arrangement): void {
    const quote = arrangement.rows ? undefined : this.quoting();
    writeSiblings(out, this.text, this.layout, arrangement, {
      rowOf: (value) => rowIn(this, value),
      commentsAbove: ({ item }, ending) => {
        // Only a file of entries of the same kind is sure to write its comments in the same way.
        const source = item?.collection;
        const isAlike =
          source?.meaning?.holdsAcrossFiles && source instanceof Siblings && source.description === this.description;
        const above = item && isAlike ? source.comments(item.row)?.above : undefined;
        return above ? above.replace(/\r\n?|\n/g, ending) + ending : '';
      },
      serialize: (value) =>
        value.span?.syntax === SIBLING
          ? spelling(value.span)
          : (this.found.serialize?.(value) ?? this.serializeNew(value, quote)),
    });
  }

  /** The quote of the siblings that are strings, and whether all of them are. */
  private quoting(): StringQuote | undefined {
    const rows = [...this.starts.keys()].filter((row) => this.found.valueOf(row).kind === Kind.String);
    return rows.length > 0
      ? { mark: this.text[this.ends[rows[0]] - 1], isAlways: rows.length === this.length }
      : undefined;
  }

  /** A value from elsewhere is a string among strings. Among other siblings its text is taken for code. */
  private serializeNew(value: Value, quoting: StringQuote | undefined): string {
    const isString = value.kind === Kind.String || (value.kind === Kind.Text && quoting?.isAlways);
    if (!quoting || !isString) return lineText(value);
    // Languages differ in their escapes and in what they interpolate, so a text that may need an escape is not written.
    if (!`'"`.includes(quoting.mark) || value.text.includes(quoting.mark) || /[\\$`\p{Cc}]|#\{/u.test(value.text))
      throw misfitError();
    return quoting.mark + value.text + quoting.mark;
  }

  private verify({ text, range, written }: ChangedDocument): void {
    if (!written) return;
    const bodies = this.found.reread(text, range, written.slots.length);
    if (bodies === 'unchecked') return;
    // Whether a separator counts as a sibling's own may depend on the order.
    const bare = (source: string, { start, end }: Range): string => source.slice(start, end).replace(/\s*[,;]$/, '');
    const isSame =
      bodies?.length === written.slots.length &&
      (written.rows?.every((row, at) => bare(text, bodies[at]) === bare(this.text, this.found.bodies[row])) ?? true);
    if (!isSame) throw misreadError('Select only items that can stand in any order.');
  }
}

/** Whether the items are imports or their like. A list within one of them is only a detail of it. */
export function hasImports(collection: Collection): boolean {
  return collection instanceof Siblings && collection.found.hasImports === true;
}
