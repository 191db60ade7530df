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

  it('do not hang on Kotlin that ends in an annotation without a line break', async () => {
    await open('a.kt', 'val x = listOf(«»2, 1)\n@Foo');
    await execute('sort', {});
    assert.equal(activeText(), 'val x = listOf(1, 2)\n@Foo');
  });

  for (const [thread, padding] of [
    ["the editor's thread", ''],
    ['a worker', 'f(1)\n'.repeat(5000)],
  ]) {
    it(`work again after one has failed on ${thread}`, async () => {
      const name = 'A'.repeat(300);
      await open('a.rb', `x = [«»2, 1]\ny = <<${name}\n${name}\n${padding}`);
      await assert.rejects(execute('sort', {}), /grammar of this language failed/);
      await open('b.rb', `x = [«»2, 1]\n${padding}`);
      await execute('sort', {});
      assert.equal(activeText(), `x = [1, 2]\n${padding}`);
    });
  }
});
