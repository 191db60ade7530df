import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { activeText, allTabs, closeAll, execute, insert, open, until } from './helpers.mjs';

const isDiff = (tab) => tab.input instanceof vscode.TabInputTextDiff;

describe('delivery', () => {
  afterEach(closeAll);

  it('replaces several selections in one undo step, and leaves the results selected', async () => {
    const editor = await open('a.txt', '«b\r\nb\r\na»\r\n-\r\n«d\r\nd»\r\n');
    await execute('unique', {});
    assert.equal(activeText(), 'b\r\na\r\n-\r\nd\r\n');
    assert.deepEqual(
      editor.selections.map((selection) => editor.document.getText(selection)),
      ['b\r\na', 'd'],
    );
    await vscode.commands.executeCommand('undo');
    await until('the undo', () => activeText() === 'b\r\nb\r\na\r\n-\r\nd\r\nd\r\n');
  });

  it('does not dirty a document that is already in order', async () => {
    const { document } = await open('a.txt', 'a\nb');
    await execute('sort', {});
    assert.equal(document.isDirty, false);
  });

  it('opens a new document beside the source, in the language of the result', async () => {
    const source = await open('a.txt', '[{"city": "x"}]');
    await execute('group', { by: 'city' });
    const result = vscode.window.activeTextEditor;
    assert.equal(result.document.getText(), '{"x": [{"city": "x"}]}');
    assert.equal(result.document.languageId, 'json');
    assert.equal(result.viewColumn, source.viewColumn + 1);
    assert.equal(vscode.window.tabGroups.activeTabGroup.activeTab.label, 'a.txt - grouped by city.json');
    assert.equal(source.document.isDirty, false);
  });

  it('gives each result a document of its own', async () => {
    await open('a.txt', 'b\na');
    await Promise.all([execute('sortIndexed', {}), execute('sortIndexed', {})]);
    const results = vscode.workspace.textDocuments.filter(({ isUntitled }) => isUntitled);
    assert.deepEqual(
      results.map((result) => result.getText()),
      ['1\ta\n0\tb', '1\ta\n0\tb'],
    );
  });

  it('copies only the result to the clipboard', async () => {
    const { document } = await open('a.json', '{"xs": [«»2, 1]}');
    await execute('sort', { output: 'clipboard' });
    assert.equal(await vscode.env.clipboard.readText(), '[1, 2]');
    assert.equal(document.isDirty, false);
  });

  for (const [action, expected] of [
    ['applyDiff', 'a\nb'],
    ['discardDiff', 'b\na'],
  ]) {
    it(`waits in a diff for ${action}`, async () => {
      const { document } = await open('a.txt', 'b\na');
      await execute('sort', { output: 'diff' });
      const tab = await until('the diff', () => allTabs().find(isDiff));
      assert.equal((await vscode.workspace.openTextDocument(tab.input.modified)).getText(), 'a\nb');
      assert.equal(document.getText(), 'b\na');
      await execute(action);
      assert.equal(document.getText(), expected);
      await until('the diff to close', () => !allTabs().some(isDiff));
    });
  }

  it('does not apply a diff after the source changed', async () => {
    const { document } = await open('a.txt', 'b\na');
    await execute('sort', { output: 'diff' });
    await insert(document, 'z\n');
    await execute('applyDiff');
    assert.equal(document.getText(), 'z\nb\na');
  });

  it('gives a read-only file a new document', async () => {
    const { document } = await open('a.txt', 'b\na');
    await vscode.commands.executeCommand('workbench.action.files.setActiveEditorReadonlyInSession');
    await execute('sort', {});
    assert.deepEqual([document.getText(), activeText()], ['b\na', 'a\nb']);
  });

  it('gives a virtual document a new document', async () => {
    const provider = vscode.workspace.registerTextDocumentContentProvider('fixed', {
      provideTextDocumentContent: () => 'b\na',
    });
    try {
      const { document } = await vscode.window.showTextDocument(vscode.Uri.parse('fixed:/list.txt'));
      await execute('sort', {});
      assert.deepEqual([document.getText(), activeText()], ['b\na', 'a\nb']);
    } finally {
      provider.dispose();
    }
  });
});
