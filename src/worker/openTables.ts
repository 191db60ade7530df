// The tables that live on this thread, from the call that opens each until the editor closes it.
import {
  CollateError,
  openTable,
  type Request,
  type ResultTable,
  type TableOptions,
  type TableOverview,
} from '../core';
import type { TableQuestion } from './protocol';

export interface TableOrder extends TableOptions {
  /** The editor numbers the tables, so that it can close one whose opening it has stopped waiting for. */
  readonly table: number;
}

/** A table that is still being opened has an entry without a value. */
const tables = new Map<number, ResultTable | undefined>();

/** It must come before the call first waits for anything, because the message that closes the table may come then. */
export function expectTable({ table }: TableOrder): void {
  tables.set(table, undefined);
}

export function keepTable(request: Request, { table, indexBase }: TableOrder): TableOverview {
  const opened = openTable(request, { indexBase });
  if (tables.has(table)) tables.set(table, opened);
  return opened.overview;
}

export function closeTable(table: number): void {
  tables.delete(table);
}

export function closedTableError(): CollateError {
  return new CollateError('This table has been closed.');
}

export function answer({ table, method, args }: TableQuestion): unknown {
  const open = tables.get(table);
  if (!open) throw closedTableError();
  return (open[method] as (...values: readonly unknown[]) => unknown)(...args);
}
