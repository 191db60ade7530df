import { withValues, type Arrangement, type Collection } from '../../model/collection';
import { spanColumn } from '../../model/column';
import type { List, Shortcuts } from '../../model/list';
import type { Output } from '../../model/output';
import { Kind, type Syntax, type Value } from '../../model/value';
import { afterBreak, contentStart, hasBreak, lineEndingOf } from '../../text/lines';
import { withoutMarkerLines } from '../../text/markerLines';
import { scanLines } from '../../text/spans';
import { writeLines } from '../../layouts/separated';
import { Spanned } from '../../layouts/spanned';
import { lineText } from './print';

/** The columns of a line are its runs of anything but white space. */
export const LINE: Syntax = {
  children: ({ source, start, end }) =>
    (source.slice(start, end).match(/\S+/g) ?? []).map((text) => ({ kind: Kind.Text, text })),
};

export class Lines extends Spanned implements Collection {
  readonly format = 'lines';
  readonly description = 'Text';
  readonly noun = 'line';
  readonly isPlainLines = true;
  readonly isPlainText = true;
  readonly shortcuts: Shortcuts = {
    column: (field, rows) => (field === undefined ? spanColumn(this, rows) : undefined),
  };

  /** A marker is no item, unless the lines are only being searched. */
  constructor(text: string, markers: 'stay' | 'areItems' = 'stay') {
    const all = scanLines(text, contentStart(text));
    const unmarked = markers === 'stay' ? withoutMarkerLines(text, all) : all;
    // A line that is added after a marker needs a line ending before it.
    const lines = unmarked.starts.length > 0 || hasBreak(text.slice(-1)) ? unmarked : all;
    const lastEnd = lines.ends.at(-1);
    const end = lastEnd === undefined ? text.length : Math.min(text.length, afterBreak(text, lastEnd));
    super(text, lines, { start: lines.starts.at(0) ?? end, end });
  }

  value(row: number): Value {
    const span = { syntax: LINE, source: this.text, start: this.starts[row], end: this.ends[row] };
    return { kind: Kind.Text, text: this.text.slice(span.start, span.end), span, item: { collection: this, row } };
  }

  canWrite(list: List): boolean {
    return !list.isNamed;
  }

  canBeReplacedBy(): boolean {
    return true;
  }

  write(out: Output, arrangement: Arrangement): void {
    const { sections } = arrangement;
    const eol = lineEndingOf(this.text);
    const entries = sections.size > 0 ? withValues(this, arrangement, sections) : arrangement;
    writeLines(out, this, entries, (value, position) => {
      const section = sections.get(position);
      if (section && section.start > 0) out.add(eol);
      if (section?.heading !== undefined) out.add(`${lineText({ kind: Kind.Text, text: section.heading })}:${eol}`);
      out.add(lineText(value));
    });
  }
}
