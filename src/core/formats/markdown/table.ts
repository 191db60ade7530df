import { Kind, spelling, type Syntax, type Value } from '../../model/value';
import { trimRange, type Range } from '../../text/lines';
import type { Spans } from '../../text/spans';
import { Table } from '../table/collection';
import type { Dialect } from '../table/dialect';
import { displayIn, escapeInline, unescape } from './text';

const CELL: Syntax = { spellsCells: true, display: displayIn };

/** A row without the indentation and the quote marks that its container gives it. */
function rowContent(source: string, start: number, end: number): Range {
  const prefix = /^[\s>]*/.exec(source.slice(start, end))?.[0] ?? '';
  return trimRange(source, { start: start + prefix.length, end });
}

function splitRow(source: string, rowStart: number, rowEnd: number, names?: (column: number) => string): Value[] {
  const content = rowContent(source, rowStart, rowEnd);
  const cells: Value[] = [];
  let start = source[content.start] === '|' ? content.start + 1 : content.start;
  for (let at = start; at <= content.end; at++) {
    // As on GitHub, a bar splits cells even in a code span, unless a backslash stands before it.
    const isBar = at < content.end && source[at] === '|' && source[at - 1] !== '\\';
    if (!isBar && (at < content.end || at === start)) continue;
    const span = { syntax: CELL, source, start, end: at };
    cells.push({ kind: Kind.Text, text: unescape(spelling(span).trim()), name: names?.(cells.length), span });
    start = at + 1;
  }
  return cells;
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
    spell: (value) => ` ${escapeInline(value)} `,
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
