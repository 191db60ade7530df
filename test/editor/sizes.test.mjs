import assert from 'node:assert/strict';
import { readdirSync, readFileSync, truncateSync } from 'node:fs';
import path from 'node:path';
import * as vscode from 'vscode';
import { activeText, allTabs, closeAll, execute, insert, open, write } from './helpers.mjs';

const SORT = [{ op: 'sort' }];
const siblings = (uri) => readdirSync(path.dirname(uri.fsPath)).sort();
const isKnown = (uri) => vscode.workspace.textDocuments.some((document) => String(document.uri) === String(uri));

/** A file that takes no room on the disk. */
async function sparse(megabytes) {
  const uri = await write('sparse.txt', '');
  truncateSync(uri.fsPath, megabytes * 1e6);
  return uri;
}

describe('a result above 50 MB', () => {
  afterEach(closeAll);

  for (const output of ['replace', 'newDocument', 'diff', 'clipboard']) {
    it(`is refused for ${output}, and nothing of it is kept`, async () => {
      const other = await write('b.txt', `${'x'.repeat(999)}\n`.repeat(53_000));
      const { document } = await open('a.txt', 'a\n');
      await vscode.env.clipboard.writeText('as it was');
      await assert.rejects(
        execute('interleave', { with: { file: other.fsPath }, output }),
        /has 51 MB, which is above/,
      );
      const { diffs, results } = vscode.extensions.getExtension('collate.collate').exports.wired();
      assert.deepEqual(
        [document.getText(), await vscode.env.clipboard.readText(), allTabs().length, diffs.size, results.size],
        ['a\n', 'as it was', 1, 0, 0],
      );
      await vscode.workspace.fs.delete(other);
    });
  }
});

describe('the sum of the lists', () => {
  afterEach(closeAll);

  it('counts the main file and the lists of every step', async () => {
    const [main, other] = [await sparse(200), await sparse(160)];
    const step = { op: 'difference', with: { file: other.fsPath } };
    await assert.rejects(execute('runOnFile', { file: main.fsPath, steps: [step, step] }), /520 MB together/);
    assert.deepEqual(siblings(main), ['sparse.txt']);
  });

  it('counts files that the editor could open, before it opens any', async () => {
    const other = await sparse(49);
    await open('a.txt', 'a\n');
    await assert.rejects(execute('union', { with: Array(11).fill({ file: other.fsPath }) }), /limit of 500 MB/);
    assert.equal(isKnown(other), false);
  });

  it('is left to the worker from where the editor would hold too much', async () => {
    const filler = `${'x'.repeat(999)}\n`.repeat(36_000);
    const others = await Promise.all(['a', 'b', 'c'].map((line) => write('b.txt', `${line}\n${filler}`)));
    await open('a.txt', 'a\nb\nc\nd\n');
    await execute('difference', { with: others.map(({ fsPath }) => ({ file: fsPath })), output: 'replace' });
    assert.deepEqual([activeText(), isKnown(others[2])], ['d\n', false]);
    for (const other of others) await vscode.workspace.fs.delete(other);
  });
});

describe('Run on File with unsaved changes', () => {
  afterEach(closeAll);

  it('refuses, and runs once they are saved', async () => {
    const { document } = await open('a.txt', 'b\na\n');
    await insert(document, 'c\n');
    await assert.rejects(execute('runOnFile', { steps: SORT }), /a.txt has unsaved changes/);
    assert.deepEqual([siblings(document.uri), document.isDirty], [['a.txt'], true]);
    await document.save();
    await execute('runOnFile', { steps: SORT });
    assert.equal(readFileSync(`${document.uri.fsPath} - sorted.txt`, 'utf8'), 'a\nb\nc\n');
  });
});

describe("a result's name", () => {
  const LONG = '長'.repeat(70);
  afterEach(closeAll);

  it('fits the file system in any script, on the disk and on a tab', async () => {
    const { document } = await open(`${LONG}.csv`, `${LONG},n\nb,1\na,2\n`);
    const steps = [{ op: 'sort', by: LONG }];
    await execute('runOnFile', { steps });
    await execute('run', { steps, output: 'newDocument' });
    await vscode.workspace.fs.writeFile(
      vscode.window.activeTextEditor.document.uri.with({ scheme: 'file' }),
      Buffer.from(''),
    );
    assert.equal(siblings(document.uri).filter((name) => /^長+… - sorted by 長+…( \(2\))?\.csv$/.test(name)).length, 2);
  });

  it('is refused before the work if saveAs gives one that is too long', async () => {
    const file = await write('a.json', '[not JSON');
    const saveAs = path.join(path.dirname(file.fsPath), LONG.repeat(4));
    await assert.rejects(execute('runOnFile', { file: file.fsPath, steps: SORT, saveAs }), /saveAs names a file/);
  });
});
