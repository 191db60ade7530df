import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { closeAll, execute, insert, open, until } from './helpers.mjs';

const tableCount = () => vscode.extensions.getExtension('collate.collate').exports.wired().panel.size;
const { executeCommand } = vscode.commands;

describe('the table panel', () => {
  afterEach(async () => {
    await closeAll();
    await executeCommand('workbench.action.closePanel');
  });

  it('holds a table only while it is in view and its source is open', async () => {
    await open('long.txt', 'line\n'.repeat(5000));
    await execute('showTable', {});
    assert.equal(tableCount(), 1);
    await executeCommand('workbench.action.closePanel');
    await until('the hidden table to be freed', () => tableCount() === 0);
    await executeCommand('collate.table.focus');
    await until('the table to come back', () => tableCount() === 1);
    await closeAll();
    await until('the table to close with its source', () => tableCount() === 0);
  });

  it('drops a table at the moment that its source changes', async () => {
    const { document } = await open('list.txt', 'b\na\n');
    await execute('sort', { output: 'table' });
    await insert(document, 'c\n');
    assert.equal(tableCount(), 0);
    await until('the next table', () => tableCount() === 1);
    assert.equal(document.getText(), 'c\nb\na\n');
  });

  it('refuses another output', async () => {
    await open('list.txt', 'b\na\n');
    await assert.rejects(execute('showTable', { output: 'replace' }), /takes no output/);
  });
});
