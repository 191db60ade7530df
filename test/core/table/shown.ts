import { openTable, performTask } from '../../../src/core';
import { requestFor } from '../helpers';

export function open(request) {
  return performTask(() => openTable({ output: 'table', ...request }, { indexBase: 1 }));
}

export function tableOf(fileName, marked, ...steps) {
  return open(requestFor(fileName, marked, ...steps));
}

export function allRows(table) {
  return table.rows(0, table.overview.rowCount);
}

export function namesOf(table) {
  return table.overview.columns.map(({ name }) => name);
}

const MARKS = { added: '+', removed: '-', changed: '~', moved: '>' };

/** Each row as a line such as `~2 a|10→11`: the mark of its change, its index, and its cells with what they held. */
export function linesOf(table, rows = allRows(table)) {
  return rows.map((row) => {
    if (row.kind === 'heading') return `${row.isFolded ? '▸' : '▾'} ${row.title} (${row.count})`;
    const cells = row.cells.map(({ text, change, before = '' }) => (change ? `${before}→${text}` : text));
    return `${MARKS[row.change] ?? ''}${row.index ?? ''} ${cells.join('|')}`;
  });
}
