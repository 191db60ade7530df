import { countBelow } from '../../algorithms/indexes';
import { CollateError } from '../../errors';
import type { FileType } from '../../model/collection';
import { extensionOf } from '../../text/fileNames';
import { contentStart, lineAndColumn } from '../../text/lines';
import { scanLines, withoutBlanks, type Spans } from '../../text/spans';
import { decimalHintOf } from '../../types/numbers';
import type { Document } from '../format';
import { Table } from '../table/collection';
import { indexCells } from './cellScanner';
import { DELIMITER_NAMES, detectDelimiter } from './delimiter';
import { CsvDialect } from './dialect';
import { detectHeading, type Heading } from './header';
import { isPadded, sampleRecords, type SampleRecord } from './sample';

/** The line with which Excel names the delimiter. */
export const SEP_LINE = /^\ufeff?"?sep=(.)"?[,;\t|]*(?:\r\n?|\n|$)/i;

export const TSV: FileType = { languageId: 'tsv', extension: 'tsv' };

export function expectedNames({ expects }: Document): string[] {
  const names = (expects?.fields ?? []).flatMap((field) => (typeof field === 'number' ? [] : [field.name]));
  return [...names, ...(expects?.likelyNames ?? [])];
}

function delimiterOf(document: Document, start: number): string {
  const { text } = document;
  const isTabFile = ['tsv', 'tab'].includes(extensionOf(document.fileName)) || document.languageId === 'tsv';
  if (isTabFile && text.includes('\t')) return '\t';
  return detectDelimiter(text, start, isTabFile ? 1.9 : 0) ?? (isTabFile ? '\t' : ',');
}

function headingOf(document: Document, records: readonly SampleRecord[], spans: Spans): Heading {
  const { header, text } = document;
  if (header === false) return { row: 0, isHeader: false };
  if (typeof header !== 'number') {
    const found = detectHeading(records, expectedNames(document));
    return { ...found, isHeader: header ?? found.isHeader };
  }
  const row = countBelow(spans.starts, scanLines(text, contentStart(text)).starts.at(header - 1) ?? text.length);
  if (row >= spans.starts.length)
    throw new CollateError(`The option header names line ${header}, which the table does not have.`);
  return { row, isHeader: true };
}

/** Blank lines are not rows, nor are the empty rows or the code fence that a paste leaves at the end. */
function dataRows({ text, expects }: Document, spans: Spans, first: number, delimiter: string): Spans {
  let last = spans.starts.length;
  const isEmpty = (row: number): boolean =>
    text.slice(spans.starts[row], spans.ends[row]).replaceAll(delimiter, '').replace(/^```$/, '').trim() === '';
  while (!expects?.wantsBlanks && last > first && isEmpty(last - 1)) last--;
  const rows = { starts: spans.starts.subarray(first, last), ends: spans.ends.subarray(first, last) };
  return expects?.wantsBlanks ? rows : withoutBlanks(text, rows, /^ *$/);
}

/** Reads a table. `unclearFirstRow` says how to take a first row that could be either names or data. */
export function readCsv(document: Document, { unclearFirstRow }: { unclearFirstRow: 'header' | 'data' }): Table {
  const { text } = document;
  const sepLine = SEP_LINE.exec(text);
  const first = document.region?.start ?? contentStart(text);
  const start = sepLine?.[0].length ?? first;
  const delimiter = document.delimiter ?? sepLine?.[1] ?? delimiterOf(document, start);
  const index = indexCells(text, start, delimiter);
  const spans = index.records;
  const records = sampleRecords(text, start, delimiter);
  const { row, isHeader: knownToBeHeader, isDoubtful } = headingOf(document, records, spans);
  const hasHeader = spans.starts.length > 0 && (knownToBeHeader ?? unclearFirstRow === 'header');
  const headerLine = hasHeader && row > 0 ? ` on line ${lineAndColumn(text, spans.starts[row]).line}` : '';
  const assumed = isDoubtful
    ? `the header to be${headerLine}, below titles`
    : `the first row as ${hasHeader ? 'the header' : 'data'}`;
  const body = records.slice(row);
  const decimalHint = decimalHintOf(
    body.flatMap(({ cells }) => cells),
    { hasSemicolons: delimiter === ';' },
  );
  const hasDecimalCommas = decimalHint?.mark === 'comma';
  const rows = dataRows(document, spans, hasHeader ? row + 1 : row, delimiter);
  return new Table({
    format: 'csv',
    description: `CSV, ${DELIMITER_NAMES.get(delimiter) ?? JSON.stringify(delimiter)}, ${hasHeader ? `header${headerLine}` : 'no header'}`,
    fileType: delimiter === '\t' ? TSV : undefined,
    isSpreadsheetRange: delimiter === '\t' && hasHeader,
    dialect: new CsvDialect(delimiter, { isPadded: isPadded(body), hasDecimalCommas, index: index.narrowedTo(rows) }),
    decimalHint,
    notes:
      knownToBeHeader === undefined || isDoubtful
        ? [[`Took ${assumed}; the option header changes that`, `Took ${assumed}; Run with Options can change that`]]
        : [],
    text,
    start: first,
    end: text.length,
    header: hasHeader ? { start: spans.starts[row], end: spans.ends[row] } : undefined,
    ...rows,
  });
}
