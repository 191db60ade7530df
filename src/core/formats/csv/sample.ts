import { afterBreak } from '../../text/lines';
import { CsvDialect } from './dialect';
import { cellEnd, type QuoteRule } from './scan';

const SAMPLE_RECORDS = 200;

/** One of the first records of a text, as a delimiter splits it. */
export interface SampleRecord {
  readonly cells: readonly string[];
  /** The cells as they are written. */
  readonly raw: readonly string[];
  /** How many cells are not blank. */
  readonly filled: number;
}

export function sampleRecords(
  text: string,
  start: number,
  delimiter: string,
  quoting: QuoteRule = 'double',
): SampleRecord[] {
  const dialect = new CsvDialect(delimiter, { quoting });
  const records: SampleRecord[] = [];
  for (let at = start; at < text.length && records.length < SAMPLE_RECORDS;) {
    let end = cellEnd(text, at, dialect.delimiterCode, quoting);
    while (text.charCodeAt(end) === dialect.delimiterCode) end = cellEnd(text, end + 1, dialect.delimiterCode, quoting);
    const values = dialect.cells(text, at, end);
    const cells = values.map((cell) => cell.text.trim());
    const raw = values.map(({ span }) => text.slice(span?.start, span?.end));
    records.push({ cells, raw, filled: cells.filter((cell) => cell !== '').length });
    at = afterBreak(text, end);
  }
  return records;
}

/** The most frequent of some numbers; the larger of two that tie. */
export function commonest(numbers: readonly number[]): number {
  const counts = new Map<number, number>();
  for (const number of numbers) counts.set(number, (counts.get(number) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0]).at(0)?.[0] ?? 0;
}

/** How many cells most records have, apart from those that are blank or may be remarks. */
export function usualWidth(records: readonly SampleRecord[]): number {
  return commonest(records.flatMap(({ raw, filled }) => (filled > 0 && !raw[0].startsWith('#') ? [raw.length] : [])));
}

/** Whether a space follows every delimiter, as in `a, b, c`. */
export function isPadded(records: readonly SampleRecord[]): boolean {
  const later = records.flatMap(({ raw }) => raw.slice(1)).filter((cell) => cell.trim() !== '');
  // Writers that pad often leave the space out before a quote, so such cells count only if they are many.
  const bare = later.filter((cell) => !cell.startsWith('"'));
  return bare.length > later.length / 2 && bare.every((cell) => cell.startsWith(' '));
}
