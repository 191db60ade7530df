// Notes on what could have been read in another way.
import { attempt } from '../../errors';
import type { Notes } from '../../model/notes';
import { lineAndColumn } from '../../text/lines';
import type { Records } from './records';
import { cellEnd } from './scan';

type Note = Parameters<Notes['note']>;

function lineAt(text: string, offset: number): number {
  return lineAndColumn(text, offset).line;
}

/** Says what was assumed, and which reading option overrules it. */
export function assumption(assumed: string, option: string): Note {
  return [`Took ${assumed}; the option ${option} changes that`, `Took ${assumed}; Run with Options can change that`];
}

/** There is no doubt if the usual reading of the quote would be an error. */
export function strayQuoteNotes(text: string, quote: number | undefined): Note[] {
  if (quote === undefined || attempt(() => cellEnd(text, quote, '\t'.charCodeAt(0))) === undefined) return [];
  return [assumption(`the quote on line ${lineAt(text, quote)} as text, since it would join whole rows`, 'quoting')];
}

/** A line such as `#fff,2` under three columns may be a short row. One such as `# a, b` is plainly a remark. */
export function remarkNotes(records: Records, remarks: readonly number[]): Note[] {
  const { text, starts } = records;
  const doubtful = remarks.find((record) => records.width(record) > 1 && /[^\s#]/.test(text[starts[record] + 1]));
  if (doubtful === undefined) return [];
  return [[`Took line ${lineAt(text, starts[doubtful])} as a remark, since it starts with # and has too few cells`]];
}

/** A delimiter within a value, as in `1,200`, shifts the cells after it. One at the end of a row shifts nothing. */
export function longRowNotes(records: Records, first: number, width: number): Note[] {
  const { text, starts } = records;
  const long: number[] = [];
  for (let record = first; record < starts.length && long.length < 2; record++)
    if (records.isFilledPast(record, width)) long.push(record);
  if (long.length === 0) return [];
  const [line, nextLine] = long.map((record) => lineAt(text, starts[record]));
  const found = `The row on line ${line} has ${records.width(long[0])} cells, but the header has ${width}`;
  return [[long.length > 1 ? `${found}; the next row that is too long is on line ${nextLine}` : found]];
}
