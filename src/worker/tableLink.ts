import type { ResultTable } from '../core';
import { closedTableError } from './openTables';
import type { TableMethod, TableQuestion } from './protocol';

/** A thread that tables can live on. */
export interface TableHome {
  /** From now until `closeTable`, the thread is kept for this table. */
  holdTable(table: number): void;
  ask(question: TableQuestion): Promise<unknown>;
  closeTable(table: number): void;
}

type TableAnswer<Name extends TableMethod> = ReturnType<ResultTable[Name]>;

let tableCount = 0;

/** The editor's end of one table. It is made before the call that opens the table, and closed if that call fails. */
export class TableLink {
  readonly table = ++tableCount;
  private home?: TableHome;

  /** Tells the link which thread the opening call was given to. */
  readonly settleOn = (home: TableHome): void => {
    home.holdTable(this.table);
    this.home = home;
  };

  async ask<Name extends TableMethod>(
    method: Name,
    ...args: Parameters<ResultTable[Name]>
  ): Promise<TableAnswer<Name>> {
    if (!this.home) throw closedTableError();
    return (await this.home.ask({ table: this.table, method, args })) as TableAnswer<Name>;
  }

  close(): void {
    this.home?.closeTable(this.table);
    this.home = undefined;
  }
}
