import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { activeText, allTabs, closeAll, execute, insert, open, until } from './helpers.mjs';

const { executeCommand } = vscode.commands;
/** A pattern sends the work to a worker, so the command is still running when the test goes on. */
const IN_WORKER = { by: { pattern: '.+' } };
const outcomeOf = (command) =>
  command.then(
    () => 'done',
    ({ message }) => message,
  );

/** Starts a command whose pattern backtracks for a second or more before it sorts. */
function startSlowly(args) {
  return outcomeOf(execute('sort', { by: { pattern: '^(?:(?:a+)+!|(.))' }, ...args }));
}
const SLOW_TEXT = `b\n${'a'.repeat(28)}\n`;

describe('races and faults', () => {
  before(() => vscode.extensions.getExtension('collate.collate').activate());
  afterEach(closeAll);

  it('typing during a run is kept, and the run is not applied', async () => {
    const { document } = await open('a.txt', SLOW_TEXT);
    const outcome = startSlowly();
    await insert(document, 'typed\n');
    assert.match(await outcome, /changed while Collate was working/);
    assert.equal(document.getText(), `typed\n${SLOW_TEXT}`);
  });

  it('switching tabs during a run still writes to the source', async () => {
    const { document } = await open('a.txt', SLOW_TEXT);
    const outcome = startSlowly();
    const other = await open('b.txt', 'z\ny\n');
    assert.equal(await outcome, 'done');
    assert.deepEqual([document.getText()[0], other.document.getText()], ['a', 'z\ny\n']);
  });

  it('closing the source during a run applies nothing and reopens nothing', async () => {
    const { document } = await open('a.txt', SLOW_TEXT);
    const outcome = startSlowly();
    await executeCommand('workbench.action.closeActiveEditor');
    assert.match(await outcome, /was closed, so nothing was applied/);
    assert.deepEqual([allTabs().length, document.isDirty], [0, false]);
  });

  it('closing the source under a diff leaves the diff able to apply', async () => {
    const { document } = await open('a.txt', 'b\na');
    await execute('sort', { output: 'diff' });
    await vscode.window.tabGroups.close(allTabs().filter(({ input }) => input instanceof vscode.TabInputText));
    await execute('applyDiff');
    assert.equal(document.getText(), 'a\nb');
    await until('the source to be the only tab', () => allTabs().length === 1 && allTabs()[0].isDirty);
  });

  it('of two runs at once, one is applied and the other refused', async () => {
    await open('a.txt', 'b\nc\na');
    const outcomes = await Promise.all(
      [execute('sort', IN_WORKER), execute('sort', { ...IN_WORKER, order: 'desc' })].map(outcomeOf),
    );
    assert.equal(activeText(), outcomes[0] === 'done' ? 'a\nb\nc' : 'c\nb\na');
    assert.match(outcomes.toSorted().join(), /^a.txt changed while .*,done$/);
  });

  it('a worker that dies leaves the document alone, and the next run works', async () => {
    const { document } = await open('a.txt', `b\n${'a'.repeat(80)}\n`);
    const { busy } = vscode.extensions.getExtension('collate.collate').exports.wired().coreRunner.pool;
    const outcome = startSlowly();
    await (await until('a busy worker', () => [...busy][0])).thread.stop();
    assert.match(await outcome, /Collate stopped, because its worker ended.*Nothing was changed/);
    assert.equal(document.version, 1);
    await execute('sort', IN_WORKER);
    assert.equal(activeText()[0], 'a');
  });

  it('a result that is slow to fill opens in one tab, at its top', async () => {
    await open('a.txt', 'line\n'.repeat(200_000));
    await execute('number', { output: 'newDocument' });
    assert.deepEqual([allTabs().length, vscode.window.activeTextEditor.selection.active.line], [2, 0]);
  });

  it('overlapping selections count once', async () => {
    const editor = await open('a.txt', 'd\nc\nb\na\n-');
    editor.selections = [new vscode.Selection(0, 0, 2, 1), new vscode.Selection(1, 0, 3, 1)];
    await execute('sort', {});
    assert.equal(activeText(), 'a\nb\nc\nd\n-');
  });

  it('an untitled document is changed in place', async () => {
    const { document } = await vscode.window.showTextDocument(
      await vscode.workspace.openTextDocument({ content: '[2, 1]' }),
    );
    await execute('sort', {});
    assert.equal(document.getText(), '[1, 2]');
  });

  it('a notebook cell is changed, and no other', async () => {
    const cells = ['[2, 1]', '[4, 3]'].map(
      (text) => new vscode.NotebookCellData(vscode.NotebookCellKind.Code, text, 'python'),
    );
    const notebook = await vscode.workspace.openNotebookDocument('jupyter-notebook', new vscode.NotebookData(cells));
    await vscode.window.showNotebookDocument(notebook, { selections: [new vscode.NotebookRange(1, 2)] });
    await until('the cell to be edited', async () => {
      await executeCommand('notebook.cell.edit');
      return vscode.window.activeTextEditor?.document === notebook.cellAt(1).document;
    });
    await execute('sort', IN_WORKER);
    assert.deepEqual(
      notebook.getCells().map(({ document }) => document.getText()),
      ['[2, 1]', '[3, 4]'],
    );
  });

  it("a diff editor's right side is changed, and its left side is not", async () => {
    const [left, right] = [(await open('a.txt', 'z\ny')).document, (await open('b.txt', 'b\na')).document];
    await closeAll();
    await executeCommand('vscode.diff', left.uri, right.uri);
    await until(
      'the diff',
      () => vscode.window.activeTextEditor?.document.uri.path === right.uri.path && allTabs().length === 1,
    );
    await execute('sort', {});
    assert.deepEqual([(await vscode.workspace.openTextDocument(left.uri)).getText(), activeText()], ['z\ny', 'a\nb']);
  });
});
