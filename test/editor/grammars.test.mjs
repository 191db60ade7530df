import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { activeText, closeAll, execute, open } from './helpers.mjs';

describe('grammars', () => {
  afterEach(closeAll);

  it('are read only for the language in use, and never for data or lines', async () => {
    const { grammarFiles } = vscode.extensions.getExtension('collate.collate').exports.wired().coreRunner;
    const before = grammarFiles.names;
    for (const [name, text] of [
      ['a.json', '[2, 1]'],
      ['a.csv', 'n,m\n2,1\n1,1\n'],
      ['a.txt', 'b\na\n'],
    ]) {
      await open(name, text);
      await execute('reverse', {});
    }
    assert.deepEqual(grammarFiles.names, before);
    await open('a.py', 'import sys«»\nimport os\n');
    await execute('sort', {});
    assert.equal(activeText(), 'import os\nimport sys\n');
    assert.deepEqual(
      new Set(grammarFiles.names),
      new Set([...before, 'web-tree-sitter.wasm', 'tree-sitter-python.wasm']),
    );
  });
});
