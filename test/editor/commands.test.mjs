import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { operations } from '../../src/core/catalogue.ts';
import { activeText, closeAll, execute, open, write } from './helpers.mjs';

describe('commands with arguments', () => {
  afterEach(closeAll);

  for (const { id, example } of operations) {
    it(`run the example of ${id}`, async () => {
      const { document } = await open('example.txt', example.text);
      await execute(id, { ...example.options, format: example.format, output: 'replace' });
      assert.equal(document.getText(), example.result);
    });
  }

  for (const [id, text, args, expected] of [
    ['sortBy', 'b\na', {}, 'a\nb'],
    ['sortKeys', '[{"b": 1, "a": 2}]', {}, '[{"a": 2, "b": 1}]'],
    ['sample', 'a\na', { n: 1 }, 'a'],
    ['reorderByIndexes', 'a\nb', { indexes: [1] }, 'b\na'],
    ['filterByPattern', 'a\nb', { pattern: '^b' }, 'b'],
    ['filterByExpression', '1\n2', { where: 'value > 1' }, '2'],
    ['removeMatching', 'a\nb', { contains: 'a' }, 'b'],
    ['removeBlank', 'a\n \nb', {}, 'a\nb'],
    ['checkDistinct', '[1]', { output: 'replace' }, '{"allEqual": true, "allDistinct": true}'],
  ]) {
    it(`run the variant ${id}`, async () => {
      await open('a.txt', text);
      await execute(id, args);
      assert.equal(activeText(), expected);
    });
  }

  it('run several steps', async () => {
    await open('a.txt', '3\n1\n3\n2\n');
    await execute('run', { steps: [{ op: 'unique' }, { op: 'sort' }, { op: 'last', n: 2 }] });
    assert.equal(activeText(), '2\n3\n');
  });

  it('take the format, delimiter and header', async () => {
    await open('a.log', 'b:2\na:1');
    await execute('convert', { to: 'yaml', format: 'csv', delimiter: ':', header: false });
    assert.deepEqual(
      [activeText(), vscode.window.activeTextEditor.document.languageId],
      ['- - b\n  - 2\n- - a\n  - 1', 'yaml'],
    );
  });

  it('run a variant with its preset', async () => {
    await open('a.txt', 'a\nb');
    await execute('sortDescending', {});
    assert.equal(activeText(), 'b\na');
  });

  it('reject with the cause, and leave the document alone', async () => {
    const { document } = await open('a.json', '[\n2,\n1,\n}');
    await assert.rejects(execute('sort', {}), /Line 4, column 1: invalid JSON/);
    await assert.rejects(execute('sort', { ordr: 'desc' }), /Unknown option "ordr"/);
    await assert.rejects(execute('sort', { output: 'printer' }), /output must be one of/);
    await assert.rejects(execute('run', {}), /steps must be an array/);
    await assert.rejects(execute('sort', 'desc'), /args must be an object/);
    assert.equal(document.version, 1);
  });

  it('reject when no editor is open', () => assert.rejects(execute('sort', {}), /needs a text editor/));

  it('read other lists from a file and the clipboard', async () => {
    const file = vscode.workspace.asRelativePath(await write('b.json', '["a", "b", "c"]'));
    await vscode.env.clipboard.writeText('c\nb');
    await open('a.txt', 'a\nb\nd\n');
    await execute('intersect', { with: [{ file }, { clipboard: true }] });
    assert.equal(activeText(), 'b\n');
    await assert.rejects(execute('intersect', { with: { file: 'absent.txt' } }), /"absent.txt". There is no such file/);
  });

  it('work on a virtual file system, where Run on File declines', async () => {
    const files = { '/a.txt': 'b\nc\na', '/b.txt': 'a\nb' };
    const provider = vscode.workspace.registerFileSystemProvider('memory', {
      onDidChangeFile: new vscode.EventEmitter().event,
      watch: () => new vscode.Disposable(() => {}),
      stat: ({ path }) => ({ type: vscode.FileType.File, ctime: 0, mtime: 0, size: files[path].length }),
      ...Object.fromEntries(
        ['readDirectory', 'createDirectory', 'writeFile', 'delete', 'rename'].map((name) => [
          name,
          () => assert.fail(name),
        ]),
      ),
      readFile: ({ path }) => Buffer.from(files[path]),
    });
    try {
      const { document } = await vscode.window.showTextDocument(vscode.Uri.parse('memory:/a.txt'));
      await execute('intersect', { with: { file: 'b.txt' }, output: 'replace' });
      assert.equal(document.getText(), 'b\na');
      await execute('count', {});
      assert.equal(activeText(), 'b\t1\na\t1');
      await assert.rejects(execute('runOnFile', { file: 'memory:/a.txt', steps: [] }), /needs a file on a disk/);
    } finally {
      await closeAll();
      provider.dispose();
    }
  });

  it('count from collate.indexBase unless base is given', async () => {
    const settings = vscode.workspace.getConfiguration('collate');
    await settings.update('indexBase', 1, vscode.ConfigurationTarget.Global);
    try {
      await open('a.txt', 'b\na');
      await execute('sortIndexed', { output: 'clipboard' });
      assert.equal(await vscode.env.clipboard.readText(), '2\ta\n1\tb');
      await execute('sortIndexed', { output: 'clipboard', base: 0 });
      assert.equal(await vscode.env.clipboard.readText(), '1\ta\n0\tb');
    } finally {
      await settings.update('indexBase', undefined, vscode.ConfigurationTarget.Global);
    }
  });
});
