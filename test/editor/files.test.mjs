import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { readdirSync, readFileSync, truncateSync, utimesSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import * as vscode from 'vscode';
import { activeText, closeAll, execute, open, write } from './helpers.mjs';

const SORT = [{ op: 'sort' }];
const siblings = (uri) => readdirSync(path.dirname(uri.fsPath)).sort();
const sibling = (uri, name) => path.join(path.dirname(uri.fsPath), name);
const configure = (encoding) =>
  vscode.workspace.getConfiguration('files').update('encoding', encoding, vscode.ConfigurationTarget.Global);

describe('Run on File', () => {
  afterEach(async () => {
    await configure(undefined);
    await closeAll();
  });

  const swapped = (text) => Buffer.from(text, 'utf16le').swap16();
  for (const [name, encode, encoding] of [
    ['UTF-8', (text) => Buffer.from(text)],
    ['UTF-8 with a BOM, whatever the setting', (text) => Buffer.from(`\ufeff${text}`), 'windows1252'],
    ['UTF-16 LE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16 BE', (text) => swapped(`\ufeff${text}`)],
    ['UTF-16 BE without a BOM', swapped],
    ['the encoding that files.encoding names', (text) => Buffer.from(text, 'latin1'), 'windows1252'],
  ]) {
    it(`writes a new file in ${name}`, async () => {
      await configure(encoding);
      const file = await write('a.txt', encode('z\r\né\r\na\r\n'));
      await execute('runOnFile', { file: file.fsPath, steps: SORT });
      assert.deepEqual(siblings(file), ['a.txt', 'a.txt - sorted.txt']);
      assert.deepEqual(readFileSync(sibling(file, 'a.txt - sorted.txt')), encode('a\r\né\r\nz\r\n'));
      assert.deepEqual(readFileSync(file.fsPath), encode('z\r\né\r\na\r\n'));
    });
  }

  it('clears the temporary file of a run that was killed long ago', async () => {
    const file = await write('a.txt', 'b\na\n');
    const stale = sibling(file, `.collate-${randomUUID()}.tmp`);
    writeFileSync(stale, 'a\n');
    utimesSync(stale, 0, 0);
    await execute('runOnFile', { file: file.fsPath, steps: SORT });
    assert.deepEqual(siblings(file), ['a.txt', 'a.txt - sorted.txt']);
  });

  it("follows the encoding that is set for the file's language", async () => {
    const forJson = vscode.workspace.getConfiguration('files', { languageId: 'json' });
    const file = await write('a.json', Buffer.from('["z", "é"]', 'latin1'));
    await forJson.update('encoding', 'windows1252', true, true);
    try {
      await execute('runOnFile', { file: file.fsPath, steps: SORT });
    } finally {
      await forJson.update('encoding', undefined, true, true);
    }
    assert.equal(readFileSync(sibling(file, 'a.json - sorted.json'), 'latin1'), '["é", "z"]');
  });

  it('names the new file for its format, gives JSON no BOM, and takes no name that is in use', async () => {
    const file = await write('a.csv', '\ufeffk,n\na,1\n');
    for (let run = 0; run < 2; run++)
      await execute('runOnFile', { file: file.fsPath, steps: [{ op: 'convert', to: 'jsonl' }] });
    assert.equal(readFileSync(sibling(file, 'a.csv - converted (2).jsonl'), 'utf8'), '{"k":"a","n":1}\n');
    await assert.rejects(
      execute('runOnFile', { file: file.fsPath, saveAs: file.fsPath, steps: SORT }),
      /overwrites no file/,
    );
  });

  it('leaves nothing behind when it cannot decode, encode or write', async () => {
    const file = await write('a.txt', Buffer.from('a\nb\xe9\n', 'latin1'));
    const run = (args) => execute('runOnFile', { file: file.fsPath, steps: SORT, ...args });
    await assert.rejects(run(), /Line 2 has bytes that are not valid UTF-8. Set files.encoding/);
    await configure('windows1252');
    await assert.rejects(
      run({ steps: [{ op: 'union', with: { text: '中' } }] }),
      /"中", which windows1252 cannot hold/,
    );
    await assert.rejects(run({ saveAs: sibling(file, 'absent/b.txt') }), /Cannot write the result/);
    assert.deepEqual(siblings(file), ['a.txt']);
  });

  it('names its limit', async () => {
    const file = await write('a.txt', '');
    truncateSync(file.fsPath, 500_000_001);
    await assert.rejects(execute('runOnFile', { file: file.fsPath, steps: SORT }), /limit of 500 MB/);
    await vscode.workspace.fs.delete(file);
  });

  it('reads another list that is too large for the editor', async () => {
    const other = await write('b.txt', `b\n${`${'x'.repeat(999)}\n`.repeat(53_000)}`);
    await open('a.txt', 'a\nb\n');
    await execute('intersect', { with: { file: other.fsPath } });
    assert.equal(activeText(), 'b\n');
    await assert.rejects(
      execute('intersect', { with: { text: '', disk: { path: other.fsPath } } }),
      /Unknown option "disk"/,
    );
  });
});
