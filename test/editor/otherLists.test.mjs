import assert from 'node:assert/strict';
import { rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import * as vscode from 'vscode';
import { activeText, closeAll, execute, insert, open, write } from './helpers.mjs';

const intersectWith = (file) => execute('intersect', { with: { file }, output: 'replace' });

describe('the other list', () => {
  afterEach(closeAll);

  it('is read afresh, although the editor remembers a file that it does not watch', async () => {
    const file = path.join(tmpdir(), `collate-${crypto.randomUUID()}.txt`);
    await open('a.txt', 'a\nb\nc\n');
    try {
      writeFileSync(file, 'a\nb\n');
      await intersectWith(file);
      writeFileSync(file, 'b\n');
      await intersectWith(file);
    } finally {
      rmSync(file);
    }
    await assert.rejects(intersectWith(file), /There is no such file/);
    assert.equal(activeText(), 'b\n');
  });

  it('is an error, not an empty list, once its untitled document is closed', async () => {
    const other = await vscode.workspace.openTextDocument();
    await vscode.window.showTextDocument(other);
    await insert(other, 'a');
    await closeAll();
    await open('a.txt', 'a\nb\n');
    await assert.rejects(intersectWith(other.uri.toString()), /It is no longer open/);
    assert.equal(activeText(), 'a\nb\n');
  });

  it('is found from the workspace folder when the source is a Git revision', async () => {
    const other = await write('b.txt', 'b\n');
    const git = vscode.workspace.registerTextDocumentContentProvider('git', {
      provideTextDocumentContent: () => 'a\nb\n',
    });
    try {
      await vscode.window.showTextDocument(vscode.Uri.joinPath(other, '../a.txt').with({ scheme: 'git', query: '{}' }));
      await execute('intersect', { with: { file: vscode.workspace.asRelativePath(other) } });
    } finally {
      git.dispose();
    }
    assert.equal(activeText(), 'b\n');
    assert.equal(path.dirname(vscode.window.activeTextEditor.document.uri.path), path.dirname(other.path));
  });
});
