// Which of the records below the header are the table's rows.
import { withoutBlanks, type Spans } from '../../text/spans';
import type { Document } from '../format';
import type { Records } from './records';

/** The numbers of the records, from `first` on, that start with `#` and have fewer than `width` cells. */
export function findRemarks(records: Records, first: number, width: number): number[] {
  const { text, starts } = records;
  const remarks: number[] = [];
  if (!text.includes('#', starts.at(first) ?? text.length)) return remarks;
  for (let record = first; record < starts.length; record++) {
    if (text[starts[record]] === '#' && records.width(record) < width) remarks.push(record);
  }
  return remarks;
}

/** Remarks and blank lines are not rows, nor are the empty rows or the code fence that a paste leaves at the end. */
export function dataRows(
  { text, expects }: Document,
  records: Spans,
  first: number,
  delimiter: string,
  remarks: readonly number[],
): Spans {
  const skipped = new Set(remarks);
  const [starts, ends] = [records.starts, records.ends].map((offsets) =>
    skipped.size > 0 ? offsets.filter((_, record) => record >= first && !skipped.has(record)) : offsets.subarray(first),
  );
  if (expects?.wantsBlanks) return { starts, ends };
  const isEmpty = (row: number): boolean =>
    text.slice(starts[row], ends[row]).replaceAll(delimiter, '').replace(/^```$/, '').trim() === '';
  let last = starts.length;
  while (last > 0 && isEmpty(last - 1)) last--;
  return withoutBlanks(text, { starts: starts.subarray(0, last), ends: ends.subarray(0, last) }, /^ *$/);
}
