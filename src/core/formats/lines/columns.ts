import { looseName } from '../../model/field';
import { Kind, type Syntax } from '../../model/value';
import { contentStart } from '../../text/lines';
import { scanLines, withoutBlanks } from '../../text/spans';
import { namedFields, type Document } from '../format';
import { Table } from '../../layouts/table/collection';
import type { Dialect } from '../../layouts/table/dialect';
import { lineText } from './print';

const CELL: Syntax = { holdsCells: true };

function dialectFor(cell: RegExp): Dialect {
  return {
    cellSyntax: CELL,
    splitsAtSpaces: true,
    cells: (source, start, end, names) =>
      Array.from(source.slice(start, end).matchAll(cell), ({ 0: text, index }, at) => ({
        kind: Kind.Text,
        text,
        name: names?.(at),
        span: { syntax: CELL, source, start: start + index, end: start + index + text.length },
      })),
    serialize: lineText,
    row: (cells) => cells.join('\t'),
  };
}

/**
 * Reads text such as the output of `ps`: a header line, and columns split at white space. It gives nothing unless the
 * option `header` is set or a key names a word of the first line.
 */
export function openColumns(document: Document): Table | undefined {
  const { text, header, expects } = document;
  const names = namedFields(document).map(looseName);
  if (header === false || (header === undefined && names.length === 0)) return undefined;
  const all = scanLines(text, contentStart(text));
  const headerRow = typeof header === 'number' ? header - 1 : 0;
  if (headerRow >= all.starts.length) return undefined;
  const heading = { start: all.starts[headerRow], end: all.ends[headerRow] };
  const words = looseName(text.slice(heading.start, heading.end)).split(/\s+/);
  if (header === undefined && !names.some((name) => words.includes(name))) return undefined;

  const body = { starts: all.starts.subarray(headerRow + 1), ends: all.ends.subarray(headerRow + 1) };
  const hasColumns = Boolean(expects?.fields?.length);
  return new Table({
    format: 'lines',
    description: 'Text, header',
    dialect: dialectFor(hasColumns ? /\S+/g : /.+/gs),
    text,
    start: contentStart(text),
    end: text.length,
    header: heading,
    ...(hasColumns && !expects?.wantsBlanks ? withoutBlanks(text, body) : body),
  });
}
