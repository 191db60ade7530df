import { CollateError, resolvableBy } from '../../errors';
import { lineEnd } from '../../text/lines';
import { parseNumber } from '../../types/numbers';
import type { CellQuoting } from '../format';
import { detectHeading } from './header';
import { findStrayQuote } from './quoting';
import { commonest, sampleRecords, type SampleRecord } from './sample';

/** In the order in which they win a tie: the rarer a character is in text, the likelier it is the delimiter. */
export const DELIMITER_NAMES: ReadonlyMap<string, string> = new Map([
  ['\t', 'tab'],
  [';', 'semicolon'],
  ['|', 'bar'],
  [',', 'comma'],
]);

/** How much of a text is looked at where its records cannot be counted. */
const HEAD_LENGTH = 100_000;

interface DelimiterCandidate {
  readonly delimiter: string;
  readonly records: readonly SampleRecord[];
  /** The share of records that the delimiter splits. */
  readonly coverage: number;
  readonly score: number;
  /** A blank line sets the first record apart, as it would a title. */
  readonly isFirstApart: boolean;
}

/**
 * The first records, as a delimiter splits them. If a quote is bad, it gives those before it. The quote is reported
 * later, once the delimiter is known.
 */
function readableRecords(
  text: string,
  start: number,
  delimiter: string,
  quoting: CellQuoting | undefined,
): { records: SampleRecord[]; isBroken: boolean } {
  const head = text.slice(start, lineEnd(text, Math.min(text.length, start + HEAD_LENGTH)));
  const rule = quoting ?? (findStrayQuote(head, 0, delimiter) === undefined ? 'double' : 'withinCell');
  try {
    return { records: sampleRecords(text, start, delimiter, rule), isBroken: false };
  } catch (problem) {
    if (!(problem instanceof CollateError)) throw problem;
    const linesBefore = (problem.details.place?.line ?? 1) - 1;
    const before = head.split(/\r\n?|\n/, linesBefore);
    return { records: sampleRecords(before.join('\n').replaceAll('"', ''), 0, delimiter), isBroken: true };
  }
}

function rate(text: string, start: number, delimiter: string, quoting: CellQuoting | undefined): DelimiterCandidate {
  const { records: all, isBroken } = readableRecords(text, start, delimiter, quoting);
  const records = all.filter(({ cells, filled }) => cells.length > 1 || (filled > 0 && !/^#+(?: |$)/.test(cells[0])));
  const split = records.filter(({ cells }) => cells.length > 1);
  const width = commonest(split.map(({ cells }) => cells.length));
  const share = (count: number): number => count / Math.max(1, records.length);
  const coverage = share(split.length);
  const regularity = share(split.filter(({ cells }) => cells.length === width).length);
  // The wrong delimiter leaves quotes in the middle of cells.
  const isStray = (cell: string): boolean => cell.includes('"') && !/^\s*"(?:[^"]|"")*"\s*$/.test(cell);
  const strayQuotes =
    (quoting ?? 'double') === 'double' ? share(records.filter(({ raw }) => raw.some(isStray)).length) : 0;
  const score = coverage + regularity - strayQuotes / 2 - (isBroken ? 0.1 : 0);
  return { delimiter, records, coverage, score, isFirstApart: all.at(1)?.filled === 0 };
}

/** Commas that are followed by a space or stand between digits belong to the cells. */
function commasLookLikeText({ records }: DelimiterCandidate): boolean {
  return records.every(({ raw }) =>
    raw.every((cell) => cell.startsWith('"') || !/,(?! )(?:(?<!\d,)|(?!\d))/.test(cell)),
  );
}

/** Whether the text is one column of numbers with commas in them, such as `price` above `9,75`. */
function isOneColumnOfNumbers([first, ...rest]: readonly SampleRecord[]): boolean {
  const isNumber = ({ raw }: SampleRecord): boolean =>
    (parseNumber(raw.join(','), 'comma') ?? parseNumber(raw.join(','))) !== undefined;
  return first.cells.length === 1 && !isNumber(first) && rest.every(isNumber);
}

/**
 * Whether the delimiter is only a character within some values of a single column, as the bar is in the lines `tags`,
 * `a|b` and `c`. The first line is then a header and not a title.
 */
function splitsOnlySomeValues({ delimiter, records, coverage, isFirstApart }: DelimiterCandidate): boolean {
  const isSplit = records.map(({ cells }) => cells.length > 1);
  const isIrregular = coverage < 0.6 && !isFirstApart && !isSplit[0] && isSplit.includes(false, isSplit.indexOf(true));
  if (!isIrregular || delimiter === ',' || delimiter === '\t') return false;
  const { isHeader, isDoubtful = false } = detectHeading(records, []);
  return isHeader !== true || isDoubtful;
}

/** The delimiter that splits the first records most regularly, or nothing if none splits enough of them. */
export function detectDelimiter(
  text: string,
  start: number,
  minimumScore = 0,
  quoting?: CellQuoting,
): string | undefined {
  const ranked = Array.from(DELIMITER_NAMES.keys(), (delimiter) => rate(text, start, delimiter, quoting))
    .filter(({ records, coverage }) => coverage >= 0.5 || (records.at(0)?.cells.length ?? 0) > 1)
    .filter((candidate) => candidate.score >= minimumScore && !splitsOnlySomeValues(candidate))
    .sort((a, b) => b.score - a.score);
  const [best, next] = [ranked.at(0), ranked.at(1)];
  if (!best) return undefined;
  if (best.delimiter === ',' && isOneColumnOfNumbers(best.records)) return ';';
  if (next?.score !== best.score || best.delimiter === '\t') return best.delimiter;
  if (next.delimiter === ',' && commasLookLikeText(best)) return best.delimiter;
  const [bestWidth, nextWidth] = [best, next].map(({ records }) => records[0].cells.length);
  if (bestWidth !== nextWidth) return bestWidth > nextWidth ? best.delimiter : next.delimiter;
  const [one, other] = [best, next].map(({ delimiter }) => DELIMITER_NAMES.get(delimiter) ?? delimiter);
  const cause = new CollateError(`The columns could be separated by the ${one} or by the ${other}.`);
  throw resolvableBy('delimiter', cause, 'Set delimiter to say which.');
}
