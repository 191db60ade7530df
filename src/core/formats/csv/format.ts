import { CollateError } from '../../errors';
import { fieldNamesOf } from '../../model/fieldNames';
import type { PrintableFormat } from '../format';
import { locateInTable } from '../../layouts/selection';
import { printTable } from '../../layouts/table/print';
import { CsvDialect } from './dialect';
import { readCsv, TSV } from './read';

export const csv: PrintableFormat = {
  id: 'csv',
  label: 'CSV',
  extensions: ['csv', 'tsv', 'psv', 'tab'],
  languageIds: ['csv', 'tsv', 'dynamic csv', /^csv \(.*\)$/],
  fileType: { languageId: 'csv', extension: 'csv' },
  canNestLists: false,
  keepsNames: false,
  hasTypes: false,
  fileTypeForConversion: ({ separator }) => (separator === '\t' ? TSV : undefined),
  open: (document) => locateInTable(readCsv(document, { unclearFirstRow: 'header' })),

  print(out, list, { eol }, options) {
    const { separator = ',' } = options;
    if (!/^[^"\r\n]$/.test(separator))
      throw new CollateError('For CSV, the option separator must be one character other than a quote.');
    printTable(out, list, new CsvDialect(separator), fieldNamesOf(list), eol, options);
  },
};
