import { fieldNamesOf } from '../../model/fieldNames';
import type { List } from '../../model/list';
import type { Output, Style } from '../../model/output';
import { isContainer } from '../../model/value';
import type { PrintOptions } from '../format';
import { printEach } from '../../layouts/separated';
import { numberedColumns } from '../../layouts/table/columns';
import { printTable } from '../../layouts/table/print';
import { itemText } from './list';
import { markdownDialect } from './table';

/** Plain values as a list, and records as a table. */
export function printMarkdown(out: Output, list: List, { eol }: Pick<Style, 'eol'>, options: PrintOptions): void {
  const values = list.values();
  if (!values.some(isContainer) && !list.source.fields)
    return printEach(out, list, eol, (at) => `- ${itemText(values[at], 2)}`);
  const named = fieldNamesOf(list);
  // GitHub drops the cells that have no column.
  const columns = [...named, ...numberedColumns(values).slice(named.length)];
  printTable(out, list, markdownDialect(), columns, eol, options);
}
