import { Kind, spelling, type Syntax, type Value } from '../../model/value';
import { trimRange, type Range } from '../../text/lines';
import type { Spans } from '../../text/spans';
import { Table } from '../../layouts/table/collection';
import type { Dialect, TableRows } from '../../layouts/table/dialect';
import { decodedColumn } from './column';
import { displayIn, escapeInline, unescape } from './text';

const BAR = '|'.charCodeAt(0);
const CELL: Syntax = { holdsCells: true, display: displayIn };

/** A row without the indentation and the quote marks that its container gives it. */
function rowContent(source: string, start: number, end: number): Range {
  const prefix = source[start] === '|' ? '' : (/^[\s>]*/.exec(source.slice(start, end))?.[0] ?? '');
  return trimRange(source, { start: start + prefix.length, end });
}

/** The content of a row from its first cell on. */
function cellsRange(source: string, rowStart: number, rowEnd: number): Range {
  const { start, end } = rowContent(source, rowStart, rowEnd);
  return { start: source[start] === '|' ? start + 1 : start, end };
}

/** As on GitHub, a bar splits cells even in a code span, unless a backslash stands before it. */
function cellEnd(source: string, start: number, rowEnd: number): number {
  let at = start;
  while (at < rowEnd && (source.charCodeAt(at) !== BAR || source[at - 1] === '\\')) at++;
  return at;
}

function cellText(markdown: string): string {
  return unescape(markdown.trim());
}

function splitRow(source: string, rowStart: number, rowEnd: number, names?: (column: number) => string): Value[] {
  const row = cellsRange(source, rowStart, rowEnd);
  const cells: Value[] = [];
  for (let { start } = row; start < row.end;) {
    const span = { syntax: CELL, source, start, end: cellEnd(source, start, row.end) };
    cells.push({ kind: Kind.Text, text: cellText(spelling(span)), name: names?.(cells.length), span });
    start = span.end + 1;
  }
  return cells;
}

/** Makes a function that finds a row's cell in a column, if the row has one. */
function cellFinder({ text, starts, ends }: TableRows, column: number): (row: number) => Range | undefined {
  return (row) => {
    const { start: first, end } = cellsRange(text, starts[row], ends[row]);
    let start = first;
    for (let passed = 0; passed < column && start < end; passed++) start = cellEnd(text, start, end) + 1;
    return start < end ? { start, end: cellEnd(text, start, end) } : undefined;
  };
}

/**
 * `prefix` is what a quote or a list item around the table puts before each line. `followsMarker` says that the header
 * is on the line of a list's marker, which then takes the place of the prefix.
 */
export function markdownDialect(
  prefix = '',
  ruleCells: readonly string[] = [],
  { followsMarker = false } = {},
): Dialect {
  const row = (cells: readonly string[]): string =>
    `${prefix}|${cells.map((cell) => cell.replace(/\\$/, '\\ ')).join('|') || ' '}|`;
  return {
    cellSyntax: CELL,
    cells: splitRow,
    column(table, column, rows, isShown) {
      const display = isShown ? displayIn(table.text) : undefined;
      const decode = display ? (cell: string) => display(cell) || cellText(cell) : cellText;
      return decodedColumn(table.text, rows, cellFinder(table, column), decode);
    },
    serialize: (value) => ` ${escapeInline(value)} `,
    row,
    header: (cells) => row(cells).slice(followsMarker ? prefix.length : 0),
    // Without a bar before it, an empty cell would vanish, and `> 5` would start a quote.
    opening: (before, cell) => (before.endsWith('|') || /^\s*\p{L}/u.test(cell) ? '' : '|'),
    rule: (columns) => row(columns.map((column) => ruleCells[column] ?? ' --- ')),
  };
}

/** The table on the lines from `first` up to but not including `last`. */
export function readTable(text: string, lines: Spans, first: number, last: number): Table {
  const rule = { start: lines.starts[first + 1], end: lines.ends[first + 1] };
  const prefix = text.slice(rule.start, rowContent(text, rule.start, rule.end).start);
  const ruleCells = splitRow(text, rule.start, rule.end).map(({ span }) => (span ? spelling(span) : ''));
  const lead = text.slice(lines.starts[first], lines.starts[first] + prefix.length);
  const followsMarker = /^(?:[\s>]*(?:[-+*]|\d+[.)])\s+)+$/.test(lead);
  return new Table({
    format: 'markdown',
    description: 'Markdown table',
    dialect: markdownDialect(prefix, ruleCells, { followsMarker }),
    text,
    start: lines.starts[first],
    end: lines.ends[last - 1],
    header: { start: lines.starts[first] + (followsMarker ? lead.length : 0), end: lines.ends[first] },
    ruleEnd: rule.end,
    starts: lines.starts.subarray(first + 2, last),
    ends: lines.ends.subarray(first + 2, last),
  });
}
