import { CollateError } from '../../errors';
import { fieldNamesOf } from '../../model/fieldNames';
import type { Format } from '../format';
import { locateInTable } from '../selection';
import { printTable } from '../table/print';
import { CsvDialect } from './dialect';
import { readCsv } from './read';

export const csv: Format = {
  fileType: { languageId: 'csv', extension: 'csv' },
  canNestLists: false,
  open: (document) => locateInTable(readCsv(document, true)),
  // A table holds its own results; what it turns down has rows within rows.
  hasFormFor: () => false,

  print(out, list, { eol }, options) {
    const { separator = ',' } = options;
    if (!/^[^"\r\n]$/.test(separator))
      throw new CollateError('For CSV, the option separator must be one character other than a quote.');
    printTable(out, list, { dialect: new CsvDialect(separator), columns: fieldNamesOf(list), eol }, options);
  },
};
