import { misreadError } from '../../errors';
import { rowIn, type Arrangement, type Collection, type FileType, type FormatId } from '../../model/collection';
import type { List } from '../../model/list';
import type { Output } from '../../model/output';
import type { Stretches } from '../../model/stretches';
import { isContainer, Kind, spelling, type Comments, type Syntax, type Value } from '../../model/value';
import type { Range } from '../../text/lines';
import { spansOf } from '../../text/spans';
import { lineText } from '../lines/print';
import { Spanned } from '../spanned';
import { layOut, type SiblingLayout, type SiblingSpans } from './layout';
import { writeSiblings } from './write';

const SIBLING: Syntax = {};

/** What a reader says about the siblings that it found. */
export interface FoundSiblings extends SiblingSpans {
  readonly description: string;
  readonly noun: string;
  readonly fileType: FileType;
  readonly stretches?: Stretches;
  /** A result that opens a new document may stand in their place as lines, as it does in `run()`. */
  readonly givesWayToLines?: boolean;
  /** The sibling without its comments, and with its white space collapsed. */
  textOf(row: number): string;
  /** Finds the siblings in a range of the changed text. It gives nothing if that text has a new error. */
  reread(text: string, range: Range): readonly Range[] | undefined;
}

/** Parts of a text that follow each other at one level, such as statements, and that move with their comments. */
export class Siblings extends Spanned implements Collection {
  readonly format = 'lines';
  readonly description: string;
  readonly noun: string;
  readonly fileType: FileType;
  readonly stretches?: Stretches;
  private readonly layout: SiblingLayout;

  constructor(
    text: string,
    private readonly found: FoundSiblings,
  ) {
    const layout = layOut(text, found);
    super(text, spansOf(layout.bodies), layout);
    this.layout = layout;
    ({ description: this.description, noun: this.noun, fileType: this.fileType, stretches: this.stretches } = found);
  }

  value(row: number): Value {
    const span = { syntax: SIBLING, source: this.text, start: this.starts[row], end: this.ends[row] };
    return { kind: Kind.Text, text: this.found.textOf(row), span, item: { collection: this, row } };
  }

  comments(row: number): Comments | undefined {
    const { above, trail } = this.layout.surroundings[row];
    return above + trail === '' ? undefined : { above: above.trim(), after: trail.trim() };
  }

  canWrite(list: List): boolean {
    return list.source === this || (!list.isNamed && !list.values().some(isContainer));
  }

  canBeReplacedBy(format: FormatId): boolean {
    return format === 'lines' && this.layout.takesWholeLines && this.found.givesWayToLines === true;
  }

  write(out: Output, arrangement: Arrangement): void {
    writeSiblings(out, this.text, this.layout, arrangement, {
      rowOf: (value) => rowIn(this, value),
      spell: (value) => (value.span?.syntax === SIBLING ? spelling(value.span) : lineText(value)),
    });
  }

  verify(text: string, range: Range, written?: Arrangement): void {
    if (!written) return;
    const bodies = this.found.reread(text, range);
    const widthOf = ({ start, end }: Range): number => end - start;
    const isSame =
      bodies?.length === written.slots.length &&
      (written.rows?.every((row, at) => widthOf(bodies[at]) === widthOf(this.found.bodies[row])) ?? true);
    if (!isSame) throw misreadError('Select only items that can stand in any order.');
  }
}
