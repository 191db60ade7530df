import type { Target } from '../../model/collection';
import { textValue } from '../../model/construct';
import { trimRange, type Range } from '../../text/lines';
import { scanLines } from '../../text/spans';
import type { Document } from '../../formats/format';
import { lines } from '../../formats/lines/format';
import { Siblings } from './collection';

/** Whole lines that backslashes join, if they are such lines. The backslashes, and commas before them, stay in place. */
export function continuedLines({ text }: Document, range: Range): Target | undefined {
  const { starts, ends } = scanLines(text.slice(0, range.end), range.start);
  const marks = Array.from(starts, (start, at) => /[,;:]?[ \t]*\\$/.exec(text.slice(start, ends[at]))?.[0]);
  if (marks.length < 2 || marks.slice(0, -1).includes(undefined)) return undefined;
  const bodies = marks.map((mark = '', at) => trimRange(text, { start: starts[at], end: ends[at] - mark.length }));
  const collection = new Siblings(text, {
    bodies,
    comments: [],
    description: 'Continued lines',
    noun: 'line',
    fileType: lines.fileType,
    valueOf: (row) => textValue(text.slice(bodies[row].start, bodies[row].end)),
    // With no line left, the backslash above them would take in the line below.
    reread: (_text, _range, count) => (count > 0 ? 'unchecked' : undefined),
  });
  return { collection };
}
