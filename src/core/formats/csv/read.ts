import { countBelow } from '../../algorithms/indexes';
import { CollateError } from '../../errors';
import type { FileType } from '../../model/collection';
import { extensionOf } from '../../text/fileNames';
import { contentStart, lineAndColumn } from '../../text/lines';
import { scanLines, type Spans } from '../../text/spans';
import { decimalHintOf } from '../../types/numbers';
import { namedFields, type Document } from '../format';
import { Table } from '../../layouts/table/collection';
import { indexCells } from './cellScanner';
import { DELIMITER_NAMES, detectDelimiter } from './delimiter';
import { CsvDialect } from './dialect';
import { assumption, longRowNotes, remarkNotes, strayQuoteNotes } from './doubts';
import { detectHeading, type HeaderGuess } from './header';
import { findStrayQuote } from './quoting';
import { Records } from './records';
import { dataRows, findRemarks } from './rows';
import { isPadded, sampleRecords, usualWidth, type SampleRecord } from './sample';

/** The line with which Excel names the delimiter. */
export const SEP_LINE = /^\ufeff?"?sep=(.)"?[,;\t|]*(?:\r\n?|\n|$)/i;

export const TSV: FileType = { languageId: 'tsv', extension: 'tsv' };

export function expectedNames(document: Document): string[] {
  return [...namedFields(document), ...(document.expects?.likelyNames ?? [])];
}

function delimiterOf(document: Document, start: number): string {
  const { text } = document;
  const isTabFile = ['tsv', 'tab'].includes(extensionOf(document.fileName)) || document.languageId === 'tsv';
  if (isTabFile && text.includes('\t')) return '\t';
  return detectDelimiter(text, start, isTabFile ? 1.9 : 0, document.quoting) ?? (isTabFile ? '\t' : ',');
}

function headingOf(document: Document, sample: readonly SampleRecord[], spans: Spans): HeaderGuess {
  const { header, text } = document;
  if (header === false) return { row: 0, isHeader: false };
  if (typeof header !== 'number') {
    const found = detectHeading(sample, expectedNames(document));
    return { ...found, isHeader: header ?? found.isHeader };
  }
  const row = countBelow(spans.starts, scanLines(text, contentStart(text)).starts.at(header - 1) ?? text.length);
  if (row >= spans.starts.length)
    throw new CollateError(`The option header names line ${header}, which the table does not have.`);
  return { row, isHeader: true };
}

/** Reads a table. `unclearFirstRow` says how to take a first row that could be either names or data. */
export function readCsv(document: Document, { unclearFirstRow }: { unclearFirstRow: 'header' | 'data' }): Table {
  const { text } = document;
  const sepLine = SEP_LINE.exec(text);
  const first = document.region?.start ?? contentStart(text);
  const start = sepLine?.[0].length ?? first;
  const delimiter = document.delimiter ?? sepLine?.[1] ?? delimiterOf(document, start);
  const strayQuote = document.quoting ? undefined : findStrayQuote(text, start, delimiter);
  const quoting = document.quoting ?? (strayQuote === undefined ? 'double' : 'withinCell');
  const index = indexCells(text, start, delimiter, quoting);
  const records = new Records(text, index, new CsvDialect(delimiter, { quoting }));
  const sample = sampleRecords(text, start, delimiter, quoting);
  const { row, isHeader: knownToBeHeader, isDoubtful } = headingOf(document, sample, records);
  const hasHeader = records.starts.length > 0 && (knownToBeHeader ?? unclearFirstRow === 'header');
  const headerLine = hasHeader && row > 0 ? ` on line ${lineAndColumn(text, records.starts[row]).line}` : '';
  const assumed = isDoubtful
    ? `the header to be${headerLine}, below titles`
    : `the first row as ${hasHeader ? 'the header' : 'data'}`;
  const firstRow = hasHeader ? row + 1 : row;
  const width = hasHeader ? records.width(row) : usualWidth(sample);
  const remarks = findRemarks(records, firstRow, width);
  const body = sample.filter((_, record) => record >= row && remarks[countBelow(remarks, record)] !== record);
  const decimalHint = decimalHintOf(
    body.flatMap(({ cells }) => cells),
    { hasSemicolons: delimiter === ';' },
  );
  const hasDecimalCommas = decimalHint?.mark === 'comma';
  const rows = dataRows(document, records, firstRow, delimiter, remarks);
  // A file of this format usually has a header, so its lack is worth a note even where the first row looks like data.
  const lacksUsualHeader = !hasHeader && unclearFirstRow === 'header' && document.header === undefined;
  const isGuess = knownToBeHeader === undefined || isDoubtful === true || (lacksUsualHeader && rows.starts.length > 0);
  const notes = [
    ...(isGuess ? [assumption(assumed, 'header')] : []),
    ...strayQuoteNotes(text, strayQuote),
    ...remarkNotes(records, remarks),
    ...(hasHeader ? longRowNotes(records, firstRow, width) : []),
  ];
  const rowIndex = index.narrowedTo(rows);
  return new Table({
    format: 'csv',
    description: `CSV, ${DELIMITER_NAMES.get(delimiter) ?? JSON.stringify(delimiter)}, ${hasHeader ? `header${headerLine}` : 'no header'}`,
    fileType: delimiter === '\t' ? TSV : undefined,
    dialect: new CsvDialect(delimiter, { quoting, isPadded: isPadded(body), hasDecimalCommas, index: rowIndex }),
    decimalHint,
    notes,
    remarks: remarks.map((record) => ({ start: records.starts[record], end: records.ends[record] })),
    text,
    start: first,
    end: text.length,
    header: hasHeader ? { start: records.starts[row], end: records.ends[row] } : undefined,
    ...rows,
  });
}
