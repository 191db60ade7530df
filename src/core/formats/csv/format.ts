import { CollateError } from '../../errors';
import { stringValue } from '../../model/construct';
import { fieldNamesOf } from '../../model/fieldNames';
import { Kind, type Value } from '../../model/value';
import { plural } from '../../text/phrases';
import type { Format } from '../format';
import { locateInTable } from '../selection';
import { printTable } from '../table/print';
import { CsvDialect } from './dialect';
import { readCsv } from './read';

const FORMULA = /^\s*[=+\-@]|^[\t\r]/;
const SIGNED_NUMBER = /^[-+]?[\d.,]*(?:e[-+]?\d+)?%?$/i;

function isFormula({ kind, text }: Value): boolean {
  return kind >= Kind.String && FORMULA.test(text) && !SIGNED_NUMBER.test(text);
}

export const csv: Format = {
  fileType: { languageId: 'csv', extension: 'csv' },
  nests: false,
  open: (document) => locateInTable(readCsv(document, true)),
  // A table holds its own results; what it turns down has rows within rows.
  holds: () => false,

  print(out, list, { eol }, { separator = ',', escapeFormulas, note }) {
    if (!/^[^"\r\n]$/.test(separator))
      throw new CollateError('For CSV, the option separator must be one character other than a quote.');
    let escaped = 0;
    const guard = (cell: Value): Value => {
      if (!escapeFormulas || !isFormula(cell)) return cell;
      escaped++;
      return stringValue(`'${cell.text}`);
    };
    printTable(out, list, { dialect: new CsvDialect(separator), columns: fieldNamesOf(list), eol, guard });
    if (escaped > 0) {
      note(
        `Put ' before ${plural(escaped, 'cell')} that a spreadsheet would run as a formula; escapeFormulas turns that off`,
      );
    }
  },
};
