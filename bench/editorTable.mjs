// How soon the panel shows a large table. This half runs inside the extension host, and `drawnTables.mjs` watches the page.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import * as vscode from 'vscode';
import { makeSales } from './data.mjs';

/** @typedef {{ name: string, started: number, computed: number }} TableRun Its moments are from `Date.now`. */

const { executeCommand } = vscode.commands;

/**
 * Sorts a million records into the panel several times, each time from a file with another name.
 * @param {import('../src/editor/wiring').Wired} wired
 * @param {{ folder: string, runs: number, settle: () => Promise<unknown> }} setting
 * @returns {Promise<TableRun[]>}
 */
export async function showLargeTables({ coreRunner }, { folder, runs, settle }) {
  const sales = makeSales(1_000_000);
  const text = [Object.keys(sales[0]), ...sales.map(Object.values)].join('\n');
  const steps = [{ op: 'sort', by: 'price' }];
  let computed = NaN;
  const openTable = coreRunner.openTable.bind(coreRunner);
  coreRunner.openTable = async (...args) => {
    const table = await openTable(...args);
    computed = Date.now();
    assert.equal(table.overview.rowCount, sales.length);
    return table;
  };
  // The page can be watched only once it exists.
  await executeCommand('collate.table.focus');
  const found = [];
  for (let run = 0; run < runs; run++) {
    const name = `sales-${run}.csv`;
    writeFileSync(path.join(folder, name), text);
    await vscode.window.showTextDocument(vscode.Uri.file(path.join(folder, name)));
    await settle();
    const started = Date.now();
    await executeCommand('collate.showTable', { steps });
    found.push({ name, started, computed });
    await settle();
    await executeCommand('workbench.action.closeAllEditors');
  }
  coreRunner.openTable = openTable;
  await executeCommand('workbench.action.closePanel');
  return found;
}
