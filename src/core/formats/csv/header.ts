import { looseName } from '../../model/field';
import { parseLoneNumber } from '../../types/numbers';
import { usualWidth, type SampleRecord } from './sample';

const MAX_TITLE_ROWS = 20;
const BLANK: SampleRecord = { cells: [''], raw: [''], filled: 0 };
const NO_VALUE = /^(?:|-+|\?|n\/?a|null|none|nan|#\S+)$/i;
const DATA_SHAPE =
  /^\d{1,4}[-/.:]\d{1,2}(?:$|[-/.:]\d)|^\S+@\S+\.\S+$|^\w+:\/\/|^(?:true|false)$|^(?:\d\d?[ -])?[a-z]{3,9}\.?[ -]\d\d?,?[ -]?\d{2,4}$/i;

/** Whether a cell is a number, a date or the like: something that is seldom the name of a column. */
function looksLikeData(cell: string): boolean {
  return DATA_SHAPE.test(cell) || parseLoneNumber(cell) !== undefined;
}

/** A year, or a month such as `202401`. Either may just as well be an amount. */
const NUMERIC_PERIOD = /^(?:19|20)\d\d(?:0[1-9]|1[0-2])?$/;
const MONTH_OR_DATE =
  /^(?:19|20)\d\d[-/]\d\d?$|^\d{1,4}[-/.]\d\d?[-/.]\d{2,4}(?:$|[T ])|^\d{4}[-/.]\d\d?[-/.]\d$|^(?:\d\d?[ -])?[a-z]{3,9}\.?[ -]\d\d?,?[ -]?\d{2,4}$/i;

/**
 * Whether the cells of a first row that look like data are periods that name their columns, as in
 * `region,2024-01,2024-02` over amounts. `columns` holds the values below each of them.
 */
function namesPeriods(cells: readonly string[], columns: readonly (readonly string[])[]): boolean | undefined {
  const values = columns.flat();
  if (values.length === 0) return false;
  if (cells.every((cell) => MONTH_OR_DATE.test(cell))) {
    const dates = values.filter((value) => MONTH_OR_DATE.test(value));
    // A stray `about 150` has the shape of `March 2024`, so one such value proves nothing.
    if (dates.length >= values.length / 2 || dates.some((date) => /^\d/.test(date))) return false;
    // One date over words may be a row of data, where the other rows say "pending".
    return cells.length > 1 || values.every((value) => parseLoneNumber(value) !== undefined) ? true : undefined;
  }
  if (!cells.every((cell) => NUMERIC_PERIOD.test(cell))) return false;
  if (cells.length === 1) return !values.some((value) => /^\d+$/.test(value));
  // Among many amounts, some look like years by chance. Amounts seldom count up or down by one, as years do.
  const lookAlikes = values.filter((value) => NUMERIC_PERIOD.test(value)).length;
  const isRun = cells.slice(1).every((cell, at) => Math.abs(Number(cell) - Number(cells[at])) === 1);
  return lookAlikes === 0 || (isRun && lookAlikes < values.length / 2);
}

/**
 * Judges the first cell of a column by those below it: 1 if it looks like a name, -1 if like data, and 0 if unclear.
 */
function vote(first: string, below: readonly string[]): number {
  const values = below.filter((cell) => !NO_VALUE.test(cell));
  if (NO_VALUE.test(first)) return 0;
  if (looksLikeData(first)) return -1;
  if (values.length === 0) return 0;
  if (values.filter(looksLikeData).length >= values.length * 0.6) return 1;
  if (values.includes(first)) return -1;
  return !/\d/.test(first) && values.every((cell) => /\d/.test(cell)) ? 1 : 0;
}

/** Whether the record at `row` names the columns below it, or nothing if the text does not show. */
function headerEvidence(records: readonly SampleRecord[], row: number): boolean | undefined {
  const { cells } = records[row];
  // Files that were joined together repeat their header.
  const below = records.slice(row + 1).filter((record) => record.cells.join() !== cells.join());
  const column = (at: number): string[] => below.map((record) => record.cells.at(at) ?? '');
  const votes = cells.map((cell, at) => vote(cell, column(at)));
  if (votes.includes(1)) return true;
  if (!votes.includes(-1)) return undefined;
  const likeData = [...votes.keys()].filter((at) => votes[at] < 0);
  return namesPeriods(
    likeData.map((at) => cells[at]),
    likeData.map((at) => column(at).filter((cell) => !NO_VALUE.test(cell))),
  );
}

/** Whether all records before `row` are titles, remarks or blank, rather than a header or data. */
function followsTitles(
  records: readonly SampleRecord[],
  row: number,
  { isSurelyHeader }: { isSurelyHeader: boolean },
): boolean {
  const { filled } = records[row];
  const lastBlank = records.slice(0, row).findLastIndex((record) => record.filled === 0);
  return records.slice(0, row).every((above, at) => {
    if (above.filled === 0 || (above.cells[0].startsWith('# ') && filled > 1)) return true;
    if (above.filled >= filled) return false;
    const isLoneTitle = above.filled === 1 && above.cells[0] !== '';
    return at < lastBlank || (isLoneTitle && (above.cells.length === 1 || filled > 2 || isSurelyHeader));
  });
}

export interface HeaderGuess {
  /** The first record of the table. What is above it stays in place. */
  readonly row: number;
  /** Whether that record is a header; nothing if the text does not show. */
  readonly isHeader: boolean | undefined;
  /** The record is taken for the header only because the records above it look like titles. */
  readonly isDoubtful?: boolean;
}

/** Finds where the table starts. `names` are those that the user's keys ask for. */
export function detectHeading(sample: readonly SampleRecord[], names: readonly string[]): HeaderGuess {
  const wanted = names.map(looseName);
  const isNamed = (row: number): boolean => sample[row].cells.some((cell) => wanted.includes(looseName(cell)));
  const width = usualWidth(sample);
  // A remark says no more about the header than a blank line does. A short header such as `#id,name` may be named.
  const records = sample.map((record, row) => {
    const isRemark = record.raw[0].startsWith('#') && record.raw.length < width;
    return isRemark && !(/^#\S/.test(record.raw[0]) && isNamed(row)) ? BLANK : record;
  });
  const rows = [...records.keys()].filter((row) => records[row].filled > 0).slice(0, MAX_TITLE_ROWS);
  if (rows.length === 0) return { row: 0, isHeader: false };
  const titled = rows.slice(1).find((row) => {
    const evidence = isNamed(row) || headerEvidence(records, row);
    return (
      evidence !== false &&
      !records[row].cells[0].startsWith('# ') &&
      followsTitles(records, row, { isSurelyHeader: evidence === true })
    );
  });
  const named = [titled, rows[0], ...rows.filter((row) => row > 0 && records[row - 1].filled === 0)].find(
    (row) => row !== undefined && isNamed(row),
  );
  if (named !== undefined) return { row: named, isHeader: true };
  return titled === undefined
    ? { row: rows[0], isHeader: headerEvidence(records, rows[0]) }
    : { row: titled, isHeader: true, isDoubtful: headerEvidence(records, titled) === undefined };
}
