import { fieldNamesOf } from '../../model/fieldNames';
import type { List } from '../../model/list';
import { childrenOf, isContainer } from '../../model/value';
import type { Output } from '../../text/output';
import { printEach } from '../format';
import { printTable } from '../table/print';
import { markdownDialect } from './table';
import { escapeBlock } from './text';

/** Plain values as a list, and records as a table. */
export function printMarkdown(out: Output, list: List, { eol }: { eol: string }): void {
  const values = list.values();
  if (!values.some(isContainer) && !list.source.fields)
    return printEach(out, list, eol, (at) => `- ${escapeBlock(values[at])}`);
  const width = values.reduce((most, value) => Math.max(most, childrenOf(value).length), 1);
  const named = fieldNamesOf(list);
  const columns = named.length > 0 ? named : Array.from({ length: width }, (_, column) => `column ${column + 1}`);
  printTable(out, list, { dialect: markdownDialect(), columns, eol });
}
