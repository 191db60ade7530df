import assert from 'node:assert/strict';
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { CLI, itOnPosix, project } from './helpers.mjs';

describe('--write', () => {
  function written(name, content, args) {
    const here = project({ [name]: content });
    assert.equal(here.output(`${args} --write ${name}`), '');
    assert.deepEqual(readdirSync(here.folder), [name]);
    return readFileSync(here.at(name));
  }

  for (const [name, before, args, after] of [
    ['a.csv', '\ufeffn;m\r\n2;a\r\n1;b', 'sort', '\ufeffn;m\r\n1;b\r\n2;a'],
    ['a.csv', 'n,m\n2,a\n', 'pluck --fields m,n --force', 'm,n\na,2\n'],
    ['a.ts', 'b();\na();\n', 'sort --format lines', 'a();\nb();\n'],
    [
      'a.ts',
      'f();\ninterface A {\n  b: 1;\n  a: 2;\n}\n',
      'sort --cursor 3',
      'f();\ninterface A {\n  a: 2;\n  b: 1;\n}\n',
    ],
    ['hosts', 'b\na\n', 'sort', 'a\nb\n'],
    ['a.py', 'x = [2, 1]\n', 'sort --cursor 1:6', 'x = [1, 2]\n'],
    ['a.md', 'z\n\n| n |\n| - |\n| 2 |\n| 1 |\n', 'sort', 'z\n\n| n |\n| - |\n| 1 |\n| 2 |\n'],
    ['.env', '\ufeffZ="1\n2"\n# about a\nA=1\n', 'sort', '\ufeff# about a\nA=1\nZ="1\n2"\n'],
    ['.gitignore', 'z\ny\n!keep\nb\n# c\na\n', 'sort', 'y\nz\n!keep\n# c\na\nb\n'],
    ['requirements.txt', 'z==1 \\\n  --hash=1\na\n', 'sort', 'a\nz==1 \\\n  --hash=1\n'],
    ['.babelrc', '{\n  "b": 1,\n  "a": 2\n}\n', 'sort', '{\n  "a": 2,\n  "b": 1\n}\n'],
  ]) {
    it(`changes ${name} with ${args}`, () => assert.equal(String(written(name, before, args)), after));
  }

  it('keeps the encoding', () => {
    const bigEndian = (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16();
    assert.deepEqual(written('a.txt', bigEndian('é\na\n'), 'sort'), bigEndian('a\né\n'));
    const legacy = (text) => Buffer.from(text, 'latin1');
    assert.deepEqual(written('a.txt', legacy('é\na\n'), 'sort --encoding latin1'), legacy('a\né\n'));
  });

  for (const [name, content, args, message] of [
    ['a.ts', 'b();\na();\n', 'sort', /--format lines/],
    ['a.ts', 'b();\na();\n', 'filter --contains a --cursor 1', /--format lines/],
    ['a.ts', 'b();\na();\n', 'sort --cursor 1', /No list at the cursor/],
    ['a.md', 'b\n\na\n', 'sort', /--format lines/],
    ['a.ini', '[s]\nb=1\na=2\n', 'sort', /--format lines/],
    ['Makefile', 'b,x\na,w\n', 'sort --by 2', /--format lines/],
    ['.zshenv', 'b\na\n', 'sort', /--format lines/],
    ['Cargo.lock', '[[package]]\nname = "a"\n', 'sort', /--format lines/],
    ['feed.atom', '<feed>\n<b/>\n<a/>\n</feed>\n', 'sort', /--format lines/],
    ['deploy', '#!/bin/sh\nb\na\n', 'reverse', /--format lines/],
    ['a.csv', 'n\n1\n', 'count', /--force/],
    ['a.csv', 'n\n1\n', 'convert --to json --force', /another format \(\.json\)/],
    ['a.csv', 'n,m\n1,2\n', 'convert --to csv --separator \\t', /another format \(\.tsv\)/],
    ['a.csv', 'n\n1\n', 'checkItems --force', /another format/],
    ['a.csv', 'n\n1\n', 'set --field m --expr "€" --encoding latin1', /latin1 cannot hold/],
  ]) {
    it(`leaves ${name} alone with ${args}`, () => {
      const here = project({ [name]: content });
      here.refuses(`${args} --write ${name}`, message);
      assert.equal(here.read(name), content);
      assert.deepEqual(readdirSync(here.folder), [name]);
    });
  }

  it('needs a file', () => project().refuses('sort --write', /needs the name of a file/, { input: 'a\n' }));

  it('warns where the order may carry meaning', () => {
    const { status, stderr } = project({ 'a.ts': 'enum E { B, A }\n' }).run('sort --cursor 1:10 -w a.ts');
    assert.equal(status, 0);
    assert.match(stderr, /^warning: /);
  });

  it('does not touch a file that stays the same', () => {
    const here = project({ 'a.txt': 'a\nb\n' });
    const version = () => ['ino', 'mtimeNs'].map((name) => statSync(here.at('a.txt'), { bigint: true })[name]);
    const before = version();
    here.output('sort --write a.txt');
    assert.deepEqual(version(), before);
  });

  itOnPosix('replaces the file behind a link, and keeps its mode', () => {
    const here = project({ 'real/a.txt': 'b\na\n' });
    chmodSync(here.at('real/a.txt'), 0o764);
    symlinkSync('real/a.txt', here.at('link.txt'));
    const before = statSync(here.at('link.txt'));
    here.output('sort --write link.txt');
    const after = statSync(here.at('link.txt'));
    assert.equal(here.read('real/a.txt'), 'a\nb\n');
    assert.ok(lstatSync(here.at('link.txt')).isSymbolicLink());
    assert.equal(after.mode, before.mode);
    assert.equal(after.ino, before.ino);
  });

  itOnPosix('refuses a file that changed meanwhile', async () => {
    const here = project({ 'a.txt': 'b\n' });
    execFileSync('mkfifo', [here.at('slow')]);
    const child = spawn(process.execPath, [CLI, 'union', '--with', 'slow', '--write', 'a.txt'], { cwd: here.folder });
    let stderr = '';
    child.stderr.on('data', (chunk) => (stderr += chunk));
    // The pipe opens once the command has read the file and turns to the other list.
    const pipe = await open(here.at('slow'), 'w');
    here.write('a.txt', 'edited\n');
    await pipe.writeFile('a\n');
    await pipe.close();
    assert.equal((await once(child, 'close'))[0], 2);
    assert.match(stderr, /a\.txt: The file changed/);
    assert.equal(here.read('a.txt'), 'edited\n');
    assert.deepEqual(readdirSync(here.folder).sort(), ['a.txt', 'slow']);
  });

  itOnPosix('leaves the file whole if the result can be written only in part', () => {
    const content = 'b\na\n'.repeat(10_000);
    const here = project({ 'a.txt': content });
    const script = 'ulimit -f 8; exec "$0" "$1" sort --write a.txt';
    const { status, stderr } = spawnSync('sh', ['-c', script, process.execPath, CLI], { cwd: here.folder });
    assert.match(String(stderr), /Cannot write the result/);
    assert.equal(status, 2);
    assert.equal(here.read('a.txt'), content);
    assert.deepEqual(readdirSync(here.folder), ['a.txt']);
  });
});
