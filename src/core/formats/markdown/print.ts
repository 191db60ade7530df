import { fieldNamesOf } from '../../model/fieldNames';
import type { List } from '../../model/list';
import { isContainer } from '../../model/value';
import type { Output } from '../../text/output';
import { printEach } from '../printEach';
import { numberedColumns } from '../table/columns';
import { printTable } from '../table/print';
import { markdownDialect } from './table';
import { escapeBlock } from './text';

/** Plain values as a list, and records as a table. */
export function printMarkdown(out: Output, list: List, { eol }: { eol: string }): void {
  const values = list.values();
  if (!values.some(isContainer) && !list.source.fields)
    return printEach(out, list, eol, (at) => `- ${escapeBlock(values[at])}`);
  const named = fieldNamesOf(list);
  const columns = named.length > 0 ? named : numberedColumns(list);
  printTable(out, list, { dialect: markdownDialect(), columns, eol });
}
